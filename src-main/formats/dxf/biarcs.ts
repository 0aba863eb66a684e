import type { Point } from '../../../src-shared/case/schema.ts';
import { closestPoint } from '../../../src-shared/geometry/measure.ts';
import {
  angleBetween,
  distance,
  dot,
  midpoint,
  minus,
  norm,
  plus,
  polarAngle,
  times,
} from '../../../src-shared/geometry/vector.ts';
import { pointAt, velocityAt, type Curve } from '../../../src-shared/region.ts';
import type { Sample } from './nurbs.ts';

/** Directions that differ by less than this, in radians, are the same. */
const SAME_DIRECTION = 1e-5;
/** A biarc's ends point at most this far from its chord, in radians: a little more than a half circle's. */
const STEEPEST_END = 2;
/** Rounds of bisection that spread the error evenly over the arcs. */
const BALANCING_ROUNDS = 4;

const leftOf = ([x, y]: Point): Point => [-y, x];

/** The circular arc between two points that turns through `sweep`; a line when it hardly turns. */
export function arcBetween(from: Point, to: Point, sweep: number): Curve {
  if (Math.abs(sweep) < SAME_DIRECTION) return { kind: 'line', from, to };
  const center = plus(midpoint(from, to), times(leftOf(minus(to, from)), 0.5 / Math.tan(sweep / 2)));
  const spoke = minus(from, center);
  return { kind: 'arc', center, radii: [norm(spoke), norm(spoke)], rotation: 0, startAngle: polarAngle(spoke), sweep };
}

/** Two arcs with equal chords that meet both points, both directions and each other's; one, when that does it. */
function biarc(start: Sample, end: Sample): Curve[] {
  const chord = minus(end.at, start.at);
  const [alpha, beta] = [start, end].map(({ tangent }) => angleBetween(chord, tangent));
  if (Math.abs(alpha + beta) < SAME_DIRECTION) return [arcBetween(start.at, end.at, beta - alpha)];
  const rise = (alpha - beta) / 4;
  const joint = plus(midpoint(start.at, end.at), times(leftOf(chord), Math.tan(rise) / 2));
  return [arcBetween(start.at, joint, 2 * (rise - alpha)), arcBetween(joint, end.at, 2 * (beta + rise))];
}

/** Tells whether a point lies between the normals at the ends of a line or circular arc, and within the tolerance of it. */
function corridor(curve: Curve, tolerance: number): (p: Point) => boolean {
  if (curve.kind === 'line') return (p) => closestPoint(curve, p).distance <= tolerance;
  const [from, to, leaving, arriving] = [
    pointAt(curve, 0),
    pointAt(curve, 1),
    velocityAt(curve, 0),
    velocityAt(curve, 1),
  ];
  const slack = tolerance * norm(leaving) * 1e-3;
  return (p) =>
    Math.abs(distance(p, curve.center) - curve.radii[0]) <= tolerance &&
    dot(minus(p, from), leaving) >= -slack &&
    dot(minus(p, to), arriving) <= slack;
}

function fits(samples: Sample[], first: number, last: number, tolerance: number): boolean {
  const [start, end] = [samples[first], samples[last]];
  const chord = minus(end.at, start.at);
  if (norm(chord) === 0 || [start, end].some(({ tangent }) => Math.abs(angleBetween(chord, tangent)) > STEEPEST_END))
    return false;
  const corridors = biarc(start, end).map((arc) => corridor(arc, tolerance));
  for (let i = first + 1; i < last; i++) {
    if (!corridors.some((holds) => holds(samples[i].at))) return false;
  }
  return true;
}

/** The samples at which biarcs end, when each reaches as far as it can. */
function greedyStops(samples: Sample[], tolerance: number): number[] {
  const stops = [0];
  for (let first = 0; first < samples.length - 1; stops.push(first)) {
    let [good, bad] = [first + 1, samples.length];
    while (bad - good > 1) {
      const trial = Math.min(2 * good - first, bad === samples.length ? bad - 1 : (good + bad) >> 1);
      if (fits(samples, first, trial, tolerance)) good = trial;
      else bad = trial;
    }
    first = good;
  }
  return stops;
}

/** Few tangent-continuous arcs and lines that pass within the tolerance of the samples of a smooth curve. */
export function fitBiarcs(samples: Sample[], tolerance: number): Curve[] {
  let stops = greedyStops(samples, tolerance);
  // The tightest tolerance that needs no more arcs leaves no short one at the end.
  let [tight, loose] = [0, tolerance];
  for (let round = 0; round < BALANCING_ROUNDS && stops.length > 2; round++) {
    const trial = greedyStops(samples, (tight + loose) / 2);
    if (trial.length <= stops.length) [stops, loose] = [trial, (tight + loose) / 2];
    else tight = (tight + loose) / 2;
  }
  const ends = stops.map((stop) => samples[stop]);
  return ends.slice(1).flatMap((end, i) => (distance(ends[i].at, end.at) > 0 ? biarc(ends[i], end) : []));
}
