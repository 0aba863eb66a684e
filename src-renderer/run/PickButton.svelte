<script lang="ts">
  import { hasWebGl2 } from '../field/webgl.ts';
  import Icon from '../kit/Icon.svelte';
  import type { Picks } from './picks.svelte.ts';

  let { picks, of }: { picks: Picks; of: 'line' | 'point' } = $props();

  function toggle(): void {
    if (picks.tool) picks.stop();
    else if (of === 'line') picks.drawLine();
    else picks.pickPoint();
  }
</script>

<button type="button" aria-pressed={Boolean(picks.tool)} disabled={!hasWebGl2()} onclick={toggle}>
  <Icon name={of === 'line' ? 'line' : 'target'} />{of === 'line' ? 'Draw' : 'Pick'} on the part
</button>
