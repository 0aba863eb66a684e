import { plannedStages } from '../../../src-shared/case/history.ts';
import type { Case } from '../../../src-shared/case/schema.ts';
import type { Solution, Step } from '../../../src-shared/results.ts';
import { checkCase } from '../../solver/checks/check-case.ts';
import { estimateSize } from '../../solver/size.ts';
import { solveCase } from '../../solver/solve.ts';

const MOST_NODES = 2000;
const MOST_STEPS = 50;

/** Solves in this thread an elastic case so small that starting a worker would take half as long, and no other. */
export function solveIfQuick(problem: Case, onStep?: (step: Step) => void): Solution | undefined {
  const { region } = checkCase(problem);
  const steps = plannedStages(problem).reduce((sum, stage) => sum + (stage.steps ?? 1), 0);
  return steps <= MOST_STEPS && estimateSize(problem, region).nodes <= MOST_NODES
    ? solveCase(problem, { onStep })
    : undefined;
}
