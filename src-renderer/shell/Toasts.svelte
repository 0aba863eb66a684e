<script lang="ts">
  import IconButton from '../kit/IconButton.svelte';
  import { attempt, dismiss, toasts } from '../kit/toasts.svelte.ts';

  function act(id: number, run: () => unknown): void {
    void attempt(run);
    dismiss(id);
  }
</script>

<div class="toasts stack" role="status">
  {#each toasts as { id, message, isError, action } (id)}
    <div class="toast row" class:error={isError}>
      <span class="grow">{message}</span>
      {#if action}<button type="button" onclick={() => act(id, action.run)}>{action.label}</button>{/if}
      <IconButton icon="close" label="Dismiss" onclick={() => dismiss(id)} />
    </div>
  {/each}
</div>

<style>
  .toasts {
    position: fixed;
    right: 12px;
    bottom: 12px;
    z-index: 20;
    align-items: flex-end;
    gap: 6px;
  }

  .toast {
    max-width: 460px;
    padding: 6px 6px 6px 14px;
    border: 1px solid var(--border-strong);
    border-radius: 7px;
    background: var(--surface);
    box-shadow: var(--shadow);
    white-space: pre-line;
    overflow-wrap: anywhere;
  }

  .error {
    border-color: var(--danger);
    background: var(--danger-soft);
  }
</style>
