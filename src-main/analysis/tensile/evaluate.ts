import { InputError } from '../../../src-shared/problems.ts';
import type { ImportedCurve } from '../../../src-shared/tensile.ts';
import { formatNumber } from '../../../src-shared/units.ts';
import { withoutSpikes } from './cleaning.ts';
import { percent } from './continuation.ts';
import { PROOF_STRAIN } from './elastic-line.ts';
import { levelDrops, smooth, stressAt, thin } from './hardening-table.ts';
import { tableModulus, type KnownModulus } from './modulus.ts';
import { evaluateRawTest, type RawTest } from './raw-test.ts';
import { MOST_TABLE_ROWS, readyTable } from './ready-table.ts';
import { OpenQuestion, type CurvePoint, type TestRecord } from './record.ts';
import { largest } from './series.ts';

export interface Evaluation extends Pick<RawTest, 'measured' | 'passesPeak'> {
  curve: ImportedCurve;
  table: CurvePoint[];
}

const POISSON_RATIO = 0.3;
/** In MPa: below any solid that is tested in tension, and above any metal. */
const STRENGTHS = { lowest: 1, highest: 6000 };

const rounded = (value: number, digits = 6): number => Number(value.toPrecision(digits));

function evaluateReadyTable(record: TestRecord, known: KnownModulus, notes: string[]): RawTest {
  if (!record.isTrueStress)
    throw new OpenQuestion('columns', 'Plastic strain goes with true stress. Which column holds it?');
  const points = readyTable(record, notes);
  const modulus = tableModulus(known, notes);
  const trueStrain = points.map(({ plasticStrain, stress }) => plasticStrain + stress / modulus);
  const stress = points.map((point, i) => point.stress * Math.exp(-trueStrain[i]));
  notes.push('The tensile strength is the highest engineering stress that the table implies.');
  return {
    modulus,
    proofStress: stressAt(points, PROOF_STRAIN),
    tensileStrength: largest(stress),
    points,
    measured: { strain: [0, ...trueStrain.map(Math.expm1)], stress: [0, ...stress] },
    passesPeak: false,
  };
}

/** A ready table that is short and never falls is kept to the digit. */
function tableOf(points: CurvePoint[], isReady: boolean, notes: string[]): CurvePoint[] {
  const follows = (point: CurvePoint, i: number): boolean =>
    i === 0 || (point.plasticStrain > points[i - 1].plasticStrain && point.stress >= points[i - 1].stress);
  const isSound = points.every(follows);
  if (isReady && isSound && points.length <= MOST_TABLE_ROWS) {
    return points.map(({ plasticStrain, stress }) => ({
      plasticStrain: rounded(plasticStrain, 12),
      stress: rounded(stress, 12),
    }));
  }
  if (isReady && !isSound) notes.push('The table falls or repeats a strain in places, and is levelled there.');
  const { table, error } = thin(levelDrops(smooth(points)));
  notes.push(
    `The table has ${table.length} points of true stress against plastic strain, from ${formatNumber(table[0].stress)} ` +
      `MPa, within ${percent(Math.ceil(error * 1e4) / 1e4)} in stress of the smoothed and levelled data.`,
  );
  return table;
}

function refuseImplausible({ stress }: TestRecord): void {
  const peak = largest(stress);
  if (largest(stress.map((value) => -value)) > Math.max(0, 2 * peak)) {
    throw new InputError('The load is negative. Only tension can be read, written as positive numbers.');
  }
  if (peak >= STRENGTHS.lowest && peak <= STRENGTHS.highest) return;
  const message = `The highest stress comes to ${formatNumber(peak)} MPa, which no metal has. Is a unit or the area wrong?`;
  throw new OpenQuestion('columns', message);
}

/** From a record to a material. */
export function evaluateRecord(written: TestRecord, known: KnownModulus): Evaluation {
  const notes: string[] = [];
  const record = { ...written, stress: withoutSpikes(written, notes) };
  refuseImplausible(record);
  const isReady = record.strainKind === 'plastic-strain';
  const test = (isReady ? evaluateReadyTable : evaluateRawTest)(record, known, notes);
  const table = tableOf(test.points, isReady, notes);
  const curve: ImportedCurve = {
    material: {
      youngsModulus: rounded(test.modulus),
      poissonRatio: POISSON_RATIO,
      plasticity: { type: 'table', points: table },
    },
    proofStress: rounded(test.proofStress),
    tensileStrength: rounded(test.tensileStrength),
    notes,
  };
  return { curve, table, measured: test.measured, passesPeak: test.passesPeak };
}
