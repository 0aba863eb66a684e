import type { Entry, Status } from '../../src-shared/history.ts';
import { formatNumber, formatQuantity } from '../../src-shared/units.ts';

export const STATUS_WORDS: Record<Status, { label: string; tone: 'info' | 'ok' | 'warning' | 'danger' }> = {
  queued: { label: 'Queued', tone: 'info' },
  running: { label: 'Running', tone: 'info' },
  complete: { label: 'Complete', tone: 'ok' },
  incomplete: { label: 'Incomplete', tone: 'danger' },
  cancelled: { label: 'Cancelled', tone: 'warning' },
  interrupted: { label: 'Interrupted', tone: 'warning' },
  failed: { label: 'Failed', tone: 'danger' },
};

const dateFormat = (options: Intl.DateTimeFormatOptions) => new Intl.DateTimeFormat('en-GB', options);
const RECENT = dateFormat({ day: 'numeric', month: 'short', hour: '2-digit', minute: '2-digit' });
const OLD = dateFormat({ dateStyle: 'medium' });
const FULL = dateFormat({ dateStyle: 'medium', timeStyle: 'short' });

export const shortDate = (time: number): string =>
  (new Date(time).getFullYear() === new Date().getFullYear() ? RECENT : OLD).format(time);

export const fullDate = (time: number): string => FULL.format(time);

export const formatCount = (count: number): string => count.toLocaleString('en-GB');

/** A run's largest values, or a report's first finding. */
export function headline({ keyResults, message }: Entry): string {
  if (!keyResults) return message ?? '';
  const { units, maxMises, maxDisplacement, maxPeeq } = keyResults;
  const plastic = maxPeeq > 0 ? `εp ${formatNumber(100 * maxPeeq, 2)} %` : 'elastic';
  const peaks = [formatQuantity(maxMises, 'stress', units, 3), formatQuantity(maxDisplacement, 'length', units, 3)];
  return [...peaks, plastic].join(' · ');
}

export const methodOf = ({ keyResults }: Entry): string[] =>
  keyResults ? [keyResults.scheme, `${formatCount(keyResults.nodes)} nodes`] : [];

/** Enough to tell a run from others of the same name. */
export function describeRun(entry: Entry): string {
  const { name, createdAt, status } = entry;
  return [name, shortDate(createdAt), ...methodOf(entry), ...(status === 'complete' ? [] : [status])].join(' · ');
}
