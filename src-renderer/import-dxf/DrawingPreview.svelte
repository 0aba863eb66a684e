<!-- @component What was found in a drawing: its parts, to click on, what was left out, and its gaps. -->
<script lang="ts">
  import type { Point } from '../../src-shared/case/schema.ts';
  import type { DrawingImport } from '../../src-shared/drawing-import.ts';
  import { boundsOf, boxAround } from '../../src-shared/geometry/boxes.ts';
  import { distance, midpoint } from '../../src-shared/geometry/vector.ts';
  import { flatten, type Curve } from '../../src-shared/region.ts';
  import { formatNumber } from '../../src-shared/units.ts';

  interface Props {
    drawing: DrawingImport;
    /** The drawing's unit of length, when it is known. */
    unit: string;
    onpick: (part: number) => void;
  }

  let { drawing, unit, onpick }: Props = $props();

  const [WIDTH, HEIGHT, MARGIN] = [620, 440, 28];
  /** More than these would only hide the drawing. */
  const MOST = { parts: 500, gaps: 50, gapLabels: 5 };

  const parts = $derived(drawing.parts.slice(0, MOST.parts));
  const toScreen = $derived.by(() => {
    const curves = [...drawing.parts.flatMap((part) => part.loops[0]), ...drawing.leftovers];
    const { min, max } =
      curves.length > 0
        ? boundsOf(curves)
        : boxAround([
            [0, 0],
            [1, 1],
          ]);
    const scale = Math.min((WIDTH - 2 * MARGIN) / (max[0] - min[0]), (HEIGHT - 2 * MARGIN) / (max[1] - min[1]));
    const centre = midpoint(min, max);
    return ([x, y]: Point): Point => [WIDTH / 2 + scale * (x - centre[0]), HEIGHT / 2 - scale * (y - centre[1])];
  });

  const stroke = (curves: Curve[]): string =>
    `M${curves.flatMap((curve) => flatten(curve).map((point) => toScreen(point).map((value) => value.toFixed(1)))).join('L')}`;
</script>

<svg viewBox="0 0 {WIDTH} {HEIGHT}" role="img" aria-label="Preview of the drawing">
  {#each parts as part, i (i)}
    <!-- The keyboard picks parts from the list beside the preview. -->
    <path
      class="part"
      class:chosen={drawing.chosen?.part === i + 1}
      role="presentation"
      d={part.loops.map((loop) => `${stroke(loop)}Z`).join('')}
      onclick={() => onpick(i + 1)}
    >
      <title>Part {i + 1}</title>
    </path>
  {/each}
  <path class="leftovers" d={drawing.leftovers.map((curve) => stroke([curve])).join('')} />
  {#each drawing.gaps.slice(0, MOST.gaps) as { from, to }, i (i)}
    {@const [x, y] = toScreen(midpoint(from, to))}
    <g class="fault" data-testid="gap">
      <path d={stroke([{ kind: 'line', from, to }])} />
      <circle cx={x} cy={y} r="11" />
      {#if i < MOST.gapLabels}
        <text x={x + (x < WIDTH / 2 ? 16 : -16)} y={y - 12} text-anchor={x < WIDTH / 2 ? 'start' : 'end'}>
          Gap of {formatNumber(distance(from, to), 3)}
          {unit}
        </text>
      {/if}
    </g>
  {/each}
  {#if drawing.problem?.at}
    {@const [x, y] = toScreen(drawing.problem.at)}
    <g class="fault"><circle cx={x} cy={y} r="11" /></g>
  {/if}
</svg>

<style>
  svg {
    display: block;
    width: 100%;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--canvas);
    fill: none;
    stroke-linejoin: round;
  }

  .part {
    fill: var(--panel);
    fill-rule: evenodd;
    stroke: var(--muted);
    cursor: pointer;

    &:hover {
      fill: var(--hover);
    }

    &.chosen {
      fill: var(--accent-soft);
      stroke: var(--accent);
      stroke-width: 1.5;
    }
  }

  .leftovers {
    stroke: var(--warning);
    pointer-events: none;
  }

  .fault {
    stroke: var(--danger);
    stroke-width: 2;
    pointer-events: none;

    path {
      stroke-dasharray: 3 3;
    }

    text {
      fill: var(--danger);
      stroke: var(--canvas);
      stroke-width: 4;
      paint-order: stroke;
      font-size: 12px;
      font-weight: 600;
    }
  }
</style>
