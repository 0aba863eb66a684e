import { formatNumber } from '../../../src-shared/units.ts';
import type { ElasticLine } from './elastic-line.ts';
import { OpenQuestion } from './record.ts';

/** In MPa: from the user, and from the text of the file. */
export interface KnownModulus {
  given?: number;
  stated?: number;
}

/** From magnesium to tungsten. */
const METALS = { lowest: 38e3, highest: 430e3 };

/** The moduli of the common alloys, and the strength that each family does not pass. */
const FAMILIES = [
  { lowest: 42e3, highest: 47e3, strongest: 400 }, // magnesium
  { lowest: 65e3, highest: 76e3, strongest: 700 }, // aluminium
  { lowest: 100e3, highest: 130e3, strongest: 1400 }, // copper and titanium
  { lowest: 180e3, highest: 225e3, strongest: Infinity }, // iron and nickel
];

const inGigapascals = (modulus: number): string => `${formatNumber(modulus / 1000, 3)} GPa`;

export function tableModulus({ given, stated }: KnownModulus, notes: string[]): number {
  if (!given && stated) notes.push(`Young's modulus of ${inGigapascals(stated)} is from the text of the file.`);
  const modulus = given ?? stated;
  if (!modulus)
    throw new OpenQuestion('modulus', "A table against plastic strain has no elastic part. What is Young's modulus?");
  return modulus;
}

/** The measured slope where it can be believed. Travel is believed only when it gives a common alloy's modulus. */
export function chooseModulus(
  { slope, range }: ElasticLine,
  { peak, isFromTravel }: { peak: number; isFromTravel: boolean },
  { given }: KnownModulus,
  notes: string[],
): number {
  const measured = `The elastic slope is ${inGigapascals(slope)}`;
  if (given) {
    const isOff = Math.abs(slope / given - 1) > 0.1;
    const reason = isOff
      ? ' The difference is taken out of the strain, as the stretch of the machine in its travel, which leaves the proof stress less certain.'
      : '';
    notes.push(`${measured}, and the given modulus of ${inGigapascals(given)} replaces it.${reason}`);
    return given;
  }
  const isBelievable = isFromTravel
    ? FAMILIES.some(({ lowest, highest, strongest }) => slope >= lowest && slope <= highest && peak <= strongest)
    : slope >= METALS.lowest && slope <= METALS.highest;
  if (!isBelievable) {
    const cause = isFromTravel
      ? "The strain comes from crosshead travel, which includes the machine's own stretch"
      : 'The strain is probably machine travel, or a unit or the area is wrong';
    throw new OpenQuestion(
      'modulus',
      `${measured}, unlike the modulus of a metal of this strength. ${cause}. What is Young's modulus?`,
    );
  }
  notes.push(`Young's modulus is the slope between ${formatNumber(range[0], 3)} and ${formatNumber(range[1], 3)} MPa.`);
  if (isFromTravel) {
    notes.push(
      "The strain comes from travel, which may include the machine's stretch. Give the modulus if you know it.",
    );
  }
  return slope;
}
