import { defaultDataDir } from '../../store/data-dir.ts';
import type { ReportOptions } from './options.ts';
import { tell, warn } from './terminal.ts';

/** Where a job is to keep its results, if anywhere. */
export function saveOptions({ save, dataDir, study }: ReportOptions): { dataDir?: string; study?: string } {
  if (dataDir !== undefined && !save) warn('Without --save, nothing is kept in --data-dir.');
  return save ? { dataDir: dataDir ?? defaultDataDir(), study } : {};
}

export function tellSaved(id: string | undefined): void {
  if (id !== undefined) tell(`Saved in the history as ${id}.`);
}
