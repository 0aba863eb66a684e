import { channelOf, type Levels } from '../../../src-shared/case/history.ts';
import type { Case, Load, Point } from '../../../src-shared/case/schema.ts';
import { isNamed, velocityAt, type Edge } from '../../../src-shared/region.ts';
import type { Mesh } from '../../../src-shared/results.ts';
import type { Cloud } from '../nodes/cloud.ts';
import { depthOf } from './depth.ts';

/** For each end of each boundary segment, with N its shape function: ∫ N dA, then x and y of ∫ N n dA. */
export type SurfaceShares = Float64Array;

/** A load at factor 1, as forces on nodes. A node may be listed twice. */
export interface NodalLoad {
  nodes: number[];
  forces: Point[];
  resultant: Point;
}

/** Shares for straight segments. Areas are those of the true curve, so that a traction's resultant is exact. */
export function linearShares(problem: Case, cloud: Cloud): SurfaceShares {
  const { coordinates, segments, segmentEdges, segmentParameters } = cloud;
  const [edges, depth] = [cloud.region.loops.flat(), depthOf(problem)];
  const shares = new Float64Array(3 * segments.length);
  segmentEdges.forEach((edge, s) => {
    const [a, b, t0, t1] = [
      segments[2 * s],
      segments[2 * s + 1],
      segmentParameters[2 * s],
      segmentParameters[2 * s + 1],
    ];
    const speed = (t: number): number => Math.hypot(...velocityAt(edges[edge].curve, t));
    const length = ((t1 - t0) * (speed(t0) + 4 * speed((t0 + t1) / 2) + speed(t1))) / 6;
    const outward = [coordinates[2 * b + 1] - coordinates[2 * a + 1], coordinates[2 * a] - coordinates[2 * b]];
    for (const [end, own, other] of [
      [0, a, b],
      [1, b, a],
    ]) {
      const share = (2 * depth(coordinates[2 * own]) + depth(coordinates[2 * other])) / 6;
      shares.set([share * length, share * outward[0], share * outward[1]], 6 * s + 3 * end);
    }
  });
  return shares;
}

/** The places in `mesh.segments` that lie on the named edges. */
export function segmentEndsOn({ region, segmentEdges }: Mesh, on: string | string[] | undefined): number[] {
  const isOn = region.loops.flat().map((edge) => isNamed(edge, on));
  const ends: number[] = [];
  for (let s = 0; s < segmentEdges.length; s++) if (isOn[segmentEdges[s]]) ends.push(2 * s, 2 * s + 1);
  return ends;
}

/** The traction that all the loads put on an edge, where its outward normal is as given. */
export function tractionOn(problem: Case, levels: Levels, edge: Edge, normal: Point): Point {
  const sum: Point = [0, 0];
  for (const load of problem.loads) {
    if (!isNamed(edge, load.on)) continue;
    const level = levels[channelOf(problem, load)];
    for (const c of [0, 1]) sum[c] += level * ((load.traction?.[c] ?? 0) - (load.pressure ?? 0) * normal[c]);
  }
  return sum;
}

export function nodalLoad({ on, pressure = 0, traction = [0, 0] }: Load, mesh: Mesh, shares: SurfaceShares): NodalLoad {
  const ends = segmentEndsOn(mesh, on);
  const forces = ends.map((end): Point => [
    traction[0] * shares[3 * end] - pressure * shares[3 * end + 1],
    traction[1] * shares[3 * end] - pressure * shares[3 * end + 2],
  ]);
  const resultant = forces.reduce((sum, force) => [sum[0] + force[0], sum[1] + force[1]], [0, 0]);
  return { nodes: ends.map((end) => mesh.segments[end]), forces, resultant };
}
