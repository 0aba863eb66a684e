import type { AnalysisEntry } from '../entry.ts';
import ReleaseForm from './ReleaseForm.svelte';

export default {
  title: 'Load and release',
  purpose: 'The residual stress and the permanent set once the load is gone.',
  order: 48,
  needs: 'case',
  form: ReleaseForm,
} satisfies AnalysisEntry;
