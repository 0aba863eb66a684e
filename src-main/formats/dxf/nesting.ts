import type { Point } from '../../../src-shared/case/schema.ts';
import { boundsOf, diagonal, extremePoints, indexBoxes, type Box } from '../../../src-shared/geometry/boxes.ts';
import { signedArea } from '../../../src-shared/geometry/curves.ts';
import { interiorTest } from '../../../src-shared/geometry/interior.ts';
import { distance } from '../../../src-shared/geometry/vector.ts';
import { pointAt, type Curve } from '../../../src-shared/region.ts';
import type { Loop } from './loops.ts';
import { exactStrokes, type Link } from './network.ts';
import type { Stroke } from './strokes.ts';

/** A closed loop, with the loops directly inside it. */
export interface Contour {
  links: Link[];
  strokes: Stroke[];
  curves: Curve[];
  area: number;
  box: Box;
  contains(p: Point): boolean;
  inner: Contour[];
  /** A point of each smaller loop that lies partly inside and partly outside. */
  crossedAt: Point[];
  /** How many more times it was drawn. */
  copies: number;
}

/** A loop thinner than this share of its size is a stroke drawn twice. */
const SLIVER = 1e-4;

function contourOf({ links, path }: Loop, vertices: Point[]): Contour {
  const strokes = path.flatMap((link) => exactStrokes(link, vertices));
  const curves = strokes.map(({ curve }) => curve);
  let test: ((p: Point) => boolean) | undefined;
  const contains = (p: Point): boolean => (test ??= interiorTest([curves]))(p);
  return {
    links,
    strokes,
    curves,
    area: Math.abs(signedArea(curves)),
    box: boundsOf(curves),
    contains,
    inner: [],
    crossedAt: [],
    copies: 0,
  };
}

/** Whether two loops are one, drawn twice in ways that differ by rounding, as a spline and a polyline of it do. */
function isCopy(a: Contour, b: Contour): boolean {
  const slack = 2 * SLIVER * diagonal(a.box);
  const isSameBox = distance(a.box.min, b.box.min) <= slack && distance(a.box.max, b.box.max) <= slack;
  return isSameBox && Math.abs(a.area - b.area) <= slack * diagonal(a.box);
}

/** The outermost loops, largest first, each holding those inside it. */
export function nestLoops(loops: Loop[], vertices: Point[]): Contour[] {
  const contours = loops.map((loop) => contourOf(loop, vertices));
  const isThick = ({ area, curves, box }: Contour): boolean => curves.length > 3 || area > SLIVER * diagonal(box) ** 2;
  const sorted = contours.filter(isThick).sort((a, b) => b.area - a.area);
  const near = indexBoxes(sorted.map(({ box }) => box));
  const copies = new Set<Contour>();
  return sorted.filter((contour, i) => {
    const probes = contour.curves.flatMap((curve) => [
      pointAt(curve, 0.3),
      pointAt(curve, 0.8),
      ...extremePoints(curve),
    ]);
    const larger = near(contour.box).filter((j) => j < i);
    for (const host of larger.sort((a, b) => b - a).map((j) => sorted[j])) {
      if (copies.has(host)) continue;
      if (isCopy(host, contour)) {
        host.copies++;
        copies.add(contour);
        return false;
      }
      const inside = probes.filter(host.contains);
      if (inside.length === probes.length) {
        host.inner.push(contour);
        return false;
      }
      if (inside.length > 1) host.crossedAt.push(inside[0]);
    }
    return true;
  });
}

export const netArea = ({ area, inner }: Contour): number => inner.reduce((rest, hole) => rest - hole.area, area);

/** Loops are outlines and holes by turns: what lies in a hole is another part. Largest first. */
export function partsAmong(outermost: Contour[]): Contour[] {
  const parts = [...outermost];
  for (const part of parts) for (const hole of part.inner) for (const island of hole.inner) parts.push(island);
  return parts
    .map((part) => ({ part, area: netArea(part) }))
    .sort((a, b) => b.area - a.area)
    .map(({ part }) => part);
}
