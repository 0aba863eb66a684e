<script lang="ts">
  import type { Load } from '../../../src-shared/case/schema.ts';
  import { times } from '../../../src-shared/geometry/vector.ts';
  import Amount from '../fields/Amount.svelte';
  import Card from '../fields/Card.svelte';
  import Choice from '../fields/Choice.svelte';
  import Pair from '../fields/Pair.svelte';
  import { loadedArea, switchLoadKind } from '../model/conditions.ts';
  import { draft } from '../state/draft.svelte.ts';
  import { findings } from '../state/findings.svelte.ts';
  import OwnHistory from './OwnHistory.svelte';

  let { load, index }: { load: Load; index: number } = $props();
  const area = $derived(loadedArea(draft.problem, findings.edges, load.on));
</script>

<Card noun="Load" list={['loads']} {index} entry={load}>
  <Choice
    label="Kind"
    value={load.traction ? 'traction' : 'pressure'}
    options={{ pressure: 'Pressure (+ pushes)', traction: 'Force or traction' }}
    onchange={() => draft.set(['loads', index], switchLoadKind(load))}
  />
  {#if !load.traction}
    <Amount label="Pressure" path={['loads', index, 'pressure']} quantity="stress" />
  {:else}
    <Pair label="Traction" path={['loads', index, 'traction']} quantity="stress" />
    {#if area > 0}
      <Pair
        label="Total force"
        path={['loads', index, 'force']}
        quantity="force"
        value={times(load.traction, area)}
        apply={(problem, force) => (problem.loads[index].traction = times(force, 1 / area))}
      />
    {/if}
  {/if}
  <OwnHistory list="loads" {index} />
</Card>
