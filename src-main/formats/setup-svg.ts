import type { Case, Point } from '../../src-shared/case/schema.ts';
import { textWidth } from '../../src-shared/drawing/text.ts';
import { curveLength } from '../../src-shared/geometry/measure.ts';
import { flatten, isNamed, pointAt, velocityAt, type Curve, type Edge, type Region } from '../../src-shared/region.ts';
import { UNITS } from '../../src-shared/units.ts';
import { fitView, type View } from './contour-image.ts';
import { figure, haloText, INK, outlineOf, PADDING, pathData, scaleBar } from './figure.ts';
import { markup, type Markup } from './markup.ts';

const [SUPPORT, LOAD] = ['#1f66b8', '#c4530c'];
const MARGIN = 52;
const ARROW = 16;
const SYMBOL_GAP = 24;
const MOST_LABELS = 24;

/** A place on the boundary with its outward normal, both in pixels. */
interface Station {
  at: Point;
  normal: Point;
}

function stationAt(curve: Curve, t: number, view: View): Station {
  const [dx, dy] = velocityAt(curve, t);
  const speed = Math.hypot(dx, dy);
  return { at: view.toPixel(pointAt(curve, t)), normal: [dy / speed, dx / speed] };
}

/** Evenly spread, however short the single edges are. */
function stationsOn(edges: Edge[], view: View): Station[] {
  const lengths = edges.map(({ curve }) => curveLength(curve) * view.scale);
  const total = lengths.reduce((sum, length) => sum + length, 0);
  const gap = total / Math.max(1, Math.round(total / SYMBOL_GAP));
  const stations: Station[] = [];
  let next = gap / 2;
  edges.forEach(({ curve }, i) => {
    for (; next < lengths[i]; next += gap) stations.push(stationAt(curve, next / lengths[i], view));
    next -= lengths[i];
  });
  return stations;
}

const placed = ([x, y]: Point, [dx, dy]: Point, shape: string, colour: string): Markup =>
  markup`<path transform="translate(${x.toFixed(1)},${y.toFixed(1)}) rotate(${((180 * Math.atan2(dy, dx)) / Math.PI).toFixed(1)})" d="${shape}" fill="${colour}" stroke="${colour}"/>`;

/** An arrow that stays outside the part: it ends on the edge when it pushes, and starts there when it pulls. */
function arrow({ at, normal }: Station, direction: Point): Markup {
  const start = direction[0] * normal[0] + direction[1] * normal[1] < 0 ? -ARROW : 0;
  const isAlong = Math.abs(direction[0] * normal[0] + direction[1] * normal[1]) < 0.3 * Math.hypot(...direction);
  const from: Point = isAlong ? [at[0] + 5 * normal[0], at[1] + 5 * normal[1]] : at;
  return placed(from, direction, `M${isAlong ? -ARROW / 2 : start},0h${ARROW}l-5,-2v4l5,-2`, LOAD);
}

/** A triangle for each held direction, pointing along it. */
function holds({ at, normal }: Station, ux?: number, uy?: number): Markup[] {
  const directions: Point[] = [];
  if (ux !== undefined) directions.push([normal[0] > 0 ? 1 : -1, 0]);
  if (uy !== undefined) directions.push([0, normal[1] < 0 ? -1 : 1]);
  return directions.map((direction) => placed(at, direction, 'M0,0l7,-3.5v7z', SUPPORT));
}

function labels(edges: Edge[], view: View): Markup[] {
  const named = Map.groupBy(
    edges.filter(({ name }) => name !== ''),
    ({ name }) => name,
  );
  const taken: { middle: Point; width: number }[] = [];
  return [...named].slice(0, MOST_LABELS).map(([name, group]) => {
    const { curve } = group.reduce((a, b) => (curveLength(b.curve) > curveLength(a.curve) ? b : a));
    const width = textWidth(name, 12);
    // On the material's side, where no symbol is, and as near the edge's middle as the other names allow.
    const places = [0.5, 0.75, 0.25, 0.9, 0.1].map((t): Point => {
      const { at, normal } = stationAt(curve, t, view);
      return [at[0] - (6 + width / 2) * normal[0], at[1] - 11 * normal[1]];
    });
    const isFree = ([x, y]: Point) =>
      taken.every(
        (other) => Math.abs(other.middle[0] - x) > (other.width + width) / 2 || Math.abs(other.middle[1] - y) > 14,
      );
    const middle = places.find(isFree) ?? places[0];
    taken.push({ middle, width });
    return haloText(middle, name, 'middle');
  });
}

/** The part with its named edges, supports and loads. */
export function setupSvg(problem: Case, region: Region, width = 720): Markup {
  const frameWidth = width - 2 * PADDING;
  const shape = (region.max[1] - region.min[1]) / (region.max[0] - region.min[0]);
  const height = Math.round(Math.min(0.48 * frameWidth, frameWidth * shape + MARGIN));
  const view = fitView(Float64Array.of(...region.min, ...region.max), frameWidth, height, MARGIN / 2);
  const edges = region.loops.flat();
  const edgesOf = (on: string | string[] | undefined) => edges.filter((edge) => isNamed(edge, on));
  const stressed = (list: Edge[], colour: string) =>
    markup`<path d="${pathData(
      list.map(({ curve }) => flatten(curve)),
      view,
    )}" fill="none" stroke="${colour}" stroke-width="2"/>`;
  const supports = problem.supports.map(({ on, at, ux, uy }) => {
    const stations: Station[] = at ? [{ at: view.toPixel(at), normal: [-1, 1] }] : stationsOn(edgesOf(on), view);
    return [stressed(edgesOf(on), SUPPORT), stations.map((station) => holds(station, ux, uy))];
  });
  const loads = problem.loads.map(({ on, pressure = 0, traction }) => {
    const direction = ({ normal }: Station): Point =>
      traction ? [traction[0], -traction[1]] : [-pressure * normal[0], -pressure * normal[1]];
    const stations = stationsOn(edgesOf(on), view).filter((station) => Math.hypot(...direction(station)) > 0);
    return [stressed(edgesOf(on), LOAD), stations.map((station) => arrow(station, direction(station)))];
  });
  const caption =
    'Each triangle holds the direction it points in. Arrows are loads. x runs to the right and y upwards.';
  return figure({ title: 'Part, supports and loads', caption, width, height: height + 20 }, [
    markup`<path d="${pathData(outlineOf(region), view)}" fill="#e9edf2" fill-rule="evenodd" stroke="${INK}"/>`,
    supports,
    loads,
    labels(edges, view),
    scaleBar(view, UNITS[problem.units].length),
  ]);
}
