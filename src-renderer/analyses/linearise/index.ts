import type { AnalysisEntry } from '../entry.ts';
import LineariseForm from './LineariseForm.svelte';

export default {
  title: 'Stress linearisation',
  purpose: 'Membrane, bending and peak stress on a line through a wall.',
  order: 40,
  needs: 'results',
  form: LineariseForm,
  usesLine: true,
} satisfies AnalysisEntry;
