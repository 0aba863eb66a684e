<!-- @component Grid lines with their coordinates, and the axis of an axisymmetric part. -->
<script lang="ts">
  import { formatNumber } from '../../../src-shared/units.ts';
  import { roundLength, toScreen, toWorld, type Viewport } from '../../../src-shared/drawing/viewport.ts';

  let { view, hasAxis }: { view: Viewport; hasAxis: boolean } = $props();
  const step = $derived(roundLength(view, 56));

  function ticks(axis: number): { value: number; pixel: number }[] {
    const first = Math.ceil(toWorld(view, [0, view.height])[axis] / step);
    const count = Math.ceil([view.width, view.height][axis] / (step * view.scale));
    const values = Array.from({ length: count }, (_, i) => (first + i) * step);
    return values.map((value) => ({ value, pixel: Math.round(toScreen(view, [value, value])[axis]) + 0.5 }));
  }
</script>

{#each ticks(0) as { value, pixel }, i (i)}
  <line class:zero={value === 0} class:axis={hasAxis && value === 0} x1={pixel} x2={pixel} y2={view.height} />
  {#if pixel > 30}<text x={pixel + 3} y={view.height - 4}>{formatNumber(value, 9)}</text>{/if}
{/each}
{#each ticks(1) as { value, pixel }, i (i)}
  <line class:zero={value === 0} y1={pixel} y2={pixel} x2={view.width} />
  {#if pixel < view.height - 14}<text x="4" y={pixel - 3}>{formatNumber(value, 9)}</text>{/if}
{/each}

<style>
  line {
    stroke: var(--border);
    opacity: 0.45;
  }

  .zero {
    opacity: 1;
  }

  .axis {
    stroke: var(--muted);
    stroke-dasharray: 16 4 2 4;
  }

  text {
    fill: var(--muted);
    font-size: 10px;
  }
</style>
