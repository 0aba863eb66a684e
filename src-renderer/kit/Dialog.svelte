<!-- @component A modal dialog, open for as long as it is mounted. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import IconButton from './IconButton.svelte';

  interface Props {
    title: string;
    onclose: () => void;
    /** In pixels. */
    width?: number;
    children: Snippet;
    /** The buttons at the foot. */
    actions?: Snippet;
  }

  let { title, onclose, width = 460, children, actions }: Props = $props();
  const id = $props.id();

  function show(dialog: HTMLDialogElement): () => void {
    const opener = document.activeElement;
    dialog.showModal();
    dialog.querySelector<HTMLElement>('.body :is(input, select, textarea)')?.focus();
    return () => opener instanceof HTMLElement && opener.focus();
  }
</script>

<dialog aria-labelledby={id} style:width="{width}px" onclose={() => onclose()} {@attach show}>
  <div class="head row">
    <h2 {id} class="grow">{title}</h2>
    <IconButton icon="close" label="Close" onclick={() => onclose()} />
  </div>
  <div class="body stack">{@render children()}</div>
  {#if actions}<div class="foot row">{@render actions()}</div>{/if}
</dialog>

<style>
  dialog[open] {
    display: flex;
    flex-direction: column;
    max-height: calc(100vh - 48px);
    padding: 0;
    border: 1px solid var(--border);
    border-radius: 8px;
    background: var(--surface);
    color: inherit;
    box-shadow: var(--shadow);
  }

  dialog::backdrop {
    background: rgb(10 14 20 / 40%);
  }

  .head {
    padding: 10px 10px 10px 16px;
    border-bottom: 1px solid var(--border);
  }

  .body {
    padding: 16px;
    overflow: auto;
  }

  .foot {
    justify-content: flex-end;
    padding: 10px 16px;
    border-top: 1px solid var(--border);
    background: var(--panel);
  }
</style>
