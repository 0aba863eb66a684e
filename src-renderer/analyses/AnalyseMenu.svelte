<script lang="ts">
  import { analyse } from '../history/actions.ts';
  import Dialog from '../kit/Dialog.svelte';
  import Menu from '../kit/Menu.svelte';
  import { attempt } from '../kit/toasts.svelte.ts';
  import type { RunSession } from '../run/session.svelte.ts';
  import AnalysisForm from './AnalysisForm.svelte';
  import type { AnalysisEntry } from './entry.ts';
  import { ANALYSES, isAvailable } from './registry.ts';

  let { session }: { session?: RunSession } = $props();

  let opened = $state.raw<AnalysisEntry>();
  const close = () => (opened = undefined);
  const run = $derived(session?.data.detail);

  function open(analysis: AnalysisEntry): void {
    if (analysis.needs !== 'nothing' && analysis.usesLine) session?.openBesidePart(analysis);
    else opened = analysis;
  }

  const items = $derived(
    ANALYSES.map((analysis, i) => ({
      label: `${analysis.title}…`,
      detail: run || analysis.needs === 'nothing' ? analysis.purpose : 'Solve a case or open a run first.',
      disabled: !isAvailable(analysis, run),
      startsGroup: i > 0 && (analysis.needs === 'nothing') !== (ANALYSES[i - 1].needs === 'nothing'),
      action: () => open(analysis),
    })),
  );
</script>

{#each ANALYSES as analysis (analysis.title)}
  {@const shortcut = analysis.needs === 'nothing' ? undefined : analysis.shortcut}
  {@const request = run && isAvailable(analysis, run) ? shortcut?.request(run) : undefined}
  {#if shortcut && request}
    <button
      type="button"
      onclick={() => attempt(() => analyse({ kind: shortcut.kind, request, runId: run?.entry.id }))}
    >
      {shortcut.label}
    </button>
  {/if}
{/each}
<Menu label="Analyse" icon="chart" {items} />
{#if opened}
  <Dialog title={opened.title} width={opened.width} onclose={close}>
    <AnalysisForm analysis={opened} {session} {close} />
  </Dialog>
{/if}
