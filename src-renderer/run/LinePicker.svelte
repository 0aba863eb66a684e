<script lang="ts">
  import type { Point } from '../../src-shared/case/schema.ts';
  import type { PartLine } from '../analyses/entry.ts';
  import { hasWebGl2 } from '../field/webgl.ts';
  import Icon from '../kit/Icon.svelte';
  import type { Picks } from './picks.svelte.ts';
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
<button
  type="button"
  aria-pressed={Boolean(picks.tool)}
  disabled={!hasWebGl2()}
  onclick={() => (picks.tool ? picks.stop() : picks.drawLine())}
>
  <Icon name="line" />Draw on the part
</button>
