import type { Case } from '../../../src-shared/case/schema.ts';

/** The extent out of the plane at radius x: the thickness, or the full circumference. */
export function depthOf({ analysis, thickness = 1 }: Case): (x: number) => number {
  return analysis === 'axisymmetric' ? (x) => 2 * Math.PI * Math.max(0, x) : () => thickness;
}
