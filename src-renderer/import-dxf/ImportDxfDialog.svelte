<!-- @component Takes a part from a DXF drawing. Nothing changes until it is accepted. -->
<script lang="ts">
  import type { Geometry, UnitSystem } from '../../src-shared/case/schema.ts';
  import {
    DRAWING_UNITS,
    type DrawingChoices,
    type DrawingImport,
    type DrawingUnit,
  } from '../../src-shared/drawing-import.ts';
  import { boundsOf } from '../../src-shared/geometry/boxes.ts';
  import { minus } from '../../src-shared/geometry/vector.ts';
  import { formatNumber, UNITS } from '../../src-shared/units.ts';
  import Dialog from '../kit/Dialog.svelte';
  import { pickFile } from '../kit/download.ts';
  import Notice from '../kit/Notice.svelte';
  import { messageOf } from '../kit/toasts.svelte.ts';
  import { inCaseUnits, lengthFactor, readDrawing } from './drawing-request.ts';
  import DrawingPreview from './DrawingPreview.svelte';

  interface Props {
    file: File;
    /** Of the case that will get the part. */
    units: UnitSystem;
    /** Whether those units are settled, as they are for an open case. */
    keepUnits?: boolean;
    onimport: (geometry: Geometry, units: UnitSystem, fileName: string) => void;
    onclose: () => void;
  }

  let { file, units, keepUnits = false, onimport, onclose }: Props = $props();

  const MOST_LISTED = 500;

  let source = $derived(file);
  let caseUnits = $derived(units);
  let choices = $state.raw<DrawingChoices>({});
  let drawing = $state.raw<DrawingImport>();
  let failure = $state('');
  let isReading = $state(true);
  let givenUnit = $state<DrawingUnit>();

  const unit = $derived(givenUnit ?? drawing?.units ?? undefined);
  const chosen = $derived(drawing?.chosen);
  const usedLayers = $derived(
    choices.layers ?? drawing?.layers.filter((layer) => layer.isUsed).map((layer) => layer.name) ?? [],
  );

  $effect(() => {
    let isCurrent = true;
    const settle = (found: DrawingImport | undefined, message: string): void => {
      if (isCurrent) [drawing, failure, isReading] = [found, message, false];
    };
    isReading = true;
    readDrawing(source, choices).then(
      (found) => settle(found, ''),
      (error: unknown) => settle(undefined, messageOf(error)),
    );
    return () => (isCurrent = false);
  });

  async function chooseFile(): Promise<void> {
    const picked = await pickFile('.dxf');
    if (picked) [source, choices, givenUnit, drawing] = [picked, {}, undefined, undefined];
  }

  function useLayer(name: string, isUsed: boolean): void {
    choices = { layers: isUsed ? [...usedLayers, name] : usedLayers.filter((other) => other !== name) };
  }

  const pickPart = (part: number): void => void (choices = { ...choices, part });
  const holesText = (count: number): string => (count === 1 ? '1 hole' : `${count || 'no'} holes`);
</script>

<Dialog title="Import a drawing" width={980} {onclose}>
  <div class="row">
    <strong class="ellipsis">{source.name}</strong>
    <span class="hint grow" role="status">{isReading ? 'Reading…' : ''}</span>
    <button type="button" onclick={chooseFile}>Choose another file…</button>
  </div>
  {#if failure}<Notice tone="danger">{failure}</Notice>{/if}
  {#if drawing}
    <div class="columns">
      <div class="stack">
        <DrawingPreview {drawing} unit={unit ?? ''} onpick={pickPart} />
        {#if drawing.leftovers.length > 0}<p class="hint">Amber lines bound no part and are left out.</p>{/if}
        {#if drawing.problem}<Notice tone="danger">{drawing.problem.message}</Notice>{/if}
      </div>
      <div class="stack">
        <label class="field">
          Drawing's units
          <select bind:value={() => unit, (value) => (givenUnit = value)} aria-invalid={!unit}>
            {#if !unit}<option value={undefined} disabled>Choose…</option>{/if}
            {#each DRAWING_UNITS as name (name)}<option value={name}>{name}</option>{/each}
          </select>
        </label>
        {#if !unit}<Notice tone="warning">
            The drawing does not say what its numbers mean. Choose its units.
          </Notice>{/if}
        <label class="field">
          Case's units
          <select bind:value={caseUnits} disabled={keepUnits}>
            {#each Object.entries(UNITS) as [name, { length, stress }] (name)}<option value={name}>
                {length}, {stress}
              </option>{/each}
          </select>
        </label>
        {#if chosen}
          {@const { min, max } = boundsOf(drawing.parts[chosen.part - 1].loops[0])}
          {@const factor = unit ? lengthFactor(unit, caseUnits) : 1}
          {@const length = unit ? UNITS[caseUnits].length : 'units'}
          <dl class="facts">
            <dt>Size</dt>
            <dd>
              {minus(max, min)
                .map((side) => formatNumber(side * factor))
                .join(' × ')}
              {length}
            </dd>
            <dt>Area</dt>
            <dd>{formatNumber(chosen.area * factor ** 2, 5)} {length}²</dd>
          </dl>
        {/if}

        {#if drawing.parts.length > 0}
          <fieldset>
            <legend class="section-title">Closed parts</legend>
            <div class="list">
              {#each drawing.parts.slice(0, MOST_LISTED) as part, i (i)}
                <label class="check">
                  <input
                    type="radio"
                    name="part"
                    checked={(choices.part ?? chosen?.part) === i + 1}
                    onchange={() => pickPart(i + 1)}
                  />
                  <span class="grow">Part {i + 1}</span>
                  <span class="muted">
                    {formatNumber(part.area)}
                    {unit ?? 'units'}², {holesText(part.loops.length - 1)}
                  </span>
                </label>
              {/each}
            </div>
          </fieldset>
        {/if}
        {#if drawing.frame}
          <label class="check">
            <input
              type="checkbox"
              checked={drawing.frame === 'skip'}
              onchange={(event) =>
                (choices = { layers: choices.layers, frame: event.currentTarget.checked ? 'skip' : 'keep' })}
            />
            The outer rectangle is the sheet's frame
          </label>
        {/if}
        <fieldset>
          <legend class="section-title">Layers</legend>
          <div class="list">
            {#each drawing.layers as { name } (name)}
              {@const isUsed = usedLayers.includes(name)}
              <label class="check">
                <input
                  type="checkbox"
                  checked={isUsed}
                  disabled={isUsed && usedLayers.length === 1}
                  onchange={(event) => useLayer(name, event.currentTarget.checked)}
                />
                <span class="ellipsis">{name}</span>
              </label>
            {/each}
          </div>
        </fieldset>
        {#if drawing.notes.length > 0}
          <h3 class="section-title">Notes</h3>
          <ul class="hint">
            {#each drawing.notes as note, i (i)}<li>{note}</li>{/each}
          </ul>
        {/if}
      </div>
    </div>
  {/if}
  {#snippet actions()}
    <button type="button" onclick={() => onclose()}>Cancel</button>
    <button
      type="button"
      class="primary"
      disabled={!chosen || !unit || isReading}
      onclick={() => chosen && unit && onimport(inCaseUnits(chosen.geometry, unit, caseUnits), caseUnits, source.name)}
    >
      Import part
    </button>
  {/snippet}
</Dialog>

<style>
  .columns {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 300px;
    gap: 16px;
  }

  .list {
    max-height: 125px;
    overflow: auto;
  }

  ul {
    margin: -6px 0 0;
    padding-left: 16px;
    overflow-wrap: anywhere;
  }
</style>
