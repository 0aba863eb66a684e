import { RUN_KIND, SWEEP_KIND, type ReportDetail } from '../../src-shared/history.ts';
import { pack, unpack } from '../../src-shared/packing.ts';
import { CancelledError, InputError } from '../../src-shared/problems.ts';
import type { Report } from '../../src-shared/report.ts';
import { NotFoundError } from './errors.ts';
import type { History } from './history.ts';
import { storedSweepReport } from './sweeps.ts';

export class Reports {
  readonly #history: History;

  constructor(history: History) {
    this.#history = history;
  }

  detail(id: string): ReportDetail {
    const entry = this.#history.entries.get(id);
    if (entry.kind === RUN_KIND) throw new InputError(`"${entry.name}" is a run, not a report.`);
    return { entry, request: this.#history.results.input(entry.resultId) };
  }

  /** A sweep's report is drawn up from its members as they stand, so it has one at any time. */
  load(id: string): Report {
    const entry = this.#history.entries.get(id);
    if (entry.kind === SWEEP_KIND) return storedSweepReport(this.#history, entry);
    const bytes = this.#history.results.blob(entry.resultId, 'report');
    if (!bytes) throw new NotFoundError(`"${entry.name}" (${entry.status}) has no report.`);
    return unpack<Report>(bytes.buffer);
  }

  /** An entry that is still called by its task's kind takes the report's title. */
  finish(resultId: number, report: Report): void {
    const { db, lifecycle, results } = this.#history;
    const bytes = pack(report);
    db.write(() => {
      if (!lifecycle.isWanted(resultId)) throw new CancelledError();
      results.putBlob(resultId, 'report', bytes);
      db.run('UPDATE entries SET name = ? WHERE result_id = ? AND name = kind', report.title, resultId);
      lifecycle.end(resultId, report.status, report.findings[0] ?? null);
    });
  }
}
