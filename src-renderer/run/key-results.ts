import type { RunDetail } from '../../src-shared/history.ts';
import type { StepSummary } from '../../src-shared/results.ts';
import { formatNumber, formatQuantity } from '../../src-shared/units.ts';
import { formatCount } from '../history/wording.ts';

export interface Fact {
  label: string;
  value: string;
}

export function stepResults({ case: { units, material } }: RunDetail, step: StepSummary): Fact[] {
  const plastic = [
    { label: 'Max plastic strain', value: formatNumber(step.maxPeeq.value) },
    { label: 'Yielded area', value: `${formatNumber(100 * step.plasticFraction, 3)} %` },
  ];
  return [
    { label: 'Load factor', value: formatNumber(step.loadFactor) },
    { label: 'Max von Mises stress', value: formatQuantity(step.maxMises.value, 'stress', units) },
    { label: 'Max displacement', value: formatQuantity(step.maxDisplacement.value, 'length', units) },
    ...(material.plasticity ? plastic : []),
  ];
}

export function solveFacts({ summary }: RunDetail): Fact[] {
  const work = `${formatCount(summary.iterations)}${summary.seconds > 0 ? `, in ${formatNumber(summary.seconds, summary.seconds < 10 ? 2 : 3)} s` : ''}`;
  const scheme = { label: 'Scheme', value: summary.scheme };
  if (summary.nodes === 0) return [scheme];
  return [scheme, { label: 'Nodes', value: formatCount(summary.nodes) }, { label: 'Iterations', value: work }];
}

export const estimatedError = ({ summary }: RunDetail): Fact[] =>
  summary.estimatedError === undefined
    ? []
    : [{ label: 'Estimated stress error', value: `${formatNumber(100 * summary.estimatedError, 2)} %` }];
