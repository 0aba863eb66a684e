import { describe, expect, test } from 'vitest';
import { runPlots } from '../../../src-main/analysis/run-plots.ts';
import { solveCase } from '../../../src-main/solver/solve.ts';
import { StepSizer } from '../../../src-main/solver/stepping/step-sizer.ts';
import { CancelledError } from '../../../src-shared/problems.ts';
import { example } from '../../support/cases.ts';
import { block, part, relativeTo, STEEL, valueAt } from '../../support/parts.ts';

const cylinder = (changes) => example('cylinder-perfect', { nodes: { spacing: 6 }, ...changes });

describe('load steps', () => {
  test('past collapse keep what converged, and say where equilibrium was last found', () => {
    const kept = [];
    const { summary, fields } = solveCase(cylinder({ loads: [{ on: 'inner', pressure: 200 }] }), {
      onStep: (step) => kept.push(step),
    });
    expect(summary.status).toBe('incomplete');
    // The limit pressure is (2/√3) σy ln(b/a) = 192.09 MPa.
    expect(relativeTo(192.09, 200 * summary.loadFactor)).toBeLessThan(0.002);
    expect(summary.message).toMatch(/last found near pressure 192 MPa on inner/);
    expect(fields).toBe(kept.at(-1).fields);
    expect(relativeTo(-200 * summary.loadFactor * 100, summary.reactions.bottom[1])).toBeLessThan(1e-4);
  });

  test('chosen automatically give the answer of many steps', () => {
    // u(a) of the converged one-dimensional solution.
    expect(
      relativeTo(0.36231, valueAt(solveCase(cylinder({ history: undefined, nodes: { spacing: 4 } })), 'ux', [100, 0])),
    ).toBeLessThan(0.003);
  });

  test('that are elastic are scaled, not iterated', () => {
    const { steps } = solveCase(cylinder({})).summary;
    const elastic = steps.slice(1).filter(({ loadFactor }) => 190 * loadFactor < 100);
    expect(elastic.map(({ iterations }) => iterations)).toEqual(new Array(12).fill(0));
  });

  test('are cut back when the iteration limit is reached, and still land on the steps asked for', () => {
    const { summary } = solveCase(
      example('cylinder-hardening', {
        nodes: { spacing: 8 },
        history: [{ factor: 1, steps: 2 }],
        solver: { maxIterations: 22 },
      }),
    );
    expect(summary.status).toBe('complete');
    expect(summary.steps.length).toBeGreaterThan(2);
    expect(summary.steps.map(({ loadFactor }) => loadFactor)).toEqual(expect.arrayContaining([0.5, 1]));
  });

  test('that never converge leave no result, and blame the limit', () => {
    const { summary, fields } = solveCase(cylinder({ solver: { maxIterations: 1 } }));
    expect(summary).toMatchObject({ status: 'incomplete', loadFactor: 0, steps: [] });
    expect(summary.message).toMatch(/solver\.maxIterations/);
    expect(fields.ux.every((value) => value === 0)).toBe(true);
  });

  test('cross a yield plateau', () => {
    const points = [
      [0, 355],
      [0.02, 355],
      [0.05, 475],
    ].map(([plasticStrain, stress]) => ({ plasticStrain, stress }));
    const supports = [
      { on: 'block.left', ux: 0 },
      { at: [0, 0], uy: 0 },
    ];
    const bar = {
      analysis: 'plane-stress',
      geometry: block(40, 10),
      supports,
      loads: [{ on: 'block.right', traction: [395, 0] }],
      nodes: { spacing: 2 },
    };
    const solution = solveCase(part({ ...bar, material: { ...STEEL, plasticity: { type: 'table', points } } }));
    expect(relativeTo(40 * (0.03 + 395 / 210_000), valueAt(solution, 'ux', [40, 5]))).toBeLessThan(1e-4);
  });

  test('move a part rigidly, or leave it unloaded, without stress', () => {
    for (const ux of [0, 0.3]) {
      const { summary, fields } = solveCase(
        part({ geometry: block(10, 10), supports: [{ on: 'block.left', ux, uy: 0 }], nodes: { spacing: 1 } }),
      );
      expect(summary.status).toBe('complete');
      expect(summary.steps[0].maxMises.value).toBeLessThan(1e-4);
      expect(fields.ux.every((value) => Math.abs(value - ux) < 1e-8)).toBe(true);
    }
  });

  test('of a reversed load plot on the other side of zero', () => {
    const history = [
      { factor: 0.2, steps: 1 },
      { factor: -0.1, steps: 1 },
    ];
    const [{ x }] = runPlots(solveCase(cylinder({ history }))).find(({ id }) => id === 'load-displacement').series;
    expect(x[2] / x[1]).toBeCloseTo(-0.5, 5);
  });

  test('give the same result on one thread and on two', () => {
    const fields = (threads) =>
      solveCase(cylinder({ nodes: { spacing: 3 }, history: [{ factor: 0.8, steps: 2 }] }), { threads }).fields;
    expect(fields(1)).toEqual(fields(2));
  });

  test('stop when cancelled', () => {
    const cancelFlag = new Int32Array(new SharedArrayBuffer(4));
    expect(() => solveCase(cylinder({}), { cancelFlag, onStep: () => Atomics.store(cancelFlag, 0, 1) })).toThrow(
      CancelledError,
    );
  });
});

test.each([undefined, 1, 7])('a stage of %s steps closes in on a barrier in few attempts', (steps) => {
  const sizer = new StepSizer(steps, true);
  let attempts = 0;
  for (let isOver = false; !isOver; attempts++) {
    if (sizer.target() <= 0.6180339) sizer.accept(0.1);
    else isOver = !sizer.cutBack();
  }
  expect(0.6180339 - sizer.reached).toBeLessThan(1 / 2000);
  expect(attempts).toBeLessThan(30);
});
