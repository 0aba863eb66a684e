export type Verdict = 'elastic' | 'elastic shakedown' | 'alternating plasticity' | 'ratcheting' | 'undecided';

/** What one cycle did to the part: the largest change at any node, from the cycle's start to its end. */
export interface CycleEvidence {
  /** Equivalent plastic strain gathered in the cycle, whatever its direction. */
  flow: number;
  /** The size of the change in the plastic strain tensor: what is left when forward and backward flow cancel. */
  drift: number;
  displacement: number;
}

/** A plastic strain below this share of the yield strain is the iteration's tolerance, and counts as none. */
export const NEGLIGIBLE = 1e-4;
/** A loop counts as closed when its drift is below this share of its flow. */
const CLOSED = 0.01;

/**
 * Whether the last three values have levelled out above zero. Values that still fall must be heading, by Aitken's
 * extrapolation, for a limit near the last one: a slow geometric decay looks level, but its limit is zero.
 */
export function isSteady(values: number[]): boolean {
  if (values.length < 3) return false;
  const [first, second, third] = values.slice(-3);
  const [earlierFall, laterFall] = [first - second, second - third];
  if (laterFall <= 0.002 * third) return earlierFall <= 0.05 * third;
  return laterFall < earlierFall && laterFall ** 2 / (earlierFall - laterFall) <= 0.1 * third;
}

/** `negligible` is a plastic strain. The first cycle starts from the virgin part, so it shows no trend. */
export function judgeCycles(cycles: CycleEvidence[], hasYielded: boolean, negligible: number): Verdict {
  const last = cycles.at(-1);
  if (!last) return 'undecided';
  if (!hasYielded) return 'elastic';
  if (last.flow <= negligible) return 'elastic shakedown';
  const steady = (key: keyof CycleEvidence): boolean => isSteady(cycles.slice(1).map((cycle) => cycle[key]));
  if (last.drift > negligible && steady('drift') && steady('displacement')) return 'ratcheting';
  const isFading = last.drift <= CLOSED * last.flow && !steady('drift');
  return steady('flow') && (last.drift <= negligible || isFading) ? 'alternating plasticity' : 'undecided';
}
