import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { evaluateRecord, type Evaluation } from '../../../src-main/analysis/tensile/evaluate.ts';
import { stressAt } from '../../../src-main/analysis/tensile/hardening-table.ts';
import { curvePlots } from '../../../src-main/analysis/tensile/plots.ts';
import type { TestRecord } from '../../../src-main/analysis/tensile/record.ts';
import { simulateTension } from '../../../src-main/analysis/tensile/simulate.ts';
import {
  PROOF_STRESS,
  STEEL,
  TENSILE_STRENGTH,
  tensileTest,
  trueStressAt,
  type Reading,
} from '../../support/tensile.ts';

// Expected values are those of the Voce curve that the readings were made from.

function evaluate(readings: Reading[], changes: Partial<TestRecord> = {}, given?: number): Evaluation {
  const record: TestRecord = {
    stress: readings.map(({ stress }) => stress),
    strain: readings.map(({ strain }) => strain),
    lines: [...readings.keys()],
    isTrueStress: false,
    strainKind: 'strain',
    isFromTravel: false,
    ...changes,
  };
  return evaluateRecord(record, { given });
}

function expectTrueCurve({ table }: Evaluation, tolerance: number, curve = trueStressAt): void {
  for (const strain of [0.002, 0.01, 0.03, 0.06, 0.1, 0.15]) {
    expect(Math.abs(stressAt(table, strain) / curve(strain) - 1), `at ${strain}`).toBeLessThan(tolerance);
  }
  expect(table.length).toBeLessThanOrEqual(40);
  expect(table.every(({ stress }, i) => i === 0 || stress > table[i - 1].stress)).toBe(true);
}

const readings = tensileTest(2000);
const notesOf = ({ curve }: Evaluation): string => curve.notes.join('\n');

test('recovers the true curve within its stated error, and stops where Considère puts necking', () => {
  const result = evaluate(readings);
  expectTrueCurve(result, 0.002);
  expect(result.table[0].stress / STEEL.yieldStress).toBeCloseTo(1, 2);
  // dσ/dε = σ
  const necking = Math.log((STEEL.saturation * (STEEL.rate + 1)) / (STEEL.yieldStress + STEEL.saturation)) / STEEL.rate;
  expect(result.table[result.table.length - 1].plasticStrain).toBeCloseTo(necking, 2);
});

test('toe, zero error, noise and sampling rate leave the results as they are', async () => {
  const noise = fc.array(fc.integer({ min: -100, max: 100 }), { minLength: 997, maxLength: 997 });
  const property = fc.property(
    fc.integer({ min: 400, max: 4000 }),
    fc.integer({ min: -30, max: 30 }),
    fc.nat(20),
    fc.noBias(noise),
    (rows, zero, slack, errors) => {
      const measured = tensileTest(rows).map(({ strain, stress }, i) => ({
        strain: strain + zero * 1e-4 + slack * 1e-4 * (1 - Math.max(0, 1 - stress / 60) ** 2) + 1e-7 * errors[i % 997],
        stress: stress + 0.005 * errors[(7 * i) % 997],
      }));
      const result = evaluate(measured);
      expect(Math.abs(result.curve.material.youngsModulus / STEEL.modulus - 1)).toBeLessThan(0.02);
      expect(result.curve.proofStress / PROOF_STRESS).toBeCloseTo(1, 2);
      expect(result.curve.tensileStrength / TENSILE_STRENGTH).toBeCloseTo(1, 2);
      expectTrueCurve(result, 0.005);
    },
  );
  await fc.assert(property, { seed: 3, numRuns: 25, endOnFailure: true });
});

test.each([400, 520])(
  'an upper yield point of %d MPa is levelled to the lower, and is not the tensile strength',
  (upper) => {
    const plateau = (strain: number): number => Math.max(trueStressAt(0.015), trueStressAt(strain));
    const result = evaluate(tensileTest(2000, (strain) => (strain < 1e-4 ? upper : plateau(strain))));
    expectTrueCurve(result, 0.006, plateau);
    expect(result.table[0].stress / plateau(0)).toBeCloseTo(1, 1);
    expect(result.curve.tensileStrength / TENSILE_STRENGTH).toBeCloseTo(1, 3);
    expect(notesOf(result)).toContain('yield drop');
  },
);

test('an unloading and reloading leaves no mark', () => {
  const { strain, stress } = readings[900];
  const loop = Array.from({ length: 400 }, (_, i) => stress * Math.abs(1 - i / 200)).map((value) => ({
    strain: strain - (stress - value) / STEEL.modulus,
    stress: value,
  }));
  expectTrueCurve(evaluate(readings.toSpliced(901, 0, ...loop)), 0.002);
});

test('one wild reading of the load is not the tensile strength', () => {
  const result = evaluate(readings.with(1000, { ...readings[1000], stress: 900 }));
  expect(result.curve.tensileStrength / TENSILE_STRENGTH).toBeCloseTo(1, 3);
  expect(notesOf(result)).toContain('line 1000');
});

const travel = readings.map(({ strain, stress }) => 3 + 80 * strain + stress / 150);
const removedAt = readings.findIndex(({ strain }) => strain > 0.03);

test.each([
  ['empty', NaN],
  ['frozen', readings[removedAt].strain],
  ['zero', 0],
])('a strain column that goes %s is continued from travel', (_, after) => {
  const result = evaluate(readings, {
    travel,
    strain: readings.map(({ strain }, i) => (i > removedAt ? after : strain)),
  });
  expectTrueCurve(result, 0.003);
  expect(notesOf(result)).toContain('crosshead travel, calibrated');
});

test('without travel, the table ends with the strain column and says so', () => {
  const result = evaluate(readings, { strain: readings.map(({ strain }, i) => (i > removedAt ? NaN : strain)) });
  expect(result.table[result.table.length - 1].plasticStrain).toBeCloseTo(0.0277, 2);
  expect(result.curve.tensileStrength / TENSILE_STRENGTH).toBeCloseTo(1, 3);
  expect(notesOf(result)).toContain('The table ends there');
});

test("a soft machine's travel is not taken for the modulus, and its stretch is removed once the modulus is given", () => {
  const soft = { strain: travel.map((value) => value / 80), isFromTravel: true };
  expect(() => evaluate(readings, soft)).toThrow(/11.3 GPa.*crosshead travel/);
  expectTrueCurve(evaluate(readings, soft, STEEL.modulus), 0.002);
});

test('the simulated test follows the uniaxial closed form of linear hardening', () => {
  const plasticity = { type: 'linear', yieldStress: 200, hardeningModulus: 50_000 } as const;
  // Past yield the slope is E H / (E + H) = 40,000.
  const stresses = simulateTension(
    { youngsModulus: 200_000, poissonRatio: 0.3, plasticity },
    [0, 0.0005, 0.002, 0.011],
  );
  expect(stresses).toEqual([0, 100, 240, 600].map((stress) => expect.closeTo(stress, 4)));
});

test('the simulated test of the table reaches the measured strength', () => {
  const [{ series }] = curvePlots(evaluate(readings));
  expect(Math.max(...series[2].y.map(Number)) / TENSILE_STRENGTH).toBeCloseTo(1, 2);
});
