import { withCycles, withRelease } from '../../../src-shared/case/cycling.ts';
import { InputError } from '../../../src-shared/problems.ts';
import type { Fields, Step } from '../../../src-shared/results.ts';
import { runFindings } from '../../analysis/run-findings.ts';
import type { ExportFormat } from '../../formats/export-formats.ts';
import { runSolve } from '../../jobs/run-job.ts';
import { readCase } from './inputs.ts';
import type { CaseOptions, ReportOptions } from './options.ts';
import { prepareRunOutput } from './run-output.ts';
import { saveOptions, tellSaved } from './saving.ts';
import { EXIT, print, tell, warn, withProgress } from './terminal.ts';

export interface SolveOptions extends CaseOptions, ReportOptions {
  at?: string;
  cycles?: number;
  release?: boolean;
  export?: ExportFormat[];
}

/** Steps wait in memory for the outcome, which each of their files states. */
function inSinglePrecision({ summary, fields }: Step): Step {
  const entries = Object.entries(fields).map(([name, values]) => [name, new Float32Array(values)]);
  return { summary, fields: Object.fromEntries(entries) as Fields };
}

export async function solveCommand(path: string, options: SolveOptions): Promise<void> {
  const { out, export: formats = [] } = options;
  if (out === undefined && (!options.save || options.at !== undefined || formats.length > 0)) {
    throw new InputError('Say where the results go, with --out FOLDER.');
  }
  let problem = readCase(path, options);
  if (options.cycles !== undefined) problem = withCycles(problem, options.cycles);
  if (options.release) problem = withRelease(problem);
  const write = out === undefined ? undefined : await prepareRunOutput({ ...options, out }, problem.units, formats);
  const steps: Step[] = [];
  const onStep = formats.includes('vtu') ? (step: Step) => void steps.push(inSinglePrecision(step)) : undefined;
  const { solution, id } = await withProgress((controls) =>
    runSolve(problem, { ...saveOptions(options), ...controls, onStep }),
  );

  const [outcome, ...findings] = runFindings(solution);
  const isComplete = solution.summary.status === 'complete';
  (isComplete ? print : tell)(outcome);
  findings.forEach(print);
  solution.summary.warnings.forEach(warn);
  tellSaved(id);
  await write?.({ solution, steps });
  if (!isComplete) process.exitCode = EXIT.incomplete;
}
