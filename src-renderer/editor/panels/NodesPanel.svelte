<script lang="ts">
  import { formatNumber } from '../../../src-shared/units.ts';
  import Amount from '../fields/Amount.svelte';
  import Fault from '../fields/Fault.svelte';
  import Section from '../fields/Section.svelte';
  import Switch from '../fields/Switch.svelte';
  import { addRefinement, refinementsOf } from '../model/conditions.ts';
  import { draft } from '../state/draft.svelte.ts';
  import { findings } from '../state/findings.svelte.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import AddMenu from './AddMenu.svelte';
  import RefinementCard from './RefinementCard.svelte';

  const automatic = $derived(
    findings.size && findings.isCurrent ? `Automatic: ${formatNumber(findings.size.spacing, 2)}` : 'Automatic',
  );
</script>

<Section title="Nodes">
  <Amount label="Spacing" path={['nodes', 'spacing']} quantity="length" optional placeholder={automatic} />
  <Amount label="Seed" path={['nodes', 'seed']} optional integer placeholder="1" />
  <Fault path={['nodes']} />
  <Switch
    label="Show the nodes in the drawing"
    checked={workspace.showsNodes}
    onchange={(shows) => (workspace.showsNodes = shows)}
  />
  <p class="hint">
    Automatic spacing follows the part's size, its curvature and its thin ligaments. Another seed scatters the nodes
    anew, which shows how much a result depends on them.
  </p>
</Section>

<Section title="Refinements">
  {#snippet action()}
    <AddMenu label="Add a refinement" add={(problem, place) => addRefinement(problem, place, findings.spacing)} />
  {/snippet}
  {#each refinementsOf(draft.problem) as entry, index (index)}
    <RefinementCard {entry} {index} />
  {:else}
    <p class="hint">Closer nodes on an edge or at a point. The spacing grows smoothly away from it.</p>
  {/each}
</Section>
