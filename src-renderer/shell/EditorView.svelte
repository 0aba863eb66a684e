<script lang="ts">
  import AnalyseMenu from '../analyses/AnalyseMenu.svelte';
  import Editor from '../editor/Editor.svelte';
  import { solve } from '../history/actions.ts';
  import { history } from '../history/history.svelte.ts';
  import { navigation } from './navigation.svelte.ts';
  import Screen from './Screen.svelte';

  const { initial, studyId } = navigation.editing;
  let chosen = $state(studyId);
  const study = $derived(history.all.studies.find(({ id }) => id === chosen));
</script>

<Screen>
  {#snippet toolbar()}
    <h1 class="grow">Set up a case</h1>
    {#if history.all.studies.length > 0}
      <label class="row muted">
        Keep the run in
        <select bind:value={() => study?.id, (id) => (chosen = id)}>
          <option value={undefined}>A study named like the case</option>
          {#each history.all.studies as { id, name } (id)}<option value={id}>{name}</option>{/each}
        </select>
      </label>
    {/if}
    <AnalyseMenu />
  {/snippet}
  <Editor {initial} onsolve={(problem) => solve(problem, study?.id)} />
</Screen>

<style>
  select {
    width: 230px;
    color: var(--text);
  }
</style>
