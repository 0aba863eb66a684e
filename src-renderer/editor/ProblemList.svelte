<!-- @component What is wrong or doubtful in the draft. A click shows the fields that it is about. -->
<script lang="ts">
  import Icon from '../kit/Icon.svelte';
  import { plainMessage } from './model/messages.ts';
  import { findings } from './state/findings.svelte.ts';
  import { workspace } from './state/workspace.svelte.ts';
</script>

<div role="group" aria-label="Problems and warnings" aria-live="polite">
  {#each [...findings.problems, ...findings.warnings] as problem, i (i)}
    <button
      type="button"
      class={i < findings.problems.length ? 'tone-danger' : 'tone-warning'}
      onclick={() => workspace.reveal(problem)}
    >
      <Icon name="warning" size={14} /><span class="grow">{plainMessage(problem.message)}</span>
    </button>
  {/each}
</div>

<style>
  div {
    max-height: 84px;
    overflow: auto;
  }

  button {
    display: flex;
    width: 100%;
    padding: 3px 10px;
    border: 0;
    border-radius: 0;
    font-size: 12px;
    text-align: left;
    white-space: normal;
  }

  span {
    color: var(--text);
  }
</style>
