import type { Solution } from '../../src-shared/results.ts';
import { VERSION } from './version.ts';

/** A run's summary for scripts. Of each step's residuals it keeps the last. */
export function summaryJson({ case: problem, summary: { steps, ...summary } }: Solution): object {
  return {
    name: problem.name,
    units: problem.units,
    ...summary,
    steps: steps.map(({ residuals, ...step }) => ({ ...step, residual: residuals.at(-1) })),
    version: VERSION,
  };
}
