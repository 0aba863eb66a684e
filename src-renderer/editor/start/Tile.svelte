<!-- @component A starting point, with its picture. The title is the button, stretched over the whole tile. -->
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

  let { title, detail, label, isTall, onclick, children }: Props = $props();
  const id = $props.id();
</script>

<div class="tile row" class:tall={isTall}>
  {@render children()}
  <div class="grow">
    <button type="button" class="ellipsis" aria-label={label} aria-describedby={id} {onclick}>{title}</button>
    <p {id} class="hint">{detail}</p>
  </div>
</div>

<style>
  .tile {
    position: relative;
    min-width: 0;
    min-height: 68px;
    padding: 4px 10px 4px 8px;
    border: 1px solid var(--border);
    border-radius: 7px;
    background: var(--surface);
  }

  .tile:hover {
    border-color: var(--accent);
  }

  .tile:has(:focus-visible) {
    outline: 2px solid var(--accent);
  }

  .tall {
    flex-direction: column;
    gap: 0;
    padding: 4px 10px 8px;
  }

  .tall .grow {
    width: 100%;
  }

  button {
    display: block;
    max-width: 100%;
    min-height: 0;
    padding: 0;
    border: 0;
    outline: 0;
    background: none;
    font-weight: 600;
  }

  button::after {
    position: absolute;
    inset: 0;
    content: '';
  }
</style>
