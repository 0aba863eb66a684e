<!-- @component An answer from the back end, or its error, or a hint while there is nothing to ask. -->
<script lang="ts" generics="Question, Answer">
  import { untrack, type Snippet } from 'svelte';
  import { Latest } from '../api/latest.svelte.ts';
  import Notice from '../kit/Notice.svelte';

  interface Props {
    /** Compared as JSON, so an equal one is not asked again. */
    question: Question | undefined;
    load: (question: Question) => Promise<Answer>;
    hint?: string;
    children: Snippet<[Answer]>;
  }

  let { question, load, hint = 'No load step has converged.', children }: Props = $props();

  const asked = $derived(JSON.stringify(question));
  const latest = new Latest(
    () => (asked ? untrack(() => question) : undefined),
    (current: Question) => load(current),
  );
</script>

{#if latest.error}
  <div class="alone"><Notice tone="warning">{latest.error}</Notice></div>
{:else if latest.answer}
  {@render children(latest.answer)}
{:else if question === undefined}
  <p class="alone muted">{hint}</p>
{/if}

<style>
  .alone {
    margin: auto;
  }
</style>
