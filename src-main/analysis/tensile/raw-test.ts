import { InputError } from '../../../src-shared/problems.ts';
import { formatNumber } from '../../../src-shared/units.ts';
import { continueFromTravel, lastMeasuredRow, percent } from './continuation.ts';
import { findElasticLine, offsetsFrom, proofStressOf, type ElasticLine } from './elastic-line.ts';
import { smooth } from './hardening-table.ts';
import { chooseModulus, type KnownModulus } from './modulus.ts';
import { MOST_TABLE_ROWS } from './ready-table.ts';
import { OpenQuestion, type CurvePoint, type TestRecord } from './record.ts';
import { indexOfLargest, largest } from './series.ts';

export interface RawTest {
  modulus: number;
  proofStress: number;
  tensileStrength: number;
  /** True stress against true plastic strain, up to necking. */
  points: CurvePoint[];
  /** Engineering values, without the toe and the stretch of the machine. */
  measured: { strain: number[]; stress: number[] };
  passesPeak: boolean;
}

/** The table starts where the curve leaves the elastic line by this much. */
const YIELD_OFFSET = 1e-4;

function engineeringValues(record: TestRecord): { stress: number[]; strain: number[] } {
  const strain = record.strainKind === 'true-strain' ? record.strain.map(Math.expm1) : [...record.strain];
  const stress = record.stress.map((value, i) => (record.isTrueStress ? value / (1 + strain[i]) : value));
  // Some machines count travel downwards.
  const direction = record.isFromTravel && strain[indexOfLargest(stress)] < strain[0] ? -1 : 1;
  return { stress, strain: strain.map((value) => direction * value) };
}

/** The row of the highest load. An upper yield point is passed over when the load climbs again after it. */
function neckingRow(stress: number[], offsets: number[]): number {
  const peak = indexOfLargest(stress);
  const later = offsets.findIndex((offset, i) => i > peak && offset > 0.02);
  if (!(offsets[peak] < 0.005) || later < 0) return peak;
  const second = later + indexOfLargest(stress.slice(later));
  return stress[second] > 1.01 * stress[later] ? second : peak;
}

function noteYieldDrop(points: CurvePoint[], notes: string[]): void {
  const early = smooth(points).filter(({ plasticStrain }) => plasticStrain < 0.03);
  let [highest, upper, lower] = [0, 1, 1];
  for (const { stress } of early) {
    highest = Math.max(highest, stress);
    if (stress / highest < lower / upper) [upper, lower] = [highest, stress];
  }
  if (lower > 0.995 * upper) return;
  notes.push(
    `The yield drop from ${formatNumber(upper, 3)} to ${formatNumber(lower, 3)} MPa is levelled to a plateau.`,
  );
}

function elasticLineOf(stress: number[], strain: number[]): ElasticLine {
  const end = indexOfLargest(stress) + 1;
  // A table that starts at yield implies the origin.
  const origin = stress.length <= MOST_TABLE_ROWS && strain[0] > 0 && stress[0] > 0.3 * stress[end - 1] ? [0] : [];
  const line = findElasticLine([...origin, ...stress.slice(0, end)], [...origin, ...strain.slice(0, end)]);
  if (!line)
    throw new OpenQuestion('columns', 'The stress does not rise with the strain. Are these the right columns?');
  return line;
}

/** σ = s (1 + e) and εp = ln(1 + e) − σ / E, where e is the engineering plastic strain plus s / E. */
function toTrue({ plasticStrain, stress }: CurvePoint, modulus: number): CurvePoint {
  const stretch = 1 + plasticStrain + stress / modulus;
  return { plasticStrain: Math.log(stretch) - (stress * stretch) / modulus, stress: stress * stretch };
}

export function evaluateRawTest(record: TestRecord, known: KnownModulus, notes: string[]): RawTest {
  const { stress, strain } = engineeringValues(record);
  const line = elasticLineOf(stress, strain);
  const modulus = chooseModulus(line, { peak: largest(stress), isFromTravel: record.isFromTravel }, known, notes);
  if (Math.abs(line.toe) > 1e-5) notes.push(`A toe or zero error of ${percent(line.toe)} is taken out of the strain.`);

  let offsets = offsetsFrom(line, stress, strain);
  const isMadeTable = stress.length <= MOST_TABLE_ROWS;
  const peak = neckingRow(stress, offsets);
  // True stress in a made table is valid past necking, and a plateau belongs to the curve.
  const plateauEnd = isMadeTable ? stress.lastIndexOf(stress[peak]) : peak;
  let last = isMadeTable && record.isTrueStress ? record.stress.lastIndexOf(largest(record.stress)) : plateauEnd;
  const reach = Math.max(
    last,
    offsets.findIndex((offset, i) => i >= last && offset > 0.0025),
  );
  const end = lastMeasuredRow(strain.slice(0, reach + 1));
  const proofStress = proofStressOf(stress, offsets.slice(0, end + 1));
  if (!proofStress) {
    throw new InputError(
      `The strain ends at line ${record.lines[end]}, before 0.2 % of plastic strain, so there is no proof stress. ` +
        'The file may be cut short, or the specimen broke without yielding.',
    );
  }
  last = reach;

  if (stress[peak] > 1.002 * largest(stress.slice(0, end + 1)) || !Number.isFinite(strain[last])) {
    const ending = `The strain column ends at ${percent(strain[end] - line.toe)}, before the highest load`;
    const continued =
      record.travel && continueFromTravel({ stress, travel: record.travel }, offsets, { end, proofStress });
    if (continued)
      notes.push(`${ending}. From there the strain comes from crosshead travel, calibrated on the overlap.`);
    else notes.push(`${ending}, and no crosshead travel can be calibrated to continue it. The table ends there.`);
    offsets = continued ?? offsets.map((offset, i) => (i <= end ? offset : NaN));
  }
  const total = offsets.map((offset, i) => offset + stress[i] / modulus);
  const passesPeak = stress.slice(peak + 3).length > 0;
  if (passesPeak && last < stress.length - 1 && Number.isFinite(total[last])) {
    notes.push(`The table stops at necking: the highest load, at ${percent(total[last])} of strain.`);
  } else if (!passesPeak) {
    notes.push('The data end before the load falls, so the tensile strength may be higher than the value given.');
  }

  const elasticLimit = Math.min(Math.max(YIELD_OFFSET, 4 * line.scatter), 0.001);
  const first = offsets.findLastIndex((offset, i) => i <= end && offset <= elasticLimit);
  const points: CurvePoint[] = [];
  // Rows that go back in strain belong to an unloading, and are left out.
  for (let i = first, furthest = -Infinity; i <= last; i++) {
    if (!(total[i] > furthest - 4 * line.scatter)) continue;
    furthest = Math.max(furthest, total[i]);
    points.push({ plasticStrain: i === first ? 0 : offsets[i], stress: stress[i] });
  }
  noteYieldDrop(points, notes);
  const truePoints = points.map((point) => toTrue(point, modulus));
  truePoints[0].plasticStrain = 0;
  return {
    modulus,
    proofStress,
    tensileStrength: stress[peak],
    points: truePoints,
    measured: { strain: total, stress },
    passesPeak,
  };
}
