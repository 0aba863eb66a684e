import type { Peak, Solution } from '../../src-shared/results.ts';
import { formatNumber, formatPoint, formatQuantity, type Quantity } from '../../src-shared/units.ts';
import { incompleteNotice } from './run-tables.ts';

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** A run in a few sentences, its outcome first. `stepIndex` chooses the step whose results they give. */
export function runFindings({ case: problem, summary }: Solution, stepIndex = -1): string[] {
  const work = `${counted(summary.steps.length, 'load step')} and ${counted(summary.iterations, 'iteration')}`;
  const outcome =
    incompleteNotice(summary) ??
    `Complete in ${work}, by the ${summary.scheme} scheme on ${summary.nodes} nodes, in ${formatNumber(summary.seconds, 2)} s.`;
  const step = summary.steps.at(stepIndex);
  if (!step) return [outcome];
  const peak = ({ value, at }: Peak, quantity: Quantity) =>
    formatQuantity(value, quantity, problem.units) + (value === 0 ? '' : ` at ${formatPoint(at, 4)}`);
  const findings = [
    outcome,
    `At load factor ${formatNumber(step.loadFactor)} the largest displacement is ${peak(step.maxDisplacement, 'length')}.`,
    `The largest von Mises stress is ${peak(step.maxMises, 'stress')}.`,
  ];
  if (step.maxPeeq.value > 0) {
    const share = formatNumber(100 * step.plasticFraction, 3);
    findings.push(
      `${share} % of the area has yielded, with a plastic strain of up to ${peak(step.maxPeeq, 'strain')}.`,
    );
  } else if (problem.material.plasticity) findings.push('Nothing has yielded.');
  if (summary.estimatedError !== undefined && step === summary.steps.at(-1)) {
    findings.push(`The estimated error of stress over the part is ${formatNumber(100 * summary.estimatedError, 2)} %.`);
  }
  return findings;
}
