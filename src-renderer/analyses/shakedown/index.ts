import type { AnalysisEntry } from '../entry.ts';
import ShakedownForm from './ShakedownForm.svelte';

export default {
  title: 'Shakedown',
  purpose: 'Whether repeated load settles, yields back and forth, or ratchets.',
  order: 50,
  needs: 'case',
  form: ShakedownForm,
} satisfies AnalysisEntry;
