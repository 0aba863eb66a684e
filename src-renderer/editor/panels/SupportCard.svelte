<script lang="ts">
  import type { Support } from '../../../src-shared/case/schema.ts';
  import Amount from '../fields/Amount.svelte';
  import Card from '../fields/Card.svelte';
  import NameField from '../fields/NameField.svelte';
  import Switch from '../fields/Switch.svelte';
  import { draft } from '../state/draft.svelte.ts';
  import OwnHistory from './OwnHistory.svelte';

  let { support, index }: { support: Support; index: number } = $props();
</script>

<Card noun="Support" list={['supports']} {index} entry={support}>
  {#each ['ux', 'uy'] as const as key (key)}
    {@const path = ['supports', index, key]}
    <div class="field">
      <Switch
        label="Hold {key[1]}"
        checked={support[key] !== undefined}
        onchange={(isHeld) => draft.set(path, isHeld ? 0 : undefined)}
      />
      <Amount label="Displacement {key}" hideLabel {path} quantity="length" optional placeholder="Free" />
    </div>
  {/each}
  {#if support.at || support.name !== undefined}
    <NameField
      label="Name"
      value={support.name}
      optional
      apply={(problem, name) => (problem.supports[index].name = name || undefined)}
    />
  {/if}
  {#if support.ux || support.uy || support.factors}<OwnHistory list="supports" {index} />{/if}
</Card>
