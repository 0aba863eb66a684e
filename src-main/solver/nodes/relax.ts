import type { Domain } from './advancing-front.ts';
import type { PointSet } from './point-set.ts';

/** Collocation is far more sensitive to uneven nodes than a force balance, and slow enough to afford more sweeps. */
export const RELAXATION = { usual: { sweeps: 16, reach: 2 }, thorough: { sweeps: 60, reach: 2.5 } };

/** Neighbours are listed once, out to `reach` spacings. */
type Effort = typeof RELAXATION.usual;

/** Points push each other when closer than this many spacings. */
const REST = 1.35;
const MOST_NEIGHBOURS = 32;

/**
 * Evens out the `movable` points by repulsion: x += ¼ Σ (REST · h − d)₊ (x − xⱼ) / d. The others stay, and fence them in.
 * The quadtree is out of date afterwards.
 */
export function relax(points: PointSet, movable: Uint32Array, domain: Domain, { sweeps, reach }: Effort): void {
  const { coordinates, spacing } = points;
  const starts = new Uint32Array(movable.length + 1);
  const neighbours = new Uint32Array(MOST_NEIGHBOURS * movable.length);
  const nearBoundary: { point: number; x: number; y: number }[] = [];
  movable.forEach((point, m) => {
    const x = coordinates[2 * point];
    const y = coordinates[2 * point + 1];
    const count = Math.min(MOST_NEIGHBOURS, points.near(x, y, reach * spacing[point]));
    let filled = starts[m];
    let isNearBoundary = false;
    for (let k = 0; k < count; k++) {
      const other = points.found[k];
      isNearBoundary ||= other < domain.boundaryCount;
      if (other !== point) neighbours[filled++] = other;
    }
    starts[m + 1] = filled;
    if (isNearBoundary) nearBoundary.push({ point, x, y });
  });

  for (let sweep = 0; sweep < sweeps; sweep++) {
    domain.checkCancelled();
    repel(coordinates, spacing, movable, starts, neighbours);
  }
  for (const { point, x, y } of nearBoundary) {
    if (!domain.walls.contains(coordinates[2 * point], coordinates[2 * point + 1])) coordinates.set([x, y], 2 * point);
  }
}

function repel(
  coordinates: Float64Array,
  spacing: Float64Array,
  movable: Uint32Array,
  starts: Uint32Array,
  neighbours: Uint32Array,
): void {
  for (let m = 0; m < movable.length; m++) {
    const point = movable[m];
    const rest = REST * spacing[point];
    let pushX = 0;
    let pushY = 0;
    for (let k = starts[m]; k < starts[m + 1]; k++) {
      const dx = coordinates[2 * point] - coordinates[2 * neighbours[k]];
      const dy = coordinates[2 * point + 1] - coordinates[2 * neighbours[k] + 1];
      const squared = dx * dx + dy * dy;
      if (squared >= rest * rest) continue;
      const push = rest / Math.sqrt(squared) - 1;
      pushX += push * dx;
      pushY += push * dy;
    }
    coordinates[2 * point] += pushX / 4;
    coordinates[2 * point + 1] += pushY / 4;
  }
}
