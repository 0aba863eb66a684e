<!-- @component A button that drops a menu. An action that fails is reported in a toast. -->
<script lang="ts">
  import Icon from './Icon.svelte';
  import type { IconName } from './icons.ts';
  import type { MenuItem } from './menu-item.ts';
  import { attempt } from './toasts.svelte.ts';

  let { label, icon, iconOnly, items }: { label: string; icon?: IconName; iconOnly?: boolean; items: MenuItem[] } =
    $props();
  let trigger: HTMLButtonElement;
  let isOpen = $state(false);

  export function open(): void {
    isOpen = true;
  }

  function place(menu: HTMLElement): void {
    menu.showPopover();
    const { left, right, top, bottom } = trigger.getBoundingClientRect();
    const { offsetWidth: width, offsetHeight: height } = menu;
    menu.style.left = `${left + width < innerWidth ? left : Math.max(4, right - width)}px`;
    menu.style.top = `${bottom + height + 8 < innerHeight ? bottom + 4 : Math.max(4, top - height - 4)}px`;
    menu.querySelector<HTMLElement>('button:enabled')?.focus();
  }

  function close(): void {
    isOpen = false;
    trigger.focus();
  }

  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
    event.stopPropagation();
    if (event.key === 'Escape' || event.key === 'Tab') close();
    const move = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (!move) return;
    event.preventDefault();
    const buttons = [...event.currentTarget.querySelectorAll<HTMLElement>('button:enabled')];
    const index = buttons.findIndex((button) => button === document.activeElement);
    buttons.at((index + move) % buttons.length)?.focus();
  }

  function choose(item: MenuItem): void {
    if (item.checked === undefined) close();
    void attempt(item.action);
  }

  function closeUnlessInside({ target }: PointerEvent): void {
    if (target instanceof Element && !trigger.contains(target) && !target.closest('[role=menu]')) isOpen = false;
  }
</script>

<svelte:window onpointerdown={isOpen ? closeUnlessInside : undefined} />

<button
  bind:this={trigger}
  type="button"
  class:icon={iconOnly}
  aria-label={label}
  title={iconOnly ? label : undefined}
  aria-haspopup="menu"
  aria-expanded={isOpen}
  onclick={() => (isOpen = !isOpen)}
>
  {#if icon}<Icon name={icon} />{/if}
  {#if !iconOnly}{label}<Icon name="down" size={12} />{/if}
</button>

{#if isOpen}
  <div role="menu" popover="manual" aria-label={label} tabindex="-1" {onkeydown} {@attach place}>
    {#each items as item, index (index)}
      {#if item.startsGroup}<hr />{/if}
      <button
        type="button"
        class="quiet"
        class:danger={item.danger}
        role={item.checked === undefined ? 'menuitem' : 'menuitemcheckbox'}
        aria-checked={item.checked}
        disabled={item.disabled}
        onclick={() => choose(item)}
      >
        <span class="grow">
          {item.label}
          {#if item.detail}<span class="hint">{item.detail}</span>{/if}
        </span>
        {#if item.checked !== undefined}
          <span class="tick">
            {#if item.checked}<Icon name="check" size={12} />{/if}
          </span>
        {/if}
      </button>
    {/each}
  </div>
{/if}

<style>
  [role='menu'] {
    inset: auto;
    width: max-content;
    min-width: 160px;
    max-width: 380px;
    max-height: calc(100vh - 8px);
    margin: 0;
    padding: 4px;
    border: 1px solid var(--border);
    border-radius: 7px;
    background: var(--surface);
    color: var(--text);
    box-shadow: var(--shadow);
    font: 13px/1.4 var(--font);
  }

  [role='menu'] button {
    display: flex;
    gap: 16px;
    width: 100%;
    padding: 4px 8px;
    text-align: left;
    white-space: normal;
  }

  .hint {
    display: block;
  }

  .tick {
    display: grid;
    place-items: center;
    width: 16px;
    height: 16px;
    border: 1px solid var(--border-strong);
    border-radius: 3px;
    color: var(--accent);
  }

  hr {
    margin: 4px 0;
    border: 0;
    border-top: 1px solid var(--border);
  }
</style>
