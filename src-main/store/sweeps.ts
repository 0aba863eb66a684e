import { isResumable, RUN_KIND, SWEEP_KIND, type Entry } from '../../src-shared/history.ts';
import { InputError } from '../../src-shared/problems.ts';
import type { Report } from '../../src-shared/report.ts';
import { MAX_QUEUED_MEMBERS, SweepPlan, type Sweep } from '../../src-shared/sweep/request.ts';
import { sweepReport } from '../analysis/sweep/report.ts';
import type { Outcome } from '../analysis/sweep/results.ts';
import type { StoredEntry } from './entries.ts';
import type { History } from './history.ts';

export type SweepPlace = Pick<Entry, 'studyId'> & Partial<Pick<Entry, 'parentId' | 'name'>>;

/** Lists a sweep with a run for each member, all queued but those whose values make no case. */
export function addSweep(history: History, place: SweepPlace, plan: SweepPlan, memory = 0): StoredEntry {
  const { db, entries, lifecycle } = history;
  return db.write(() => {
    const { id, studyId } = history.enqueue({ ...place, kind: SWEEP_KIND, name: place.name ?? plan.title }, plan.sweep);
    for (let index = 0; index < plan.count; index++) {
      const { name, case: problem, refusal } = plan.member(index);
      const ending = refusal === undefined ? {} : { status: 'failed' as const, message: refusal };
      const entry = { studyId, parentId: id, member: index, kind: RUN_KIND, name, ...ending };
      const { resultId } = history.enqueue(entry, problem, memory);
      if (refusal) history.results.release(resultId);
    }
    lifecycle.settleSweep(id);
    return entries.get(id);
  });
}

export function enqueueSweep(history: History, place: SweepPlace, sweep: Sweep, memory?: number): StoredEntry {
  const plan = new SweepPlan(sweep);
  if (plan.count <= MAX_QUEUED_MEMBERS) return addSweep(history, place, plan, memory);
  throw new InputError(
    `This sweep has ${plan.count} members, and the queue takes ${MAX_QUEUED_MEMBERS}. Save it as commands instead.`,
  );
}

/** Queues an entry again under a new, empty result, so that a worker that still holds the old one cannot write to it. */
export function requeue({ db, results }: History, { id, resultId }: StoredEntry): void {
  const sql = "UPDATE entries SET result_id = ?, status = 'queued', message = NULL, key_results = NULL WHERE id = ?";
  db.run(sql, results.createLike(resultId), id);
}

/** Members that have ended keep their results. */
export function resumeSweep(history: History, sweep: StoredEntry): StoredEntry {
  const { entries, lifecycle } = history;
  const stopped = entries.members(sweep.id).filter(({ status }) => isResumable(status));
  for (const entry of [sweep, ...stopped]) requeue(history, entry);
  lifecycle.settleSweep(sweep.id);
  return entries.get(sweep.id);
}

export function storedSweepReport(history: History, sweep: StoredEntry): Report {
  const { db, entries, results, runs } = history;
  return db.read(() => {
    const plan = new SweepPlan(results.input(sweep.resultId) as Sweep);
    const outcomes = Array<Outcome>(plan.count).fill({ status: 'deleted', message: null, warnings: [] });
    for (const { id, member, status, message, keyResults } of entries.members(sweep.id)) {
      if (member === null || member >= plan.count) continue;
      const { warnings, steps } = runs.detail(id).summary;
      outcomes[member] = { status, message, warnings, nodes: keyResults?.nodes, step: steps.at(-1) };
    }
    return sweepReport(plan, outcomes);
  });
}
