import { kernels } from '../native/kernels.ts';
import type { MaterialLaw } from './law.ts';

export interface MaterialResponse {
  peakMises: number;
  /** The largest mean stress, of either sign. */
  peakPressure: number;
  /** Whether any point flows plastically in this step. */
  isYielding: boolean;
}

/** The material's state at many points. Tensors are xx, yy, zz, xy interleaved, with tensor shear. */
export class MaterialPoints {
  /** From the last `update`. */
  readonly stress: Float64Array;
  /** As committed. */
  readonly plasticStrain: Float64Array;
  readonly peeq: Float64Array;

  private readonly law: MaterialLaw;
  private uncommitted: Float64Array | undefined;

  constructor(law: MaterialLaw, count: number) {
    this.law = law;
    this.stress = new Float64Array(4 * count);
    this.plasticStrain = new Float64Array(4 * count);
    this.peeq = new Float64Array(count);
  }

  /** The stress for this total strain, from the committed state. In plane stress it writes the zz strain. */
  update(strain: Float64Array): MaterialResponse {
    const response = kernels().returnMap(this.law, strain, this.plasticStrain, this.peeq, this.stress, false);
    this.uncommitted = response.isYielding ? strain : undefined;
    return response;
  }

  /** Accepts the last `update`, whose strain array must be unchanged: mapping once more costs less than keeping trials. */
  commit(): void {
    if (this.uncommitted) this.advance(this.uncommitted);
  }

  /** `update` and `commit` in one pass. */
  advance(strain: Float64Array): MaterialResponse {
    this.uncommitted = undefined;
    return kernels().returnMap(this.law, strain, this.plasticStrain, this.peeq, this.stress, true);
  }
}
