<script lang="ts">
  import { UNITS, formatNumber } from '../../src-shared/units.ts';
  import NumberField from '../kit/NumberField.svelte';
  import Section from '../shell/Section.svelte';
  import { look } from './display.svelte.ts';
  import { isPolar } from './frames.ts';
  import PointFields from './PointFields.svelte';
  import { automaticScale, describeShown, shownRange, usableLimits } from './run-scene.ts';
  import type { RunSession } from './session.svelte.ts';

  /** The runs that share one display. */
  let { sessions, title = 'Display' }: { sessions: RunSession[]; title?: string } = $props();

  const SWITCHES = [
    ['showOutline', 'Undeformed outline'],
    ['showNodes', 'Nodes'],
    ['showExtremes', 'Minimum, maximum'],
    ['isSmooth', 'Smooth colours'],
    ['showConditions', 'Supports, loads'],
  ] as const;
  const ENDS = [
    ['min', 'Colour scale from'],
    ['max', 'Colour scale to'],
  ] as const;

  const { display, shown, data, showsLine } = $derived(sessions[0]);
  const units = $derived(data.detail?.case.units ?? 'mm-MPa');
  const isFlat = $derived(showsLine || shown === 'nodes');
  const range = $derived(shownRange(sessions));

  function setLimit(end: 'min' | 'max', value: number | undefined): void {
    display.limits[shown] = { ...display.limits[shown], [end]: value };
  }
</script>

<Section {title}>
  <div class="pair">
    <label class="check">
      <input
        type="checkbox"
        bind:checked={() => look.isDeformed && !isFlat, (checked) => (look.isDeformed = checked)}
        disabled={isFlat}
      />Deformed, scaled by
    </label>
    <NumberField
      label="Deformation scale"
      hideLabel
      optional
      positive
      max={1e12}
      placeholder="auto: {formatNumber(automaticScale(sessions))}"
      disabled={!look.isDeformed || isFlat}
      bind:value={display.scale}
    />
  </div>
  {#if shown !== 'plastic' && shown !== 'nodes'}
    {#key shown}
      {#each ENDS as [end, label], i (end)}
        <NumberField
          {label}
          optional
          unit={describeShown(shown, { units }).unit}
          placeholder="auto: {formatNumber(range[i])}"
          bind:value={() => display.limits[shown]?.[end], (value) => setLimit(end, value)}
        />
      {/each}
    {/key}
    {#if !usableLimits(display, shown, range)}<p class="error-text">The scale must end above where it starts.</p>{/if}
  {/if}
  {#if isPolar(shown)}
    <PointFields label="Pole" unit={UNITS[units].length} value={display.pole} onchange={(at) => (display.pole = at)} />
  {/if}
  <div class="switches">
    {#each SWITCHES as [name, label] (name)}
      <label class="check"><input type="checkbox" bind:checked={look[name]} />{label}</label>
    {/each}
  </div>
</Section>

<style>
  .pair {
    display: grid;
    grid-template-columns: 1fr var(--field-width);
    align-items: start;
    gap: 8px;
  }

  .switches {
    display: grid;
    grid-template-columns: 1fr var(--field-width);
    column-gap: 8px;
  }
</style>
