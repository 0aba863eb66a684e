<!-- @component The values under the pointer. -->
<script lang="ts">
  import type { Point } from '../../src-shared/case/schema.ts';
  import { formatNumber } from '../../src-shared/units.ts';
  import { toWorld, type Viewport } from '../../src-shared/drawing/viewport.ts';
  import { roundedTo } from './camera.ts';
  import { positionOf, spotAt, valueAt } from './probe.ts';
  import type { Scene, SceneField } from './scene.ts';

  let { scene, view, pointer }: { scene: Scene; view: Viewport; pointer: Point } = $props();

  const spot = $derived(spotAt(scene.mesh, scene.deformation, toWorld(view, pointer)));
  const offset = (axis: number, room: number, need: number) =>
    pointer[axis] + need > room ? 'calc(-100% - 12px)' : '14px';

  function describe(value: number, { colours, unit }: SceneField): string {
    if (colours.names?.length === 2) return colours.names[Math.round(value)];
    return `${formatNumber(value)} ${unit}`;
  }
</script>

{#if spot}
  {@const { field, deformation, lengthUnit } = scene}
  <dl
    class="facts"
    data-testid="readout"
    style:left="{pointer[0]}px"
    style:top="{pointer[1]}px"
    style:translate="{offset(0, view.width, 280)}
    {offset(1, view.height, 90)}"
  >
    {#if field}
      <dt>{field.title}</dt>
      <dd><strong>{describe(valueAt(spot, field.values), field)}</strong></dd>
    {/if}
    <dt>x, y</dt>
    <dd>{roundedTo(1 / view.scale, positionOf(spot, scene.mesh)).join(', ')} {lengthUnit}</dd>
    {#if deformation}
      <dt>ux, uy</dt>
      <dd>{[deformation.ux, deformation.uy].map((u) => formatNumber(valueAt(spot, u))).join(', ')} {lengthUnit}</dd>
    {/if}
  </dl>
{/if}

<style>
  dl {
    position: absolute;
    z-index: 2;
    padding: 6px 9px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
    font-size: 12px;
    white-space: nowrap;
    pointer-events: none;
  }
</style>
