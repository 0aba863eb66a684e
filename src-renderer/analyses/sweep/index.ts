import type { AnalysisEntry } from '../entry.ts';
import SweepForm from './SweepForm.svelte';

export default {
  title: 'Sweep',
  purpose: 'Solve this case for many values of one or two inputs, and plot the results.',
  order: 60,
  width: 520,
  needs: 'case',
  form: SweepForm,
} satisfies AnalysisEntry;
