<!-- @component A starting point, with its picture. The title alone names the button. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    detail: string;
    /** The accessible name, where the title is not enough. */
    label?: string;
    /** Puts the picture above the words, not beside them. */
    isTall?: boolean;
    onclick: () => unknown;
    children: Snippet;
  }

  let { title, detail, label = title, isTall, onclick, children }: Props = $props();
  const id = $props.id();
</script>

<button type="button" class:tall={isTall} aria-label={label} aria-describedby={id} {onclick}>
  {@render children()}
  <span class="grow">
    <strong class="ellipsis">{title}</strong>
    <span {id} class="hint">{detail}</span>
  </span>
</button>

<style>
  button {
    justify-content: flex-start;
    gap: 10px;
    min-width: 0;
    padding: 4px 10px 4px 6px;
    border-color: var(--border);
    border-radius: 7px;
    text-align: left;
    white-space: normal;
  }

  button:hover {
    border-color: var(--accent);
    background: var(--surface);
  }

  .tall {
    flex-direction: column;
    gap: 0;
    padding: 4px 10px 8px;
  }

  .tall .grow {
    width: 100%;
  }

  strong,
  .hint {
    display: block;
  }
</style>
