<script lang="ts">
  import type { Snippet } from 'svelte';

  let { title, action, children }: { title: string; action?: Snippet; children: Snippet } = $props();
</script>

<section class="stack">
  <div class="row">
    <h2 class="section-title grow">{title}</h2>
    {@render action?.()}
  </div>
  {@render children()}
</section>

<style>
  section {
    gap: 7px;
    padding: 10px 12px 12px;
    border-bottom: 1px solid var(--border);
  }
</style>
