import type { AnalysisEntry } from '../entry.ts';
import CompareForm from './CompareForm.svelte';

export default {
  title: 'Compare',
  purpose: 'Get a second opinion from finite elements, another run, or the results of another program.',
  order: 10,
  width: 600,
  needs: 'results',
  form: CompareForm,
  shortcut: {
    label: 'Compare with FEM',
    kind: 'compare',
    request: ({ entry, summary }) => (summary.scheme === 'fem' ? undefined : { runId: entry.id }),
  },
} satisfies AnalysisEntry;
