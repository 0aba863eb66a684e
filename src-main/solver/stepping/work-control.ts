import type { Levels } from '../../../src-shared/case/history.ts';
import type { Discretisation } from '../schemes/discretisation.ts';
import { addScaled, dot } from './vectors.ts';

export interface WorkControl {
  /** The scheme with its load factor as an unknown. No correction changes f · u, so the starting guess fixes it. */
  scheme: Discretisation;
  /** f, the nodal loads at factor 1. */
  load: Float64Array;
  /** K⁻¹ f */
  shape: Float64Array;
  factor(): number;
}

/**
 * Prescribing the work f · u, not the load, leaves a solution at and beyond collapse. Each iteration takes the factor λ
 * for which K⁻¹ f · r = 0. `levelsAt` must scale forces only.
 */
export function workControl(inner: Discretisation, levelsAt: (factor: number) => Levels): WorkControl {
  const [rest, load, shape] = [0, 1, 2].map(() => new Float64Array(inner.unknowns));
  inner.load(levelsAt(0), rest);
  inner.evaluate(rest, shape);
  inner.load(levelsAt(1), rest);
  inner.evaluate(rest, load);
  addScaled(load, -1, shape);
  inner.precondition(load, shape);
  const flexibility = dot(load, shape);
  let [factor, nextFactor] = [0, 0];

  const evaluate: Discretisation['evaluate'] = (u, residual) => {
    factor = nextFactor;
    inner.load(levelsAt(factor), u);
    const imbalance = inner.evaluate(u, residual);
    const change = -dot(shape, residual) / flexibility;
    addScaled(residual, change, load);
    if (Number.isFinite(change)) nextFactor = factor + change;
    return imbalance;
  };
  return { scheme: { ...inner, evaluate }, load, shape, factor: () => factor };
}
