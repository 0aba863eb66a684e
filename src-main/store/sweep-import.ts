import { isActive, SWEEP_KIND } from '../../src-shared/history.ts';
import { SweepPlan } from '../../src-shared/sweep/request.ts';
import type { StudyContents } from '../formats/study-schema.ts';
import { sweepMemberIn } from '../formats/sweep-folder.ts';
import type { StoredEntry } from './entries.ts';
import type { History } from './history.ts';
import { stageEntries } from './study-transfer.ts';
import { addSweep, requeue } from './sweeps.ts';

/** The newest sweep in the history with this very case and these values. Else a new one, with no member solved. */
function sweepFor(history: History, plan: SweepPlan, study: string | undefined): StoredEntry {
  const { db, entries, studies } = history;
  const sql = `
    SELECT entries.id FROM entries JOIN results ON results.id = result_id
    WHERE kind = ? AND deleted_at IS NULL AND input = ? ORDER BY entries.rowid DESC`;
  const same = db.all<{ id: string }>(sql, SWEEP_KIND, JSON.stringify(plan.sweep)).map(({ id }) => entries.get(id));
  const found = same.find(({ studyId }) => study === undefined || studies.get(studyId).name === study);
  if (found) return found;
  const { id, resultId } = addSweep(history, { studyId: studies.named(study ?? plan.sweep.case.name).id }, plan);
  history.lifecycle.end(resultId, 'interrupted', 'Its output has not been imported.');
  return entries.get(id);
}

/**
 * Puts a member that was solved elsewhere into its sweep, and returns the sweep. A member that already has its
 * results keeps them, so importing again changes nothing.
 */
export function importSweepMember(history: History, contents: StudyContents, study?: string): StoredEntry {
  const { db, entries, lifecycle } = history;
  const { sweep, index, entry } = sweepMemberIn(contents);
  const parent = db.write(() => sweepFor(history, new SweepPlan(sweep), study));
  const present = (): StoredEntry | undefined => entries.member(parent.id, index);
  const isSolved = (): boolean => ['complete', 'incomplete'].includes(present()?.status ?? '');
  if (isSolved()) return parent;
  return stageEntries(history, [entry], ([staged]) => {
    if (isSolved()) return parent;
    const { id, notes = '' } = present() ?? {};
    db.run('DELETE FROM entries WHERE id = ?', id ?? null);
    entries.add({ ...staged, id, notes, studyId: parent.studyId, parentId: parent.id, member: index });
    if (!isActive(entries.get(parent.id).status)) requeue(history, entries.get(parent.id));
    lifecycle.settleSweep(parent.id);
    return entries.get(parent.id);
  });
}
