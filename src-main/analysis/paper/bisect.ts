/** The root of f between two values at which its signs differ, to rounding. */
export function bisect(f: (x: number) => number, low: number, high: number): number {
  const isNegativeAtLow = f(low) < 0;
  for (let halving = 0; halving < 60; halving++) {
    const middle = (low + high) / 2;
    if (f(middle) < 0 === isNegativeAtLow) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}
