<script lang="ts">
  import type { Fact } from './key-results.ts';

  let { facts }: { facts: Fact[] } = $props();
</script>

<dl class="facts">
  {#each facts as { label, value }, i (i)}
    <dt>{label}</dt>
    <dd>{value}</dd>
  {/each}
</dl>
