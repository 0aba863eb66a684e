/** Uniform numbers in [0, 1) from a seed: a Weyl sequence through MurmurHash3's finaliser. */
export function seededRandom(seed: number): () => number {
  const mix = (value: number): number => {
    value = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
    value = Math.imul(value ^ (value >>> 13), 0xc2b2ae35);
    return (value ^ (value >>> 16)) >>> 0;
  };
  let state = mix(seed ^ mix(Math.floor(seed / 2 ** 32)));
  return () => mix((state = (state + 0x9e3779b9) | 0)) / 2 ** 32;
}
