import { channelOf, type Levels } from '../../src-shared/case/history.ts';
import type { Case } from '../../src-shared/case/schema.ts';
import { solverSettings } from '../../src-shared/case/settings.ts';
import { listNames } from '../../src-shared/region.ts';
import { formatNumber, formatQuantity } from '../../src-shared/units.ts';
import type { Walk } from './stepping/load-steps.ts';

/** The loads at these levels, in words: "pressure 192 MPa on inner". */
export function describeLoads(problem: Case, levels: Levels, digits = 4): string {
  const described = problem.loads.map((load) => {
    const level = levels[channelOf(problem, load)];
    const size =
      load.pressure === undefined ? Math.hypot(...(load.traction ?? [])) * Math.abs(level) : load.pressure * level;
    const kind = load.pressure === undefined ? 'traction' : 'pressure';
    return `${kind} ${formatQuantity(size, 'stress', problem.units, digits)} on ${listNames(load.on).join(' and ')}`;
  });
  return [...described.slice(0, 3), ...(described.length > 3 ? ['…'] : [])].join(', ');
}

function likelyCause(problem: Case, { outcome }: NonNullable<Walk['failure']>): string {
  const { scheme, maxIterations } = solverSettings(problem);
  if (outcome === 'out of iterations')
    return `The iteration limit (solver.maxIterations, ${maxIterations}) was reached while the residual was still falling.`;
  const others = `Try the ${scheme === 'conservative' ? 'fem' : 'conservative'} scheme.`;
  if (!problem.material.plasticity || problem.loads.length === 0) return `The iteration stopped converging. ${others}`;
  if (scheme === 'direct') return `The part may be collapsing, or this scheme may not suit it. ${others}`;
  return 'The part is probably collapsing; the limit-load analysis can confirm it.';
}

export function failureMessage(problem: Case, failure: NonNullable<Walk['failure']>): string {
  const { from, stage } = failure;
  const loads = problem.loads.length > 0 ? `${describeLoads(problem, from, 3)}, at ` : '';
  const aim = `on the way to ${formatNumber(stage.factor)}${stage.cycle ? ` in cycle ${stage.cycle}` : ''}`;
  const last = `Equilibrium was last found near ${loads}load factor ${formatNumber(from[0])} ${aim}.`;
  return `No equilibrium at the full load. ${last} ${likelyCause(problem, failure)}`;
}
