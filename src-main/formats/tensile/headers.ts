import type { CurveRole } from '../../../src-shared/tensile.ts';
import { plainText, type Unit } from './units.ts';

// Words of English, German and French headers, without accents.
const OF_NO_USE =
  /time|zeit|temps|temperat|\brate\b|speed|geschw|vitesse|transvers|lateral|quer|width|breite|largeur|command|soll|cycle|\belasti|modul|poisson/;
const TRUE = /true|wahr|vrai|reel|rationnel|\blog|hencky|cauchy|flow|flie(ss|ß)/;
const PLASTIC = /plast|peeq|umformgrad|(eps|epsilon|ε|\be) ?pl?\b/;
const STRESS = /stress|spannung|contrainte|sigma|σ|\bsig\b/;
const FORCE = /force|load|kraft|\blast\b|charge|effort/;
const STRAIN = /strain|dehnung|deformation|\beps|ε|peeq|umformgrad/;
const ELONGATION = /elongation|allongement|verlangerung|langenanderung|verformung/;
const EXTENSOMETER =
  /extensom|\bext\b|ga[u]?ge|jauge|capteur|aufnehmer|feindehn|video|\bave\b|\bdic\b|\bclip|strain \d/;
const MACHINE =
  /cross ?head|travers|stroke|position|actuator|travel|course|weg\b|displacement|\bdisp\b|deplacement|extension|nominal|nominell/;

const wordsOf = (header: string): string => plainText(header).replace(/[_.]/g, ' ');

export const namesTheMachine = (header: string): boolean =>
  MACHINE.test(wordsOf(header)) && !EXTENSOMETER.test(wordsOf(header));

/** What a header says its column is. The unit outranks the name, since machines write "Standard force" in MPa. */
export function roleOf(header: string, unit?: Unit): CurveRole | undefined {
  const words = wordsOf(header);
  if (OF_NO_USE.test(words)) return undefined;
  const stress = TRUE.test(words) ? 'true-stress' : 'stress';
  const totalStrain = TRUE.test(words) ? 'true-strain' : 'strain';
  const strain = PLASTIC.test(words) ? 'plastic-strain' : totalStrain;
  const isStretch = [STRAIN, PLASTIC, ELONGATION, EXTENSOMETER, MACHINE].some((pattern) => pattern.test(words));
  const length = isStretch && !namesTheMachine(header) ? 'extension' : 'travel';

  if (unit?.dimension === 'force') return 'force';
  if (unit?.dimension === 'stress') return stress;
  if (unit?.dimension === 'length') return length;
  if (unit && (isStretch || unit.name !== 'ratio')) return strain;
  if (STRESS.test(words)) return stress;
  if (STRAIN.test(words) || PLASTIC.test(words)) return strain;
  if (FORCE.test(words)) return 'force';
  return isStretch ? length : undefined;
}

/** Lower is better, among columns of one role: an extensometer, then the machine's chosen channel, then the rest. */
export function rankOf(header: string): number {
  if (!namesTheMachine(header)) return 0;
  return /standard/i.test(header) ? 1 : 2;
}
