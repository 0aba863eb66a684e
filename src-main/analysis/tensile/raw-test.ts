import { InputError } from '../../../src-shared/problems.ts';
import { UPPER_YIELD_REACH, withoutUnloading, withoutYieldDrop } from './cleaning.ts';
import { continueFromTravel, lastMeasuredRow, percent } from './continuation.ts';
import { findElasticLine, offsetsFrom, PROOF_STRAIN, proofStressOf, type ElasticLine } from './elastic-line.ts';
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
  if (!(offsets[peak] < UPPER_YIELD_REACH) || later < 0) return peak;
  const second = later + indexOfLargest(stress.slice(later));
  return stress[second] > 1.01 * stress[later] ? second : peak;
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

/** The last row of the table: the peak, or the first row past the proof strain when the peak comes before that. */
function lastRow(record: TestRecord, stress: number[], offsets: number[], peak: number): number {
  let last = peak;
  // In a table that someone made, a plateau belongs to the curve, and true stress is valid past necking.
  if (stress.length <= MOST_TABLE_ROWS) {
    last = record.isTrueStress ? record.stress.lastIndexOf(largest(record.stress)) : stress.lastIndexOf(stress[peak]);
  }
  return Math.max(
    last,
    offsets.findIndex((offset, i) => i >= last && offset > 1.25 * PROOF_STRAIN),
  );
}

/** The offsets when the strain column ends at row `end`: continued from travel, or else unknown. */
function pastTheGauge(
  curve: Pick<TestRecord, 'stress' | 'travel'>,
  offsets: number[],
  gauge: { end: number; proofStress: number },
  notes: string[],
): number[] {
  const { stress, travel } = curve;
  const continued = travel && continueFromTravel({ stress, travel }, offsets, gauge);
  const sequel = continued
    ? 'From there the strain comes from crosshead travel, calibrated on the overlap.'
    : 'No crosshead travel can be calibrated to continue it. The table ends there.';
  notes.push(
    `The strain column ends at ${percent(offsets[gauge.end])} of plastic strain, before the highest load. ${sequel}`,
  );
  return continued ?? offsets.map((offset, i) => (i <= gauge.end ? offset : NaN));
}

/** From the last row that is still elastic, within the noise of the strain. */
function plasticPoints(
  stress: number[],
  offsets: number[],
  modulus: number,
  noise: number,
  notes: string[],
): CurvePoint[] {
  const elasticLimit = Math.min(Math.max(YIELD_OFFSET, noise), PROOF_STRAIN / 2);
  const first = offsets.findLastIndex((offset, i) => offset <= elasticLimit && stress[i] > 0);
  if (first < 0) throw new OpenQuestion('columns', 'The curve has no elastic part. Are these the right columns?');
  const rows = offsets.map((plasticStrain, i) => ({ plasticStrain, stress: stress[i] })).slice(first);
  rows[0].plasticStrain = 0;
  const points = withoutUnloading(rows, modulus, noise).map((point) => toTrue(point, modulus));
  points[0].plasticStrain = 0;
  return withoutYieldDrop(points, notes);
}

export function evaluateRawTest(record: TestRecord, known: KnownModulus, notes: string[]): RawTest {
  const { stress, strain } = engineeringValues(record);
  const line = elasticLineOf(stress, strain);
  const modulus = chooseModulus(line, { peak: largest(stress), isFromTravel: record.isFromTravel }, known, notes);
  if (Math.abs(line.toe) > 1e-5) notes.push(`A toe or zero error of ${percent(line.toe)} is taken out of the strain.`);

  const gauged = offsetsFrom(line, stress, strain);
  const peak = neckingRow(stress, gauged);
  const last = lastRow(record, stress, gauged, peak);
  const end = lastMeasuredRow(strain.slice(0, last + 1));
  const proofStress = proofStressOf(stress, gauged.slice(0, end + 1));
  if (!proofStress || proofStress < 0) {
    throw new InputError(
      `The curve ends at line ${record.lines[Math.max(0, end)]}, before 0.2 % of plastic strain, so there is no proof stress. ` +
        'The file may be cut short, or the specimen broke without yielding.',
    );
  }
  const endsEarly = stress[peak] > 1.002 * largest(stress.slice(0, end + 1)) || !(gauged[last] > 0.5 * gauged[end]);
  const offsets = endsEarly
    ? pastTheGauge({ stress, travel: record.travel }, gauged, { end, proofStress }, notes)
    : gauged;
  const total = offsets.map((offset, i) => offset + stress[i] / modulus);

  const passesPeak = peak + 3 < stress.length;
  if (!passesPeak && stress[stress.length - 1] > 0.99 * stress[peak]) {
    notes.push(
      'The data end before the load falls. If the file is cut short, the tensile strength is higher than given.',
    );
  } else if (last < stress.length - 1 && Number.isFinite(total[last])) {
    notes.push(`The table stops at necking: the highest load, at ${percent(total[last])} of strain.`);
  }
  const points = plasticPoints(stress, offsets.slice(0, last + 1), modulus, 4 * line.scatter, notes);
  return {
    modulus,
    proofStress,
    tensileStrength: stress[peak],
    points,
    measured: { strain: total, stress },
    passesPeak,
  };
}
