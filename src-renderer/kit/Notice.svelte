<script lang="ts">
  import type { Snippet } from 'svelte';
  import Icon from './Icon.svelte';

  let { tone = 'info', children }: { tone?: 'info' | 'ok' | 'warning' | 'danger'; children: Snippet } = $props();
  const ICON_OF = { info: 'info', ok: 'check', warning: 'warning', danger: 'warning' } as const;
</script>

<div class="notice tone-{tone}" role={tone === 'danger' ? 'alert' : undefined}>
  <Icon name={ICON_OF[tone]} />
  <div class="grow">{@render children()}</div>
</div>

<style>
  .notice {
    display: flex;
    gap: 8px;
    padding: 7px 10px;
    border-radius: var(--radius);
    font-size: 12px;
  }

  .grow {
    color: var(--text);

    overflow-wrap: anywhere;
  }

  /* An error may list several problems, one a line. */
  .tone-danger .grow {
    white-space: pre-line;
  }
</style>
