import type { AnalysisEntry } from '../entry.ts';
import LimitLoadForm from './LimitLoadForm.svelte';

export default {
  title: 'Limit load',
  purpose: 'The load factors at first yield and at collapse.',
  order: 30,
  needs: 'case',
  form: LimitLoadForm,
} satisfies AnalysisEntry;
