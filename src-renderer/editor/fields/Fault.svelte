<!-- @component The problem with a key that has no field of its own. -->
<script lang="ts">
  import type { KeyPath } from '../model/key-path.ts';
  import { findings } from '../state/findings.svelte.ts';

  let { path }: { path: KeyPath } = $props();
  const message = $derived(findings.errorAt(path));
</script>

{#if message}<p class="error-text">{message}</p>{/if}
