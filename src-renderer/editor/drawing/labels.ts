import type { Case, Point } from '../../../src-shared/case/schema.ts';
import { curveLength } from '../../../src-shared/geometry/measure.ts';
import { plus, times } from '../../../src-shared/geometry/vector.ts';
import { isNamed, type Edge } from '../../../src-shared/region.ts';
import { formatPoint, formatQuantity, UNITS } from '../../../src-shared/units.ts';
import { ARROW, stationAt } from './glyphs.ts';
import type { Viewport } from './viewport.ts';

export interface Label {
  text: string;
  kind: 'name' | 'load' | 'support';
  /** Its middle, in pixels. */
  at: Point;
  halfWidth: number;
}

const HALF_HEIGHT = 7;
const HALF_LETTER = 3.1;
const MOST_NAMES = 200;

/** The sizes of loads and movements outside the part, and the edges' names inside. One that finds no room is left out. */
export function labelsOf(view: Viewport, { loads, supports, units }: Case, edges: Edge[]): Label[] {
  const labels: Label[] = [];
  const isFree = ({ at: [x, y], halfWidth }: Label): boolean =>
    labels.every(
      ({ at, halfWidth: other }) => Math.abs(at[0] - x) > halfWidth + other || Math.abs(at[1] - y) > 2 * HALF_HEIGHT,
    );

  function place(text: string, kind: Label['kind'], on: Edge[]): void {
    const lengths = on.map(({ curve }) => curveLength(curve) * view.scale);
    const total = lengths.reduce((sum, length) => sum + length, 0);
    if (total < (kind === 'name' ? 18 : 1)) return;
    const halfWidth = HALF_LETTER * text.length;
    const longest = on[lengths.indexOf(Math.max(...lengths))];
    const candidates = [0.5, 0.25, 0.75].map((t): Label => {
      const { at, outward, room } = stationAt(view, longest, t);
      const extent = Math.abs(outward[0]) * halfWidth + Math.abs(outward[1]) * HALF_HEIGHT + 7;
      const isInside = kind === 'name' || room < ARROW;
      return { text, kind, halfWidth, at: plus(at, times(outward, isInside ? -extent : extent + room)) };
    });
    labels.push(...candidates.filter(isFree).slice(0, 1));
  }

  for (const { on, pressure = 0, traction } of loads) {
    const text = traction
      ? `${formatPoint(traction, 4)} ${UNITS[units].stress}`
      : formatQuantity(pressure, 'stress', units);
    place(
      text,
      'load',
      edges.filter((edge) => isNamed(edge, on)),
    );
  }
  for (const { on, ux, uy } of supports) {
    const moves = Object.entries({ ux, uy }).flatMap(([key, value]) =>
      value ? `${key} = ${formatQuantity(value, 'length', units)}` : [],
    );
    if (moves.length > 0)
      place(
        moves.join(', '),
        'support',
        edges.filter((edge) => isNamed(edge, on)),
      );
  }
  for (const [name, named] of [...Map.groupBy(edges, (edge) => edge.name)].slice(0, MOST_NAMES)) {
    if (name) place(name.length > 24 ? `${name.slice(0, 23)}…` : name, 'name', named);
  }
  return labels;
}
