<script lang="ts">
  import IconButton from '../../kit/IconButton.svelte';
  import { workspace } from '../state/workspace.svelte.ts';
  import { TOOLS, type ToolName } from './tools.ts';

  let { hint, onzoom }: { hint: string; onzoom: (factor: number) => void } = $props();
</script>

<div class="row" role="group" aria-label="Drawing tools">
  {#each Object.keys(TOOLS) as ToolName[] as name (name)}
    {@const { label, icon } = TOOLS[name]}
    <button
      type="button"
      class="icon"
      aria-label={label}
      title={label}
      aria-pressed={workspace.tool === name}
      onclick={() => (workspace.tool = workspace.tool === name ? undefined : name)}
    >
      <svg viewBox="0 0 16 16" width="16" height="16" aria-hidden="true"><path d={icon} /></svg>
    </button>
  {/each}
  <span class="hint grow ellipsis" title={hint}>{hint}</span>
  <button
    type="button"
    class="quiet"
    aria-pressed={workspace.showsNodes}
    onclick={() => (workspace.showsNodes = !workspace.showsNodes)}
  >
    Preview nodes
  </button>
  <IconButton icon="minus" label="Zoom out" onclick={() => onzoom(1 / 1.4)} />
  <IconButton icon="plus" label="Zoom in" onclick={() => onzoom(1.4)} />
  <IconButton icon="fit" label="Fit the part" onclick={() => workspace.framing++} />
</div>

<style>
  div {
    gap: 2px;
    padding: 3px 6px;
    border-bottom: 1px solid var(--border);
  }

  span {
    margin-left: 6px;
    padding-left: 10px;
    border-left: 1px solid var(--border);
  }

  svg {
    fill: none;
    stroke: currentColor;
    stroke-width: 1.5;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
</style>
