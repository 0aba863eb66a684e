import type { PathEdge, Point, Shape } from '../case/schema.ts';
import { boxAround, diagonal } from '../geometry/boxes.ts';
import { cross, distance, dot, minus, norm, plus, polarAngle, times, wrapAngle } from '../geometry/vector.ts';

export type Path = Extract<Shape, { type: 'path' }>;

/** Directions this close, in radians, are the same. Typed coordinates are rounded. */
export const ANGLE_TOLERANCE = 1e-3;

export const unit = (vector: Point): Point => times(vector, 1 / norm(vector));
export const areParallel = (a: Point, b: Point): boolean => Math.abs(cross(unit(a), unit(b))) < ANGLE_TOLERANCE;

/** A closed path as corners and edges, where edge i runs from corner i to corner i + 1. Indices wrap round. */
export class Linkage {
  readonly path: Path;
  readonly count: number;
  /** Lengths closer than this are equal. */
  readonly tolerance: number;

  constructor(path: Path) {
    this.path = path;
    this.count = path.edges.length;
    this.tolerance = 1e-6 * diagonal(boxAround(path.edges.flatMap(({ to, center }) => [to, center ?? to])));
  }

  wrap(i: number): number {
    return ((i % this.count) + this.count) % this.count;
  }

  edge(i: number): PathEdge {
    return this.path.edges[this.wrap(i)];
  }

  corner(i: number): Point {
    return this.edge(i - 1).to;
  }

  moveCorner(i: number, to: Point): void {
    this.edge(i - 1).to = [...to];
    if (this.wrap(i) === 0) this.path.start = [...to];
  }

  isLine(i: number): boolean {
    return !this.edge(i).center;
  }

  /** Of a circular arc. */
  circle(i: number): { center: Point; radius: number } | undefined {
    const { center, radii, to } = this.edge(i);
    return center && !radii ? { center, radius: distance(center, to) } : undefined;
  }

  chord(i: number): Point {
    return minus(this.corner(i + 1), this.corner(i));
  }

  /** The direction of edge i, up to its sign, at one of its ends. */
  direction(i: number, at: Point): Point {
    const { center } = this.edge(i);
    return center ? [center[1] - at[1], at[0] - center[0]] : this.chord(i);
  }

  /** Whether the edges that meet at corner i are tangent there. */
  isSmooth(i: number): boolean {
    return areParallel(this.direction(i - 1, this.corner(i)), this.direction(i, this.corner(i)));
  }

  /** The angle that arc i turns through. */
  sweep(i: number): number {
    const { center = [0, 0], turn } = this.edge(i);
    const [from, to] = [i, i + 1].map((corner) => polarAngle(minus(this.corner(corner), center)));
    return wrapAngle(turn === 'ccw' ? to - from : from - to);
  }
}

/** Where two lines, each a point and a direction, cross. */
export const lineCrossing = (p: Point, u: Point, q: Point, v: Point): Point =>
  plus(p, times(u, cross(minus(q, p), v) / cross(u, v)));

/** Where a line crosses a circle, on the same side of the centre as `near`. NaN when it misses. */
export function circleCrossing(p: Point, direction: Point, center: Point, radius: number, near: Point): Point {
  const u = unit(direction);
  const foot = plus(p, times(u, dot(minus(center, p), u)));
  const halfChord = Math.sqrt(radius ** 2 - distance(foot, center) ** 2);
  return plus(foot, times(u, dot(minus(near, center), u) < 0 ? -halfChord : halfChord));
}
