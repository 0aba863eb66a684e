<!-- @component A plot with its title, caption and exports. Without `height` it fills a parent of definite height. -->
<script lang="ts">
  import { drawPlot } from '../../src-shared/drawing/plot.ts';
  import type { PlotSpec } from '../../src-shared/report.ts';
  import Menu from './Menu.svelte';
  import { savePlot } from './pictures.ts';

  let { spec, height }: { spec: PlotSpec; height?: number } = $props();
  let box = $state({ width: 0, height: 0 });
  const SMALLEST = { width: 140, height: 80 };

  function draw(element: HTMLElement): void {
    if (box.width < SMALLEST.width || box.height < SMALLEST.height) return;
    element.replaceChildren(drawPlot(spec, { ...box, interactive: true }));
  }

  const exports = [
    { label: 'Save as SVG', action: () => savePlot(spec, 'svg') },
    { label: 'Save as PNG', action: () => savePlot(spec, 'png') },
  ];
</script>

<figure class:fills={height === undefined} aria-label={spec.title}>
  <div class="row">
    <strong class="grow ellipsis" title={spec.title}>{spec.title}</strong>
    <Menu label="Save {spec.title}" icon="download" iconOnly items={exports} />
  </div>
  <div
    class="plot"
    style:height={height && `${height}px`}
    bind:clientWidth={box.width}
    bind:clientHeight={box.height}
    {@attach draw}
  ></div>
  {#if spec.caption}<figcaption class="hint" title={spec.caption}>{spec.caption}</figcaption>{/if}
</figure>

<style>
  figure {
    display: flex;
    flex-direction: column;
    min-width: 0;
  }

  strong {
    font-size: 12px;
    font-weight: 600;
  }

  .fills {
    flex: 1;
    height: 100%;
  }

  .fills .plot {
    flex: 1;
  }

  .fills figcaption {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .row {
    position: relative;
    z-index: 1;
    margin-bottom: -6px;
  }

  .plot {
    position: relative;
  }

  .plot :global(svg) {
    --plot-background: var(--surface);
    position: absolute;
    font-family: inherit;
    overflow: visible;
  }
</style>
