export function largest(vector: Float64Array): number {
  let most = 0;
  for (let i = 0; i < vector.length; i++) if (Math.abs(vector[i]) > most) most = Math.abs(vector[i]);
  return most;
}

export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** y += factor · x */
export function addScaled(y: Float64Array, factor: number, x: Float64Array): void {
  for (let i = 0; i < y.length; i++) y[i] += factor * x[i];
}
