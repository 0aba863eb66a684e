<script lang="ts">
  import type { Component } from 'svelte';
  import type { Case } from '../../src-shared/case/schema.ts';
  import { api } from '../api/client.ts';

  type Props = { onsolve: (problem: Case) => Promise<void> };
  const [Editor] = Object.values(
    import.meta.glob<Component<Props>>('../editor/Editor.svelte', { eager: true, import: 'default' }),
  );
</script>

<main style:height="calc(100% - 40px)" style:margin-left="260px">
  <Editor onsolve={async (problem) => void (await api.runs.$post({ json: { case: problem } }))} />
</main>
