import { InputError } from '../../../src-shared/problems.ts';
import { formatNumber } from '../../../src-shared/units.ts';
import { PROOF_STRAIN } from './elastic-line.ts';
import { OpenQuestion, type CurvePoint, type TestRecord } from './record.ts';

/** More rows than this are a machine's record, with its noise, and not a table that someone made. */
export const MOST_TABLE_ROWS = 100;

/** True stress against plastic strain, from the last row that is still elastic. */
export function readyTable({ stress, strain, lines }: TestRecord, notes: string[]): CurvePoint[] {
  const rows = strain
    .map((plasticStrain, i) => ({ plasticStrain, stress: stress[i], line: lines[i] }))
    .filter((row) => Number.isFinite(row.plasticStrain) && row.stress > 0);
  if (rows.length === 0) throw new InputError('No row has both a plastic strain and a stress above zero.');
  if (rows.length <= MOST_TABLE_ROWS && rows.some((row, i) => row.plasticStrain < rows[i - 1]?.plasticStrain)) {
    rows.sort((a, b) => a.plasticStrain - b.plasticStrain);
    notes.push('The rows were sorted by plastic strain.');
  }
  const points = rows.slice(
    Math.max(
      0,
      rows.findLastIndex((row) => row.plasticStrain <= 0),
    ),
  );
  const [first] = points;
  if (first.plasticStrain > 1.5 * PROOF_STRAIN) {
    const start = formatNumber(first.plasticStrain);
    throw new OpenQuestion(
      'columns',
      `Line ${first.line}: the plastic strain starts at ${start}, not at zero. Is it a total strain, or does the row before hold something that is not a number?`,
    );
  }
  if (first.plasticStrain > 0) {
    notes.push(
      `The plastic strain starts at ${formatNumber(first.plasticStrain)}. The first stress is held back to zero.`,
    );
  }
  const yielding = points.filter((row) => row.plasticStrain > 0);
  return [
    { plasticStrain: 0, stress: first.stress },
    ...yielding.map(({ plasticStrain, stress }) => ({ plasticStrain, stress })),
  ];
}
