import type { AnalysisEntry } from '../entry.ts';
import ExportInpForm from './ExportInpForm.svelte';

export default {
  title: 'Export for CalculiX or Abaqus',
  purpose: 'Write the case as an .inp deck of six-node triangles, to run elsewhere and compare here.',
  order: 11,
  needs: 'case',
  form: ExportInpForm,
} satisfies AnalysisEntry;
