<script lang="ts">
  import type { Refinement } from '../../../src-shared/case/schema.ts';
  import Amount from '../fields/Amount.svelte';
  import Card from '../fields/Card.svelte';

  let { entry, index }: { entry: Refinement; index: number } = $props();
</script>

<Card noun="Refinement" list={['nodes', 'refine']} {index} {entry}>
  <Amount label="Spacing there" path={['nodes', 'refine', index, 'spacing']} quantity="length" />
</Card>
