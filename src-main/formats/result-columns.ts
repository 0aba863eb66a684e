import type { UnitSystem } from '../../src-shared/case/schema.ts';
import { quoteAll } from '../../src-shared/case/wording.ts';
import {
  LENGTH_UNITS,
  ROLES,
  STRESS_UNITS,
  type FileUnits,
  type ProposedReading,
  type Reading,
  type ResultFile,
  type Role,
} from '../../src-shared/outside-results.ts';
import { UNITS } from '../../src-shared/units.ts';

const coordinate = (axis: string, n: number): string[] => [
  `(coord(inate)?|pos(ition)?|node)?${axis}(coord(inate)?|koordinate|location|pos(ition)?)?`,
  `(coord)?coor${n}|points:?${n - 1}`,
];
const displacement = (axis: string, n: number): string[] => [
  `u?u[${axis}${n}]|d[${axis}${n}]|(u|disp|displacement):${n - 1}|disp(lacement)?${axis}|${axis}disp(lacement)?`,
];
const stress = (axes: string, digits: string, n: number): string[] => [
  `(solid)?(s{1,2}|sig(ma)?|σ|tau|τ|stress)(${axes}|${digits})|(s|stress):${n}`,
];

/** Headings as CalculiX, Abaqus, Ansys, COMSOL, ParaView and people write them, without signs. The first match wins. */
const HEADINGS: Record<Role | 'z', string[]> = {
  x: coordinate('x', 1),
  y: coordinate('y', 2),
  z: coordinate('z', 3),
  ux: displacement('x', 1),
  uy: [...displacement('y', 2), 'v'],
  u: ['u?umag(nitude)?|usum|totald(eformation|isplacement)|(solid)?disp(lacement)?(magnitude)?', 'u'],
  sxx: stress('xx?', '11', 0),
  syy: stress('yy?', '22', 1),
  szz: stress('zz?', '33', 2),
  sxy: stress('xy', '12', 3),
  mises: ['(s|solid|sigma|σ|equivalent)?(vonmises|mises|vm)(stress)?|seqv|equivalentstress'],
  peeq: ['peeq|pe|eppleqv|(solid)?epe|(equivalent|effective)plasticstrain'],
};

const UNIT_SPELLINGS = new Map(
  Object.entries({ μm: 'um', inch: 'in', 'n/mm2': 'MPa', 'n/m2': 'Pa', 'kn/m2': 'kPa', 'lbf/in2': 'psi' }),
);

/** A unit of length or stress in its usual spelling; any other text unchanged. */
function spelling(written: string): string {
  const plain = written
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s^*]/g, '');
  const known = [...LENGTH_UNITS, ...STRESS_UNITS].find((unit) => unit.toLowerCase() === plain);
  return known ?? UNIT_SPELLINGS.get(plain) ?? written;
}

export const isKnownUnit = (written: string): boolean =>
  [...LENGTH_UNITS, ...STRESS_UNITS].some((unit) => unit === spelling(written));

/** Parts "S.S11", "X Location (mm)", "ux/mm" or "mises_MPa" into a name of bare letters and digits, and a unit. */
export function parseHeading(label: string): { name: string; unit?: string } {
  const text = label
    .replace(/\((von.mises)\)/i, '$1')
    .replace(/@.*/, '')
    .trim();
  const bracketed = /^(.+?)[[(]\s*([^[(]*?)\s*[\])]$/.exec(text);
  const suffixed = /^(.+?)(?: in | ?\/ ?|[ _])([^ _]+)$/.exec(text);
  const [, name = text, unit] = bracketed ?? (suffixed && isKnownUnit(suffixed[2]) ? suffixed : []);
  return { name: name.toLowerCase().replace(/[^\p{L}\d:]/gu, ''), unit: unit ? spelling(unit) : undefined };
}

/** The columns whose headings name this role best. */
export function columnsNamed(role: Role | 'z', labels: string[]): number[] {
  const names = labels.map((label) => parseHeading(label).name);
  // Beside v, u is the x component and not the size.
  const isComponent = names.includes('v');
  const patterns = role === 'ux' && isComponent ? [...HEADINGS.ux, 'u'] : HEADINGS[role];
  const matches = (role === 'u' && isComponent ? patterns.slice(0, 1) : patterns).map((pattern) =>
    names.flatMap((name, column) => (new RegExp(`^(${pattern})$`).test(name) ? [column] : [])),
  );
  return matches.find((columns) => columns.length > 0) ?? [];
}

const MEASURED_IN: Record<keyof FileUnits, Role[]> = {
  coordinates: ['x', 'y'],
  displacement: ['ux', 'uy', 'u'],
  stress: ['sxx', 'syy', 'szz', 'sxy', 'mises'],
};

/** What the user has settled already. A column of null is not to be used. */
export interface Choices {
  columns?: Partial<Record<Role, number | null>>;
  units?: Partial<FileUnits>;
}

/** Proposes a meaning for each column from its heading, and units from the headings or else from the case. */
export function proposeReading(file: ResultFile, system: UnitSystem, given: Choices = {}): ProposedReading {
  const labels = file.columns.map(({ label, values, flaw }) => (flaw || values.some(Number.isFinite) ? label : ''));
  const doubts: string[] = [];
  const assumed: ProposedReading['assumed'] = [];
  const columns: Reading['columns'] = {};
  const taken = Object.values(given.columns ?? {});
  for (const role of ROLES) {
    const chosen = given.columns?.[role];
    const found = chosen === undefined ? columnsNamed(role, labels).filter((k) => !taken.includes(k)) : [chosen];
    if (found.length === 1 && found[0] !== null) columns[role] = found[0];
    if (found.length > 1)
      doubts.push(`Columns ${found.map((k) => Number(k) + 1).join(' and ')} could each be ${role}.`);
  }

  function unitOf<Unit extends string>(kind: keyof FileUnits, known: Unit[], fallback: string): Unit {
    const used = MEASURED_IN[kind].flatMap((role) => columns[role] ?? []);
    const stated = [...new Set(used.flatMap((column) => parseHeading(labels[column]).unit ?? []))];
    const chosen = given.units?.[kind];
    if (stated.length > 1) doubts.push(`The columns of ${kind} are in several units: ${quoteAll(stated)}.`);
    else if (!chosen && stated.length === 0 && used.length > 0) assumed.push(kind);
    else if (!chosen && stated.length === 1 && !known.some((unit) => unit === stated[0])) {
      doubts.push(`The unit of ${kind}, ${quoteAll(stated)}, is none of ${known.join(', ')}.`);
    }
    return [chosen, stated[0], fallback].flatMap((name) => known.filter((unit) => unit === name))[0];
  }
  const coordinates = unitOf('coordinates', LENGTH_UNITS, UNITS[system].length);
  const consistent = Object.values(UNITS).find(({ length }) => length === coordinates) ?? UNITS[system];
  const units = {
    coordinates,
    displacement: unitOf('displacement', LENGTH_UNITS, coordinates),
    stress: unitOf('stress', STRESS_UNITS, consistent.stress),
  };
  return { columns, units, assumed, doubts };
}
