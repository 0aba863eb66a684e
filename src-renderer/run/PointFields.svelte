<!-- @component A point that can be typed. It is reported once both coordinates are there. -->
<script lang="ts">
  import type { Point } from '../../src-shared/case/schema.ts';
  import NumberField from '../kit/NumberField.svelte';

  interface Props {
    label: string;
    unit: string;
    value: Point | undefined;
    onchange: (point: Point) => void;
  }

  let { label, unit, value, onchange }: Props = $props();
  let typed: (number | undefined)[] = $derived(value ?? []);

  function set(axis: number, coordinate: number): void {
    const [x, y] = (typed = axis === 0 ? [coordinate, typed[1]] : [typed[0], coordinate]);
    if (x !== undefined && y !== undefined) onchange([x, y]);
  }
</script>

<div class="point">
  <span>{label}</span>
  {#each ['x', 'y'] as name, axis (name)}
    {@const coordinate = typed[axis]}
    <NumberField
      label="{label} {name}"
      hideLabel
      placeholder={name}
      {unit}
      value={coordinate}
      onchange={(number) => set(axis, number)}
    />
  {/each}
</div>

<style>
  .point {
    display: grid;
    grid-template-columns: 34px 1fr 1fr;
    align-items: baseline;
    gap: 4px;
  }
</style>
