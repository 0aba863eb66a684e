import { suggest } from '../../../src-shared/case/wording.ts';
import { InputError } from '../../../src-shared/problems.ts';
import { CURVE_ROLES, unitsOfRole } from '../../../src-shared/tensile.ts';
import type { ColumnChoice, CurveOptions, CurveRole, ImportedCurve } from '../../../src-shared/tensile.ts';
import { previewCurve } from '../../formats/tensile/read-curve.ts';
import { findUnit } from '../../formats/tensile/units.ts';

const ROLES = Object.keys(CURVE_ROLES) as CurveRole[];

function parseColumn(text: string): ColumnChoice {
  const [word, unitText] = text.split(':').map((part) => part.trim());
  if (['', '-', 'ignore', 'time'].includes(word)) return {};
  const role = ROLES.find((known) => known === word);
  if (!role)
    throw new InputError(`--columns has no meaning "${word}". ${suggest(word, [...ROLES, 'ignore'], 'meanings')}`);
  if (!unitText) return { role };
  const units = Object.keys(unitsOfRole(role));
  const unit = units.find((name) => name === findUnit(unitText)?.name);
  if (!unit)
    throw new InputError(`--columns: "${unitText}" is not a unit of ${role}. Give one of ${units.join(', ')}.`);
  return { role, unit };
}

/** The value of --columns, such as "ignore,force:kN,strain:%". */
export const parseColumns = (list: string): ColumnChoice[] => list.split(',').map(parseColumn);

/** What the window would ask is refused here, with the flag that answers it. */
export function importCurve(bytes: Uint8Array, options: CurveOptions = {}): ImportedCurve {
  const { curve, questions, columns } = previewCurve(bytes, options);
  if (curve) {
    const assumed = `A tensile curve does not give Poisson's ratio. It is set to ${curve.material.poissonRatio}.`;
    return { ...curve, notes: [...curve.notes, assumed] };
  }
  const reading = columns.map(({ role, unit }) => (role ? `${role}:${unit ?? 'UNIT'}` : 'ignore')).join();
  const flags: Record<keyof CurveOptions, string> = {
    area: 'Give it with --area MM2.',
    gaugeLength: 'Give it with --gauge-length MM.',
    modulus: 'Give it with --modulus MPA.',
    decimal: 'If so give --decimal comma, else --decimal point.',
    columns: `Give each column's meaning and unit with --columns, as in strain:%,stress:MPa. They were read as ${reading}.`,
  };
  throw new InputError(questions.map(({ option, message }) => ({ message: `${message} ${flags[option]}` })));
}
