import { CURVE_ROLES, unitsOfRole, type ColumnChoice, type CurveRole } from '../../../src-shared/tensile.ts';
import { followsLoad, largest } from '../../analysis/tensile/series.ts';
import { rankOf, roleOf } from './headers.ts';
import type { Sheet } from './sheet.ts';
import { findUnit, unitInLabel, type Unit } from './units.ts';

export interface Column extends ColumnChoice {
  index: number;
  header: string;
  /** As written in the file. */
  values: number[];
}

export const LOAD_ROLES: CurveRole[] = ['stress', 'force', 'true-stress'];
export const STRETCH_ROLES: CurveRole[] = ['strain', 'extension', 'true-strain', 'plastic-strain', 'travel'];

export const titleOf = ({ header, index }: Column): string => `column ${index + 1}${header && ` ("${header}")`}`;

function statedUnit(sheet: Sheet, index: number): Unit | undefined {
  if (sheet.data.some(({ cells }) => cells[index]?.endsWith('%'))) return findUnit('%');
  return findUnit(sheet.units[index] ?? '') ?? unitInLabel(sheet.names[index]);
}

/** Two unnamed columns: the one with the far smaller numbers is the strain. */
function nameByMagnitude(columns: Column[], notes: string[]): void {
  const filled = columns.filter(({ values }) => values.some(Number.isFinite));
  if (filled.length !== 2 || filled.some(({ header, role }) => header || (role && role !== 'strain'))) return;
  const [strain, stress] = filled.toSorted((a, b) => largest(a.values) - largest(b.values));
  if (!(largest(stress.values) > 100 * largest(strain.values)) && !strain.role) return;
  [strain.role, stress.role] = ['strain', 'stress'];
  notes.push('The columns have no names: the one with the smaller numbers is taken as strain.');
}

/** A unit for a column that states none, where the size of its numbers leaves only one reading for a metal. */
function unitByMagnitude({ role, values }: Column): string | undefined {
  const peak = largest(values);
  const dimension = role && CURVE_ROLES[role].dimension;
  if (dimension === 'strain') return peak <= 1 ? 'ratio' : undefined;
  if (dimension !== 'stress') return undefined;
  if (peak >= 150 && peak <= 4000) return 'MPa';
  return peak >= 2e7 && peak <= 4e9 ? 'Pa' : undefined;
}

/** Of several columns that measure the same thing, the best keeps its role. */
function keepBest(columns: Column[], prefersForce: boolean, notes: string[]): void {
  const ranked = (roles: CurveRole[]): Column[] =>
    roles.flatMap((role) => columns.filter((c) => c.role === role).sort((a, b) => rankOf(a.header) - rankOf(b.header)));
  const loads = ranked(prefersForce ? ['force', ...LOAD_ROLES] : LOAD_ROLES);
  const load = loads.find(({ values }) => largest(values) > 0) ?? loads.at(0);
  const all = ranked(STRETCH_ROLES);
  const live = all.filter((c) => !load || c.role === 'plastic-strain' || followsLoad(c.values, load.values));
  const usable = live.length > 0 ? live : all;
  const matching = load?.role === 'true-stress' ? usable.find((c) => c.role === 'plastic-strain') : undefined;
  const stretch = matching ?? usable.find((c) => rankOf(c.header) === 0) ?? usable.at(0);
  const travel = usable.find((c) => c.role === 'travel');
  for (const column of columns.filter((c) => c.role && ![load, stretch, travel].includes(c))) {
    if (all.includes(column) && !usable.includes(column)) {
      notes.push(`Left out ${titleOf(column)}, which does not rise with the load.`);
    } else if ([load, stretch].some((kept) => kept?.role === column.role)) {
      notes.push(`Left out ${titleOf(column)}, a further column of the same kind.`);
    }
    column.role = column.unit = undefined;
  }
}

/** A short table that has a high stress at zero strain can only be against plastic strain. */
function recogniseReadyTable(columns: Column[], notes: string[]): void {
  const strain = columns.find(({ role }) => role === 'strain' || role === 'true-strain');
  const stress = columns.find(({ role }) => role === 'stress' || role === 'true-stress');
  if (!strain || !stress || strain.values[0] !== 0 || strain.values.length > 100) return;
  if (!(stress.values[0] > 0.2 * largest(stress.values))) return;
  strain.role = 'plastic-strain';
  notes.push('The table starts with a stress at zero strain, so its strain is taken as plastic strain.');
}

/** The meaning and unit of each column: the user's where given, else a proposal whose reasons go into `notes`. */
export function chooseColumns(
  sheet: Sheet,
  values: number[][],
  { given, prefersForce }: { given?: ColumnChoice[]; prefersForce: boolean },
  notes: string[],
): Column[] {
  const columns = sheet.names.map((header, index): Column => {
    const stated = statedUnit(sheet, index);
    const role = given ? given[index]?.role : roleOf(header, stated);
    const fits = role && stated && stated.name in unitsOfRole(role);
    return {
      index,
      header,
      values: values[index],
      role,
      unit: given?.[index]?.unit ?? (fits ? stated.name : undefined),
    };
  });
  if (!given) {
    nameByMagnitude(columns, notes);
    keepBest(columns, prefersForce, notes);
    recogniseReadyTable(columns, notes);
  }
  const isPlastic = columns.some(({ role }) => role === 'plastic-strain');
  for (const column of columns) {
    if (isPlastic && !given && column.role === 'stress') column.role = 'true-stress';
    // A unit that is stated but unknown is asked for, never replaced.
    if (column.unit || !column.role || sheet.units[column.index] || /[([]/.test(column.header)) continue;
    column.unit = unitByMagnitude(column);
    if (column.unit) notes.push(`No unit is stated for ${titleOf(column)}: its size suggests ${column.unit}.`);
  }
  return columns;
}
