<!-- @component The field on show along a line or an edge, or at a point over the load steps. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { UNITS } from '../../src-shared/units.ts';
  import { api, json } from '../api/client.ts';
  import PlotView from '../kit/PlotView.svelte';
  import Fetched from './Fetched.svelte';
  import { isCatalogued } from './frames.ts';
  import LinePicker from './LinePicker.svelte';
  import PickButton from './PickButton.svelte';
  import PointFields from './PointFields.svelte';
  import type { RunSession } from './session.svelte.ts';

  let { session, of }: { session: RunSession; of: 'path' | 'point' } = $props();

  const route = api.runs[':id'];
  const { data, picks, display, step, shown, lastStep } = $derived(session);
  const param = $derived({ id: data.id });
  const unit = $derived(UNITS[data.detail?.case.units ?? 'mm-MPa'].length);
  const edges = $derived([...new Set(data.mesh?.region.loops.flat().map(({ name }) => name))].filter(Boolean));
  const request = $derived({ field: isCatalogued(shown) ? shown : 'mises', pole: display.pole });
  const status = $derived(data.detail?.entry.status);
  const path = $derived(picks.edge === undefined ? picks.line : { edge: picks.edge });

  $effect(() => {
    untrack(() => (of === 'path' ? picks.follow(picks.edge) : picks.point || picks.pickPoint()));
    return () => session.picks.stop();
  });
</script>

<div class="controls stack">
  {#if of === 'path'}
    <select aria-label="Along" bind:value={() => picks.edge, (edge) => picks.follow(edge)}>
      <option value={undefined}>Along the line from A to B</option>
      {#each edges as name (name)}<option value={name}>Along the edge {name}</option>{/each}
    </select>
    {#if picks.edge === undefined && !session.analysis}<LinePicker {picks} {unit} />{/if}
  {:else}
    <PointFields label="Point" {unit} value={picks.point} onchange={(at) => picks.setPoint(at)} />
    <PickButton {picks} of="point" />
  {/if}
</div>
{#if of === 'path'}
  <Fetched
    question={path && step >= 0 ? { json: { ...request, path, step }, status } : undefined}
    load={(question) => json(route.profile.$post({ param, json: question.json }))}
    hint={step < 0 ? undefined : 'Draw a line on the part, type its ends, or choose an edge.'}
  >
    {#snippet children(spec)}<PlotView {spec} />{/snippet}
  </Fetched>
{:else}
  <Fetched
    question={picks.point && step >= 0 ? { json: { ...request, at: picks.point }, lastStep, status } : undefined}
    load={(question) => json(route['point-history'].$post({ param, json: question.json }))}
    hint={step < 0 ? undefined : 'Click a point of the part, or type its coordinates.'}
  >
    {#snippet children(spec)}<PlotView {spec} />{/snippet}
  </Fetched>
{/if}

<style>
  .controls {
    flex: none;
    gap: 6px;
    width: 236px;
    padding-top: 6px;
    font-size: 12px;
  }
</style>
