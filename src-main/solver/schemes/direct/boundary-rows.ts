import { channelOf, type Levels } from '../../../../src-shared/case/history.ts';
import type { Case, Point } from '../../../../src-shared/case/schema.ts';
import { isNamed, listNames } from '../../../../src-shared/region.ts';
import type { Cloud } from '../../nodes/cloud.ts';
import type { StepState } from '../discretisation.ts';
import { linearShares, nodalLoad, segmentEndsOn, tractionOn } from '../edge-loads.ts';
import type { Collocation } from './matrix.ts';

/** The right-hand side of the ghosts' rows: a scaled displacement or a traction. */
export function boundaryValues(problem: Case, { ghosts, heldScales }: Collocation, levels: Levels): Float64Array {
  return heldScales.map((scale, row) => {
    const [{ edge, normal }, key] = [ghosts[row >> 1], row & 1 ? ('uy' as const) : ('ux' as const)];
    const support = problem.supports.find((candidate) => isNamed(edge, candidate.on) && candidate[key] !== undefined);
    if (!support) return tractionOn(problem, levels, edge, normal)[row & 1];
    return scale * (support[key] ?? 0) * levels[channelOf(problem, support)];
  });
}

/** Collocation has no nodal forces, so a reaction is ∫ σ·n dA less any load on that edge. It need not balance the loads. */
export function edgeForces(
  problem: Case,
  cloud: Cloud,
  levels: Levels,
  stress: Float64Array,
): Omit<StepState, 'fields'> {
  const shares = linearShares(problem, cloud);
  const edges = cloud.region.loops.flat();
  const reactions = new Map<string, Point>();
  const counted = new Set<number>();
  for (const support of problem.supports) {
    for (const name of listNames(support.on)) {
      const reaction = reactions.get(name) ?? [0, 0];
      reactions.set(name, reaction);
      for (const end of segmentEndsOn(cloud, name)) {
        const [area, ax, ay] = shares.subarray(3 * end, 3 * end + 3);
        const [sxx, syy, , sxy] = stress.subarray(4 * cloud.segments[end]);
        [support.ux, support.uy].forEach((value, c) => {
          if (value === undefined || counted.has(2 * end + c)) return;
          counted.add(2 * end + c);
          const applied =
            area * tractionOn(problem, levels, edges[cloud.segmentEdges[end >> 1]], [ax / area, ay / area])[c];
          reaction[c] += (c === 0 ? sxx * ax + sxy * ay : sxy * ax + syy * ay) - applied;
        });
      }
    }
  }
  const loads = problem.loads.map((load): Point => {
    const [{ resultant }, level] = [nodalLoad(load, cloud, shares), levels[channelOf(problem, load)]];
    return [level * resultant[0], level * resultant[1]];
  });
  return { reactions: Object.fromEntries(reactions), loads };
}
