<script lang="ts">
  import Fault from '../fields/Fault.svelte';
  import Section from '../fields/Section.svelte';
  import { addLoad, addSupport } from '../model/conditions.ts';
  import { draft } from '../state/draft.svelte.ts';
  import AddMenu from './AddMenu.svelte';
  import LoadCard from './LoadCard.svelte';
  import SupportCard from './SupportCard.svelte';
</script>

<Section title="Supports">
  {#snippet action()}<AddMenu label="Add a support" add={addSupport} />{/snippet}
  {#each draft.problem.supports as support, index (index)}
    <SupportCard {support} {index} />
  {/each}
  <Fault path={['supports']} />
</Section>

<Section title="Loads">
  {#snippet action()}
    <AddMenu
      label="Add a load"
      edgesOnly
      add={(problem, place) => 'on' in place && addLoad(problem, place.on, 'pressure')}
    />
  {/snippet}
  {#each draft.problem.loads as load, index (index)}
    <LoadCard {load} {index} />
  {:else}
    <p class="hint">Click an edge to load it, or give a support a displacement.</p>
  {/each}
</Section>
