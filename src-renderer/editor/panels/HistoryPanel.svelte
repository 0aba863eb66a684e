<script lang="ts">
  import IconButton from '../../kit/IconButton.svelte';
  import Menu from '../../kit/Menu.svelte';
  import Amount from '../fields/Amount.svelte';
  import Fault from '../fields/Fault.svelte';
  import Section from '../fields/Section.svelte';
  import Switch from '../fields/Switch.svelte';
  import { addStage, HISTORY_PRESETS, ownHistories, removeStage, stagesOf } from '../model/stages.ts';
  import { draft } from '../state/draft.svelte.ts';
  import type { Case } from '../../../src-shared/case/schema.ts';

  const stages = $derived(stagesOf(draft.problem));
  const presets = HISTORY_PRESETS.map(({ apply, ...item }) => ({ ...item, action: () => draft.edit(apply) }));

  /** The default history is written out when it is first edited. */
  const setter = (index: number, key: 'factor' | 'steps') => (problem: Case, value: number) => {
    (problem.history = stagesOf(problem))[index][key] = value;
  };

  function repeat(problem: Case): void {
    if (stages.length < 2) addStage(problem);
    problem.cycles = { stages: 2, count: 5 };
  }
</script>

<Section title="Load history">
  {#snippet action()}<Menu label="Presets" items={presets} />{/snippet}
  <p class="hint">Each stage takes all loads and prescribed displacements to its factor.</p>
  <div class="stages">
    <span></span><span class="hint">Load factor</span><span class="hint">Steps</span><span></span>
    {#each stages as { factor }, i (i)}
      <span class="muted">{i + 1}</span>
      <Amount
        label="Factor of stage {i + 1}"
        hideLabel
        path={['history', i, 'factor']}
        value={factor}
        apply={setter(i, 'factor')}
      />
      <Amount
        label="Steps of stage {i + 1}"
        hideLabel
        path={['history', i, 'steps']}
        optional
        integer
        placeholder="Automatic"
        apply={setter(i, 'steps')}
      />
      <IconButton
        icon="trash"
        label="Remove stage {i + 1}"
        disabled={stages.length === 1}
        onclick={() => draft.edit((problem) => removeStage(problem, i))}
      />
    {/each}
  </div>
  <div><button type="button" onclick={() => draft.edit(addStage)}>Add a stage</button></div>
</Section>

<Section title="Cycles">
  <Switch
    label="Repeat the last stages"
    checked={draft.problem.cycles !== undefined}
    onchange={(repeats) => (repeats ? draft.edit(repeat) : draft.set(['cycles'], undefined))}
  />
  {#if draft.problem.cycles}
    <Amount label="Stages in a cycle" path={['cycles', 'stages']} integer />
    <Amount label="Number of cycles" path={['cycles', 'count']} integer />
  {/if}
</Section>

{#each ownHistories(draft.problem) as { path, label } (path.join())}
  <Section title="Own factors: {label}">
    {#each stages.keys() as i (i)}
      <Amount label="Own factor at stage {i + 1}" path={[...path, i]} />
    {/each}
    <Fault {path} />
  </Section>
{/each}

<style>
  .stages {
    display: grid;
    grid-template-columns: 18px 1fr 1fr auto;
    align-items: start;
    gap: 4px;
  }

  .muted {
    line-height: var(--control-height);
  }
</style>
