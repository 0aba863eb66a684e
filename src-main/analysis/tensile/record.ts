import type { CurveOptions } from '../../../src-shared/tensile.ts';

/** A tensile test or a ready table, row by row, in MPa. Strain and travel are NaN where their columns are empty. */
export interface TestRecord {
  stress: number[];
  isTrueStress: boolean;
  strain: number[];
  strainKind: 'strain' | 'true-strain' | 'plastic-strain';
  /** The strain is crosshead travel over a length, so it may include the stretch of the machine. */
  isFromTravel: boolean;
  /** In any unit. */
  travel?: number[];
  /** Where each row stands in the file. */
  lines: number[];
}

export interface CurvePoint {
  plasticStrain: number;
  stress: number;
}

/** Stops an import until the user gives `option`. */
export class OpenQuestion extends Error {
  readonly option: keyof CurveOptions;

  constructor(option: keyof CurveOptions, message: string) {
    super(message);
    this.option = option;
  }
}
