import type { Point } from '../../src-shared/case/schema.ts';
import { boundsOf, type Scene } from './scene.ts';

export interface Size {
  width: number;
  height: number;
}

export interface Camera {
  /** The point of the part at the middle of the view. */
  centre: Point;
  pixelsPerUnit: number;
}

export interface View extends Camera, Size {}

export const LEGEND_WIDTH = 118;
const MARGIN = 18;

/** The whole part, as large as it can be and as near the middle as the legend allows. */
export function fitCamera({ mesh, reach = 0 }: Scene, { width, height }: Size): Camera {
  const part = boundsOf(mesh);
  const [across, up] = [part.width + 2 * reach, part.height + 2 * reach];
  const room = [Math.max(40, width - LEGEND_WIDTH - 2 * MARGIN), Math.max(40, height - 2 * MARGIN)];
  const pixelsPerUnit = Math.min(room[0] / across, room[1] / up);
  const overlap = Math.max(0, (across * pixelsPerUnit) / 2 + MARGIN + LEGEND_WIDTH - width / 2);
  return { centre: [part.centre[0] + overlap / pixelsPerUnit, part.centre[1]], pixelsPerUnit };
}

export function toScreen({ centre, pixelsPerUnit, width, height }: View, [x, y]: Point): Point {
  return [width / 2 + (x - centre[0]) * pixelsPerUnit, height / 2 - (y - centre[1]) * pixelsPerUnit];
}

export function toPart({ centre, pixelsPerUnit, width, height }: View, [x, y]: Point): Point {
  return [centre[0] + (x - width / 2) / pixelsPerUnit, centre[1] - (y - height / 2) / pixelsPerUnit];
}

/** Drops the digits of a point that are finer than `resolution`. */
export function roundedTo(resolution: number, [x, y]: Point): Point {
  const decimals = Math.min(15, Math.max(0, -Math.floor(Math.log10(resolution))));
  return [Number(x.toFixed(decimals)) + 0, Number(y.toFixed(decimals)) + 0];
}
