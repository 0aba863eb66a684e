<!-- @component The frame of every view: a toolbar, the view itself and, if it has one, a panel on the right. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  let { toolbar, children, panel }: { toolbar: Snippet; children: Snippet; panel?: Snippet } = $props();
</script>

<div class="screen">
  <div class="toolbar row">{@render toolbar()}</div>
  <div class="middle">{@render children()}</div>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (what scrolls must be within reach of the keyboard) -->
  {#if panel}<div class="panel" role="group" aria-label="Details" tabindex="0">{@render panel()}</div>{/if}
</div>

<style>
  .screen {
    display: grid;
    grid-template: 40px minmax(0, 1fr) / minmax(0, 1fr) auto;
    height: 100%;
  }

  .toolbar {
    grid-column: 1 / -1;
    gap: 6px;
    padding: 0 10px 0 14px;
    border-bottom: 1px solid var(--border);
    background: var(--panel);
  }

  .middle {
    position: relative;
    display: flex;
    flex-direction: column;
  }

  .panel {
    position: relative;
    width: 292px;
    overflow-y: auto;
    border-left: 1px solid var(--border);
    background: var(--panel);
  }
</style>
