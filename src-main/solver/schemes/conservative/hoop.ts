import type { Quadrature } from './quadrature.ts';

/** εθθ = ux / r at the midpoint of each pair of `ends`. On the axis, within `axisRadius`, its limit is ∂ux/∂x. */
export function addHoopStrain(
  ends: Uint32Array,
  points: Float64Array,
  axisRadius: number,
  u: Float64Array,
  strain: Float64Array,
): void {
  for (let k = 0; k < ends.length; k += 2) {
    strain[2 * k + 2] =
      points[k] > axisRadius ? (u[2 * ends[k]] + u[2 * ends[k + 1]]) / (2 * points[k]) : strain[2 * k];
  }
}

/** Each end of a side gains the radial force w σθθ φ / r, where w = 2πr · area and φ = ½. */
export function addHoopForces({ sides, pointAreas }: Quadrature, stress: Float64Array, forces: Float64Array): void {
  for (let point = 0; point < pointAreas.length; point++) {
    const force = Math.PI * pointAreas[point] * stress[4 * point + 2];
    forces[2 * sides[2 * point]] += force;
    forces[2 * sides[2 * point + 1]] += force;
  }
}
