<script lang="ts">
  import Switch from '../fields/Switch.svelte';
  import { stagesOf } from '../model/stages.ts';
  import { draft } from '../state/draft.svelte.ts';

  let { list, index }: { list: 'supports' | 'loads'; index: number } = $props();
  const checked = $derived(draft.problem[list][index].factors !== undefined);
  const common = $derived(stagesOf(draft.problem).map(({ factor }) => factor));
</script>

<Switch
  label="Has its own factors in the Stages tab"
  {checked}
  onchange={(isOwn) => draft.set([list, index, 'factors'], isOwn ? common : undefined)}
/>
