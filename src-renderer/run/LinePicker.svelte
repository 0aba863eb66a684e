<script lang="ts">
  import type { Point } from '../../src-shared/case/schema.ts';
  import type { PartLine } from '../analyses/entry.ts';
  import type { Picks } from './picks.svelte.ts';
  import PickButton from './PickButton.svelte';
  import PointFields from './PointFields.svelte';

  let { picks, unit }: { picks: Picks; unit: string } = $props();
  let ends: Partial<PartLine> = $derived(picks.line ?? {});

  function set(end: keyof PartLine, at: Point): void {
    const { from, to } = (ends = { ...ends, [end]: at });
    if (from && to) picks.setLine({ from, to });
  }
</script>

<PointFields label="A" {unit} value={ends.from} onchange={(at) => set('from', at)} />
<PointFields label="B" {unit} value={ends.to} onchange={(at) => set('to', at)} />
<PickButton {picks} of="line" />
