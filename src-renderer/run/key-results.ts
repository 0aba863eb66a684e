import type { RunDetail } from '../../src-shared/history.ts';
import type { StepSummary } from '../../src-shared/results.ts';
import { formatNumber, formatQuantity } from '../../src-shared/units.ts';
import { formatCount } from '../history/wording.ts';
import type { Shown } from './frames.ts';

export interface Fact {
  label: string;
  value: string;
  /** The field that shows where. */
  shown?: Shown;
}

/** Yielding began somewhere within a step, so only that step's two ends are known. */
function firstYield(steps: StepSummary[], { index }: StepSummary): Fact[] {
  const first = steps.findIndex((step) => step.maxPeeq.value > 0);
  if (first < 0 || first > index) return [];
  const [from, to] = [steps[first - 1]?.loadFactor ?? 0, steps[first].loadFactor].map((factor) =>
    formatNumber(factor, 3),
  );
  return [{ label: 'First yield', value: from === to ? `in step ${first + 1}` : `factor ${from} to ${to}` }];
}

export function stepResults({ case: { units, material }, summary }: RunDetail, step: StepSummary): Fact[] {
  const plastic: Fact[] = [
    { label: 'Max plastic strain', value: formatNumber(step.maxPeeq.value), shown: 'peeq' },
    { label: 'Yielded area', value: `${formatNumber(100 * step.plasticFraction, 3)} %`, shown: 'plastic' },
    ...firstYield(summary.steps, step),
  ];
  return [
    { label: 'Load factor', value: formatNumber(step.loadFactor) },
    { label: 'Max von Mises stress', value: formatQuantity(step.maxMises.value, 'stress', units), shown: 'mises' },
    { label: 'Max displacement', value: formatQuantity(step.maxDisplacement.value, 'length', units), shown: 'u' },
    ...(material.plasticity ? plastic : []),
  ];
}

export function solveFacts({ case: { analysis }, summary }: RunDetail): Fact[] {
  const work = `${formatCount(summary.iterations)}${summary.seconds > 0 ? `, in ${formatNumber(summary.seconds, summary.seconds < 10 ? 2 : 3)} s` : ''}`;
  const method = [
    { label: 'Analysis', value: analysis.replace('-', ' ') },
    { label: 'Scheme', value: summary.scheme },
  ];
  if (summary.nodes === 0) return method;
  return [...method, { label: 'Nodes', value: formatCount(summary.nodes) }, { label: 'Iterations', value: work }];
}

/** It is made at the last step only. */
export const estimatedError = ({ summary, hasErrorMap }: RunDetail, { index }: StepSummary): Fact[] =>
  summary.estimatedError === undefined || index < summary.steps.length - 1
    ? []
    : [
        {
          label: 'Estimated stress error',
          value: `${formatNumber(100 * summary.estimatedError, 2)} %`,
          shown: hasErrorMap ? 'error' : undefined,
        },
      ];
