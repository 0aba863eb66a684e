<!-- @component A part of the right panel, which folds. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Icon from '../kit/Icon.svelte';

  let { title, open = $bindable(true), children }: { title: string; open?: boolean; children: Snippet } = $props();
</script>

<section aria-label={title}>
  <details bind:open>
    <summary class="row section-title"><Icon name={open ? 'down' : 'right'} size={12} />{title}</summary>
    <div class="stack">{@render children()}</div>
  </details>
</section>

<style>
  section {
    border-bottom: 1px solid var(--border);
  }

  summary {
    gap: 4px;
    padding: 8px 10px;
    cursor: pointer;
    user-select: none;
  }

  .stack {
    --field-width: 47%;
    gap: 5px;
    padding: 0 12px 10px;
    font-size: 12px;
  }
</style>
