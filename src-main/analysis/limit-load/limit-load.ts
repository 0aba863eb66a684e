import { CancelledError, InputError } from '../../../src-shared/problems.ts';
import type { Report } from '../../../src-shared/report.ts';
import { formatNumber } from '../../../src-shared/units.ts';
import { withSpacingScaled } from '../paper/resolution.ts';
import { caseOf, runSource, type RunSource } from '../run-source.ts';
import type { Task, TaskContext } from '../task.ts';
import { firstYield } from './first-yield.ts';
import { limitCase, type LimitCase } from './limit-case.ts';
import { limitReport } from './limit-report.ts';
import { findPlateau, type Plateau } from './plateau.ts';

/** Points that a path typically takes, for the progress bar alone. */
const USUAL_POINTS = 20;

function run(request: RunSource, context: TaskContext): Report {
  const limit = limitCase(caseOf(request, context));
  context.progress(0, 'First yield');
  const first = firstYield(limit, context);
  // Yield at a singular point is no measure of the part's strength, so the path starts from yield elsewhere.
  const yieldFactor = (first.elsewhere ?? first).factor;
  if (!Number.isFinite(yieldFactor))
    throw new InputError('The loads cause no von Mises stress, so the part never yields.');

  const follow = (variant: LimitCase, from: number, span: number, text: string): Plateau => {
    let shown = -1;
    return findPlateau(variant, yieldFactor / 2 || 0.01, (curve) => {
      if (context.isCancelled()) throw new CancelledError();
      if (curve.length === shown) return;
      shown = curve.length;
      context.progress(
        from + (span * shown) / Math.max(USUAL_POINTS, shown + 3),
        `${text}: ${formatNumber(curve.at(-1)?.load ?? 0)}`,
      );
    });
  };
  const plateau = follow(limit, 0.05, 0.7, 'Raising the load');
  const coarse = plateau.hasCollapsed
    ? follow({ ...limit, problem: withSpacingScaled(limit.problem, 2) }, 0.75, 0.25, 'Checking on coarser nodes')
    : undefined;
  return limitReport({ limit, first, plateau, coarse });
}

export const limitLoadTask: Task<RunSource> = { kind: 'limit-load', request: runSource, run };
