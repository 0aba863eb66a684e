import { channelOf, type Levels } from '../../../../src-shared/case/history.ts';
import type { Case, Point, Support } from '../../../../src-shared/case/schema.ts';
import { isNamed, pointAt, type Edge, type Region } from '../../../../src-shared/region.ts';
import type { Pressures, ThickWall } from './thick-wall.ts';

/**
 * A case whose solution depends on the radius alone. A ring is a cylinder seen along its axis, or a sector of one;
 * a tube is a length of cylinder in an axisymmetric analysis.
 */
export interface RadialCase {
  shape: 'ring' | 'tube' | 'sphere';
  wall: ThickWall;
  centre: Point;
  /** There is no axial stress, rather than no axial strain. */
  hasFreeEnds: boolean;
  pressures(levels: Levels): Required<Pressures>;
}

export type RadialFrame = Pick<RadialCase, 'shape' | 'centre'>;

const TOLERANCE = 1e-6;

/** The vector to a point from the centre, or from the axis of a tube. */
export function radiusVector({ shape, centre }: RadialFrame, [x, y]: Point): Point {
  return shape === 'tube' ? [x, 0] : [x - centre[0], y - centre[1]];
}

/** Without the round-off that would put a node of the bore at 99.99999999999999. */
export const roundedRadius = (r: number): number => Number(r.toPrecision(13));

function frameOf(problem: Case, edges: Edge[], size: number): RadialFrame | null {
  const arc = edges.map(({ curve }) => curve).find((curve) => curve.kind === 'arc');
  if (problem.analysis !== 'axisymmetric') return arc ? { shape: 'ring', centre: arc.center } : null;
  if (!arc) return { shape: 'tube', centre: [0, 0] };
  return Math.abs(arc.center[0]) <= TOLERANCE * size ? { shape: 'sphere', centre: arc.center } : null;
}

const pointsOn = ({ curve }: Edge): Point[] => [0, 0.23, 0.5, 0.81, 1].map((t) => pointAt(curve, t));

/** The pressure on the edges for each channel, when it is the same on all of them. */
function uniformPressure(problem: Case, edges: Edge[]): number[] | null {
  const [first, ...rest] = edges.map((edge) => {
    const byChannel = new Array<number>(1 + problem.supports.length + problem.loads.length).fill(0);
    for (const load of problem.loads)
      if (isNamed(edge, load.on)) byChannel[channelOf(problem, load)] += load.pressure ?? 0;
    return byChannel;
  });
  return rest.every((other) => other.every((value, i) => value === first[i])) ? first : null;
}

/** Decides from the geometry, the supports and the loads whether the case is a thick wall under pressure. */
export function radialCase(problem: Case, region: Region): RadialCase | null {
  const edges = region.loops.flat();
  const frame = frameOf(problem, edges, region.size);
  if (!frame) return null;
  const isSmall = (length: number): boolean => Math.abs(length) <= TOLERANCE * region.size;
  const radius = (point: Point): number => roundedRadius(Math.hypot(...radiusVector(frame, point)));
  const radii = edges.flatMap(pointsOn).map(radius);
  const [a, b] = [radii.reduce((p, q) => Math.min(p, q)), radii.reduce((p, q) => Math.max(p, q))];
  const [inner, outer] = [a, b].map((r) => edges.filter((edge) => pointsOn(edge).every((p) => isSmall(radius(p) - r))));
  if (isSmall(a) || inner.length === 0 || outer.length === 0) return null;

  // Every other edge is a straight cut along a radius, held normal to itself as a plane of symmetry.
  const cuts = edges.filter((edge) => !inner.includes(edge) && !outer.includes(edge));
  const isStill = (points: Point[], axis: number): boolean =>
    points.every((point) => isSmall(radiusVector(frame, point)[axis]));
  const component = (support: Support, axis: number): number | undefined => (axis === 0 ? support.ux : support.uy);
  const isHeld = (edge: Edge): boolean =>
    [0, 1].some(
      (axis) =>
        isSmall(pointAt(edge.curve, 0)[axis] - pointAt(edge.curve, 1)[axis]) &&
        isStill(pointsOn(edge), axis) &&
        problem.supports.some((support) => isNamed(edge, support.on) && component(support, axis) === 0),
    );
  const isOnAxis = (edge: Edge): boolean => frame.shape === 'sphere' && isStill(pointsOn(edge), 0);
  const isTube = frame.shape === 'tube';
  const hasFreeEnds = isTube ? !cuts.every(isHeld) : problem.analysis === 'plane-stress';
  if (isTube) {
    const isRectangle = Math.abs(region.area / ((b - a) * (region.max[1] - region.min[1])) - 1) <= TOLERANCE;
    if (!isRectangle) return null;
  } else if (!cuts.every((edge) => isHeld(edge) || isOnAxis(edge))) return null;

  // No support may resist the radial motion, nor the shortening of a tube with a free end.
  const heldPoints = (support: Support): Point[] =>
    support.at ? [support.at] : edges.filter((edge) => isNamed(edge, support.on)).flatMap(pointsOn);
  const resists = (support: Support, axis: number): boolean =>
    component(support, axis) !== undefined && (component(support, axis) !== 0 || !isStill(heldPoints(support), axis));
  if (problem.supports.some((support) => resists(support, 0) || resists(support, 1))) return null;
  const heights = problem.supports.flatMap(heldPoints).map(([, y]) => y);
  if (isTube && hasFreeEnds && heights.some((y) => !isSmall(y - heights[0]))) return null;

  if (problem.loads.some((load) => load.traction || cuts.some((edge) => isNamed(edge, load.on)))) return null;
  const [inside, outside] = [uniformPressure(problem, inner), uniformPressure(problem, outer)];
  if (!inside || !outside) return null;
  const scaled = (byChannel: number[], levels: Levels): number =>
    levels.reduce((sum, level, i) => sum + level * byChannel[i], 0);
  return {
    shape: frame.shape,
    // A tube does not move axially at its centre's height.
    centre: isTube ? [0, heights[0] ?? 0] : frame.centre,
    wall: { a, b, material: problem.material },
    hasFreeEnds,
    pressures: (levels) => ({ inner: scaled(inside, levels), outer: scaled(outside, levels) }),
  };
}
