import { firstRise, fitLine, largest, type Line } from './series.ts';

/** strain = toe + stress / slope. */
export interface ElasticLine {
  slope: number;
  toe: number;
  /** The noise of the strain. */
  scatter: number;
  /** The stresses between which it was fitted. */
  range: [number, number];
}

export const PROOF_STRAIN = 0.002;
const FEWEST_ROWS = 5;

export const offsetsFrom = ({ slope, toe }: ElasticLine, stress: number[], strain: number[]): number[] =>
  strain.map((value, i) => value - toe - stress[i] / slope);

/** Where the offset from the elastic line last passes 0.2 %. Undefined when it never does. */
export function proofStressOf(stress: number[], offsets: number[]): number | undefined {
  const below = offsets.findLastIndex((offset) => offset < PROOF_STRAIN);
  const above = offsets.findIndex((offset, i) => i > below && offset >= PROOF_STRAIN);
  if (below < 0 || above < 0) return undefined;
  const share = (PROOF_STRAIN - offsets[below]) / (offsets[above] - offsets[below]);
  return stress[below] + share * (stress[above] - stress[below]);
}

/**
 * The stiffest of the stretches that span 30 % of `reference`, from 10–40 % upwards: slack below them and yielding
 * above can only soften the curve. Strain is fitted on stress, because the noise is in the strain, and a stretch must
 * beat a lower one by more than its own uncertainty.
 */
function stiffestStretch(stress: number[], strain: number[], reference: number): ElasticLine | undefined {
  let best: { fit: Line; range: [number, number] } | undefined;
  const compliance = ({ slope, slopeError }: Line): number => slope + 3 * slopeError;
  for (const width of [0.3, 0.5, 0.7]) {
    for (let low = 0.1; low + width < 0.91; low += 0.05) {
      const [from, to] = firstRise(stress, low * reference, (low + width) * reference);
      if (to - from < FEWEST_ROWS || stress[to - 1] - stress[from] < 0.5 * width * reference) continue;
      const fit = fitLine(stress.slice(from, to), strain.slice(from, to));
      if (!(fit.slope > 0) || (best && compliance(fit) >= compliance(best.fit))) continue;
      best = { fit, range: [stress[from], stress[to - 1]] };
    }
  }
  return best && { slope: 1 / best.fit.slope, toe: best.fit.intercept, scatter: best.fit.scatter, range: best.range };
}

/** For a table with few rows in the elastic range: the steepest chord that spans a tenth of the peak or more. */
function steepestChord(stress: number[], strain: number[]): ElasticLine | undefined {
  const span = 0.1 * largest(stress);
  let best: ElasticLine | undefined;
  for (let i = 0, j = 0; i < stress.length; i++) {
    while (j < stress.length && !(stress[j] >= stress[i] + span && j > i)) j++;
    const slope = (stress[j] - stress[i]) / (strain[j] - strain[i]);
    if (!(slope > (best?.slope ?? 0)) || slope === Infinity) continue;
    best = { slope, toe: strain[i] - stress[i] / slope, scatter: 0, range: [stress[i], stress[j]] };
  }
  return best;
}

/** The rows end at the peak. The stretches are placed by the peak at first, and then by the proof stress. */
export function findElasticLine(stress: number[], strain: number[]): ElasticLine | undefined {
  const chord = steepestChord(stress, strain);
  let line = stiffestStretch(stress, strain, largest(stress)) ?? chord;
  for (let pass = 0; pass < 3 && line; pass++) {
    const proof = proofStressOf(stress, offsetsFrom(line, stress, strain));
    if (proof) line = stiffestStretch(stress, strain, proof) ?? line;
  }
  // With sparse rows, the only stretches that hold enough of them lie past yield.
  const liesPastYield = line && chord && line.range[0] >= chord.range[1] && chord.slope > 2 * line.slope;
  return liesPastYield && stress.indexOf(chord.range[1]) < 2 * FEWEST_ROWS ? chord : line;
}
