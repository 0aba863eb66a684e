import { channelOf, plannedStages, type Levels } from '../../../src-shared/case/history.ts';
import type { Case, Support } from '../../../src-shared/case/schema.ts';
import { solverSettings, withOverrides } from '../../../src-shared/case/settings.ts';
import { InputError } from '../../../src-shared/problems.ts';
import { formatQuantity } from '../../../src-shared/units.ts';
import { initialYieldStress } from '../../solver/material/law.ts';

/** A case as limit analysis sees it: perfectly plastic, with one factor to raise. */
export interface LimitCase {
  problem: Case;
  yieldStress: number;
  /** The levels of the case's channels at a factor. */
  levelsAt(factor: number): Levels;
  /** With no load to raise, the support whose prescribed displacement is raised instead. */
  driver?: Support;
  /** What was changed, in words. */
  notes: string[];
}

export const travelOf = ({ ux = 0, uy = 0 }: Support): number => Math.hypot(ux, uy);

export function limitCase(given: Case): LimitCase {
  const yieldStress = initialYieldStress(given.material);
  if (!Number.isFinite(yieldStress)) {
    throw new InputError({
      message: 'material.plasticity: an elastic material has no limit load. Give a yield stress.',
      path: ['material', 'plasticity'],
    });
  }
  const notes: string[] = [];
  let problem: Case = { ...given, material: { ...given.material, plasticity: { type: 'perfect', yieldStress } } };
  if (given.material.plasticity?.type !== 'perfect') {
    notes.push(
      `Hardening is left out: the material is taken as perfectly plastic at its initial yield stress, ${formatQuantity(yieldStress, 'stress', given.units)}.`,
    );
  }
  if (solverSettings(given).scheme === 'direct') {
    problem = withOverrides({ ...problem, solver: {} }, { scheme: 'conservative' });
    notes.push('The direct scheme does not conserve force, so the conservative scheme was used.');
  }

  const loads = problem.loads.filter(({ pressure, traction }) => pressure || traction?.some(Boolean));
  const moved = problem.supports.filter(travelOf).sort((a, b) => travelOf(b) - travelOf(a));
  const shared = [...loads, ...moved].filter((entry) => !entry.factors);
  const raised = shared.length > 0 ? shared : [...loads, ...moved];
  if (raised.length === 0)
    throw new InputError({ message: 'loads: there is no load or prescribed displacement to raise.', path: ['loads'] });
  if (raised.length < loads.length + moved.length)
    notes.push('Loads with factors of their own are held at their largest value.');

  const stages = plannedStages(problem);
  const raisedChannels = new Set(raised.map((entry) => channelOf(problem, entry)));
  const peaks = stages[0].levels.map((_, channel) =>
    stages.map(({ levels }) => levels[channel]).reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a)),
  );
  const levelsAt = (factor: number): Levels =>
    peaks.map((peak, channel) => (raisedChannels.has(channel) ? factor * (peak < 0 ? -1 : 1) : peak));
  if ([...raisedChannels].some((channel) => peaks[channel] < 0))
    notes.push("The loads act reversed, as at the history's largest factor, which is negative.");

  const isForced = loads.some((load) => raised.includes(load));
  if (isForced && moved.length > 0)
    notes.push(
      'Prescribed displacements count towards first yield. They do not change a collapse load, and are zero on the curve.',
    );
  return {
    problem,
    yieldStress,
    levelsAt,
    driver: isForced ? undefined : moved.find((support) => raised.includes(support)),
    notes,
  };
}
