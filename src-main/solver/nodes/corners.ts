import type { Case, Point } from '../../../src-shared/case/schema.ts';
import { isNamed, pointAt, velocityAt, type Curve, type Edge, type Region } from '../../../src-shared/region.ts';
import type { SingularPoint } from '../../../src-shared/results.ts';

const DEGREE = Math.PI / 180;

/** Where two edges meet. */
export interface Corner {
  at: Point;
  before: Edge;
  after: Edge;
  /** Radians to the left: negative when re-entrant. */
  turn: number;
}

export function outwardNormal(curve: Curve, t: number): Point {
  const [x, y] = velocityAt(curve, t);
  const speed = Math.hypot(x, y);
  return [y / speed, -x / speed];
}

export function corners(region: Region): Corner[] {
  return region.loops.flatMap((loop) =>
    loop.map((after, i) => {
      const before = loop[(i + loop.length - 1) % loop.length];
      const [[ax, ay], [bx, by]] = [velocityAt(before.curve, 1), velocityAt(after.curve, 0)];
      return { at: pointAt(after.curve, 0), before, after, turn: Math.atan2(ax * by - ay * bx, ax * bx + ay * by) };
    }),
  );
}

export const isReentrant = ({ turn }: Corner): boolean => turn < -20 * DEGREE;

/** In an axisymmetric part, points within this radius are on the axis. */
export const axisRadius = (region: Region): number => 1e-9 * region.size;

/** Whether the edge is held in x and in y. */
export function grip(problem: Case, edge: Edge): [boolean, boolean] {
  const supports = problem.supports.filter((support) => isNamed(edge, support.on));
  return [supports.some(({ ux }) => ux !== undefined), supports.some(({ uy }) => uy !== undefined)];
}

/**
 * A clamp is singular wherever it ends. A roller acts as a mirror, so its end is singular when the corner and its
 * image are re-entrant together, which is when the corner is blunter than a right angle.
 */
function endsSupport(problem: Case, { before, after, turn }: Corner): boolean {
  const [a, b] = [grip(problem, before), grip(problem, after)];
  if (a[0] === b[0] && a[1] === b[1]) return false;
  return turn < 85 * DEGREE || a.every(Boolean) || b.every(Boolean);
}

export function singularPoints(problem: Case, region: Region): Omit<SingularPoint, 'spacing'>[] {
  const points: Omit<SingularPoint, 'spacing'>[] = [];
  for (const corner of corners(region)) {
    if (isReentrant(corner)) points.push({ at: corner.at, kind: 're-entrant corner' });
    else if (endsSupport(problem, corner)) points.push({ at: corner.at, kind: 'end of a support' });
  }
  for (const { at } of problem.supports) if (at) points.push({ at, kind: 'point support' });
  return points;
}
