<!-- @component How far an entry's job has come, with Cancel. -->
<script lang="ts">
  import IconButton from '../kit/IconButton.svelte';
  import { attempt } from '../kit/toasts.svelte.ts';
  import { history } from './history.svelte.ts';

  /** With a `name`, it is a line of the queue. */
  let { id, name }: { id: string; name?: string } = $props();

  const job = $derived(history.job(id));
  const isCancelling = $derived(job?.state === 'cancelling');
  const text = $derived.by(() => {
    if (!job) return 'Under way in another process.';
    return { queued: 'Waiting for a free worker…', cancelling: 'Cancelling…', running: job.progress.text }[job.state];
  });
  const cancel = () => attempt(() => history.cancel(id));
</script>

<div class="row">
  <div class="grow">
    {#if name}<p class="ellipsis">{name}</p>{/if}
    <p class="hint ellipsis">{text || 'Starting…'}</p>
    {#if job}<progress value={job.progress.fraction} aria-label="Progress"></progress>{/if}
  </div>
  {#if job && name}
    <IconButton icon="close" label="Stop {name}" disabled={isCancelling} onclick={cancel} />
  {:else if job}
    <button type="button" disabled={isCancelling} onclick={cancel}>Cancel</button>
  {/if}
</div>

<style>
  p {
    font-size: 12px;
  }

  progress {
    display: block;
    margin-top: 3px;
  }
</style>
