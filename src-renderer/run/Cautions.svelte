<!-- @component What to know before trusting a run. -->
<script lang="ts">
  import type { RunDetail } from '../../src-shared/history.ts';
  import Notice from '../kit/Notice.svelte';

  let { run }: { run: RunDetail } = $props();
</script>

{#each run.summary.warnings as warning, i (i)}<Notice tone="warning">{warning}</Notice>{/each}
{#if run.summary.scheme === 'direct'}
  <Notice>
    The direct scheme suits smooth parts in plane strain. It does not conserve force, so its displacements change with
    the seed: by 1 to 6 % on the plastic cylinder at 5,000 nodes, and by up to 9 % with cut-outs. Check it against
    another scheme.
  </Notice>
{/if}
