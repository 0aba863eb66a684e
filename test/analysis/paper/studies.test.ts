import { describe, expect, it } from 'vitest';
import { cellOf, columnOf, partOf } from '../../../scripts/verify/report-cells.ts';
import { studyRunner } from '../../../scripts/verify/study-runner.ts';
import { convergenceTask, fittedOrder } from '../../../src-main/analysis/paper/convergence.ts';
import { hill } from '../../../src-main/analysis/paper/exact/closed-forms.ts';
import { frontTask } from '../../../src-main/analysis/paper/front-study.ts';
import { loadStepsTask } from '../../../src-main/analysis/paper/load-steps.ts';
import { estimateFront, hoopAt, plasticFront } from '../../../src-main/analysis/paper/plastic-front.ts';
import { evenlySpaced, profilesTask } from '../../../src-main/analysis/paper/profiles.ts';
import { paperWall } from '../../../src-main/analysis/paper/published.ts';
import { withNodeCount } from '../../../src-main/analysis/paper/resolution.ts';
import { eigenvalues, spectrumTask } from '../../../src-main/analysis/paper/spectrum.ts';
import type { Shape } from '../../../src-shared/case/schema.ts';
import { example } from '../../support/cases.ts';
import { quarterRing, tube } from '../../support/walls.ts';

// `npm run verify -- --quick` checks the studies on the paper's own cases. These are other cases, and the edges.
const { run, solve } = studyRunner();
const coarsePlate = example('plate-hole-strain', {
  nodes: { spacing: 8, refine: [{ on: 'hole', spacing: 1 }] },
  history: [{ factor: 0.8, steps: 2 }],
});

describe('the plastic front', () => {
  it("recovers Hill's front and constants, whose hoop stress the fit can take exactly", () => {
    const { at, front } = hill(paperWall('perfect'), 170);
    const samples = evenlySpaced(100, 200, 51).map((r) => ({
      r,
      angle: 0,
      hoop: at(r).stt,
      isPlastic: r < (front ?? 0),
    }));
    const estimate = estimateFront(samples, 2);
    expect(estimate?.radius).toBeCloseTo(front ?? 0, 5);
    // σθ = k (1 + c²/b² − 2 ln c − 2 ln(1/r)), with k = σy/√3.
    expect(estimate?.fits?.plastic[2]).toBeCloseTo((-2 * 240) / Math.sqrt(3), 4);
    expect(hoopAt(estimate?.fits?.elastic ?? [0, 0, 0, 0], 190)).toBeCloseTo(at(190).stt, 6);
  });

  it('is found about a bore that is not at the origin, in every segment', () => {
    const problem = example('cylinder-hardening', {
      geometry: quarterRing(100, 200, [-500, 70]),
      history: [{ factor: 1, steps: 5 }],
    });
    const report = run(frontTask, { case: problem, spacing: 3, segments: 6 });
    const segments = partOf(report.tables, 'front-segments');
    expect(columnOf(segments, 'Angle').map((angle) => Number(angle.toFixed(6)))).toEqual([
      7.5, 22.5, 37.5, 52.5, 67.5, 82.5,
    ]);
    // 149.41 is the radial solution's.
    for (const c of columnOf(segments, 'Front c')) expect(Math.abs(c - 149.41)).toBeLessThan(0.5);
  });

  it('is not claimed for a plate that yields beside its hole, nor for an elastic part', () => {
    expect(solve(coarsePlate).summary.steps.at(-1)?.maxPeeq.value).toBeGreaterThan(0);
    expect(plasticFront(solve(coarsePlate))).toBeNull();
    expect(run(frontTask, { case: coarsePlate }).findings[0]).toMatch(/no circular front/);
    expect(run(frontTask, { paperCase: 'elastic', spacing: 10 }).findings[0]).toMatch(/nothing has yielded/);
  });
});

describe('radial profiles', () => {
  it.each([
    [
      'a plastic sphere',
      example('sphere-axisymmetric', { history: [{ factor: 1, steps: 4 }] }),
      'Elastic-plastic sphere',
    ],
    ['a tube with a free end', tube({ supports: [{ on: 'wall.top', uy: 0 }] }), 'Lamé'],
    ['a disc', example('cylinder-elastic', { analysis: 'plane-stress' }), 'Lamé'],
    [
      'a released cylinder',
      example('cylinder-autofrettage', { history: [{ factor: 1, steps: 4 }, { factor: 0.5 }] }),
      'Radial von Mises',
    ],
  ])('agree with the known solution of %s', (_, problem, name) => {
    const report = run(profilesTask, { case: problem, spacing: 5 });
    expect(report.plots[0].series.map(({ label }) => label)).toEqual([name, 'conservative', 'fem']);
    for (const scheme of ['conservative', 'fem']) {
      expect(cellOf(report, 'errors', 'Displacement, L2', scheme)).toBeLessThan(0.3);
      expect(cellOf(report, 'errors', 'Stress, L2', scheme)).toBeLessThan(1);
    }
  });

  it('show an earlier load step against the solution at that step', () => {
    const report = run(profilesTask, { paperCase: 'hardening', spacing: 8, step: 4 });
    expect(cellOf(report, 'profiles', 'Radial stress σr', 'Lamé')).toBeCloseTo((-175 * 5) / 25, 9);
    expect(cellOf(report, 'errors', 'Displacement, L2', 'fem')).toBeLessThan(0.1);
  });

  it('refuse a part that is not a thick wall', () => {
    expect(() => run(profilesTask, { case: coarsePlate })).toThrow(/cylinder or a sphere/);
  });
});

describe('convergence', () => {
  it('fits the order, and none to rounding errors', () => {
    const levels = (size: number) =>
      [4, 2, 1].map((h) => ({ spacing: h, errors: [0.5, 2].map((c) => size * c * h ** 1.5) }));
    expect(fittedOrder(levels(1e-3))).toBeCloseTo(1.5, 12);
    expect(fittedOrder(levels(1e-14))).toBeNull();
  });

  it('measures a part with no closed form against a finer run, with its refinement scaled too', () => {
    const report = run(convergenceTask, { case: { ...coarsePlate, history: [{ factor: 0.2 }] }, levels: 3, seeds: 2 });
    const [coarse, , fine] = columnOf(partOf(report.tables, 'convergence'), 'Nodes');
    expect(report.findings[0]).toMatch(/against the finest run/);
    expect(fine / coarse).toBeGreaterThan(2);
    expect(cellOf(report, 'orders', 'Stress')).toBeGreaterThan(1);
  });

  it('scales an automatic spacing to a node count', () => {
    const problem = withNodeCount({ ...coarsePlate, nodes: undefined, history: [{ factor: 0.1 }] }, 1500);
    expect(Math.abs(solve(problem).summary.nodes / 1500 - 1)).toBeLessThan(0.15);
  });

  it('is incomplete, with no figures, past collapse', () => {
    const problem = example('cylinder-perfect', { history: [{ factor: 1.2, steps: 2 }], nodes: { spacing: 20 } });
    expect(run(convergenceTask, { case: problem, levels: 2, seeds: 1 })).toMatchObject({
      status: 'incomplete',
      plots: [],
    });
  });
});

it('finds the effect of load steps that the radial solution has', () => {
  const report = run(loadStepsTask, { spacing: 8, counts: [10, 1] });
  const [computed, exact] = partOf(report.plots, 'steps-displacement').series.map(
    ({ y }) => Number(y[0]) - Number(y[1]),
  );
  expect(computed / exact).toBeCloseTo(1, 0);
  expect(partOf(report.plots, 'residuals').title).toMatch(/step 6 of 10/);
});

describe('the spectrum', () => {
  it('has the eigenvalues of a scaled rotation', () => {
    const matrix = {
      rowStarts: Uint32Array.of(0, 2, 4),
      columns: Uint32Array.of(1, 0, 0, 1),
      values: Float64Array.of(-4, 3, 4, 3),
    };
    expect(eigenvalues(matrix)).toEqual({ real: [3, 3], imaginary: [4, -4] });
  });

  it('refuses a part whose small features need too many nodes for a dense matrix', () => {
    const cuts = [20, 40, 60, 80].flatMap((x) =>
      [20, 40, 60, 80].map((y): Shape => ({ type: 'circle', center: [x, y], radius: 0.5 })),
    );
    const sieve = { ...coarsePlate, geometry: { ...coarsePlate.geometry, cuts } };
    expect(() => run(spectrumTask, { case: sieve, counts: [100] })).toThrow(/limited to 800/);
  });
});
