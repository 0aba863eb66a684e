import type { MaterialSpec, UnitSystem } from '../../../src-shared/case/schema.ts';
import { fromMegapascals } from './convert-units.ts';

const bilinear = (youngsModulus: number, poissonRatio: number, yieldStress: number, hardeningModulus: number) =>
  ({ youngsModulus, poissonRatio, plasticity: { type: 'linear', yieldStress, hardeningModulus } }) as const;

/**
 * Typical values at room temperature, in MPa, for a first look and not for design. The hardening modulus is roughly the
 * chord of the true curve from yield to necking.
 */
export const METALS = {
  'Steel S235': bilinear(210_000, 0.3, 235, 1100),
  'Steel S355': bilinear(210_000, 0.3, 355, 1500),
  'Steel 42CrMo4, tempered': bilinear(210_000, 0.3, 750, 4000),
  'Stainless steel 304': bilinear(193_000, 0.29, 215, 1400),
  'Aluminium 6061-T6': bilinear(68_900, 0.33, 276, 750),
  'Aluminium 7075-T6': bilinear(71_700, 0.33, 503, 1400),
  'Titanium Ti-6Al-4V': bilinear(113_800, 0.34, 880, 1700),
  'Copper, annealed': bilinear(117_000, 0.34, 70, 750),
} satisfies Record<string, MaterialSpec>;
export type MetalName = keyof typeof METALS;

export const METAL_NAMES = Object.keys(METALS) as MetalName[];

/** The typical metal that has exactly these values, if there is one. */
export function metalOf(material: MaterialSpec, units: UnitSystem): MetalName | undefined {
  const fingerprint = (spec: MaterialSpec): string =>
    JSON.stringify(spec, (_, value: unknown) => (typeof value === 'number' ? value.toPrecision(9) : value));
  return METAL_NAMES.find((name) => fingerprint(fromMegapascals(METALS[name], units)) === fingerprint(material));
}
