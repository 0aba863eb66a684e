<script lang="ts">
  import { UNITS } from '../../../src-shared/units.ts';
  import Form from '../../kit/Form.svelte';
  import Notice from '../../kit/Notice.svelte';
  import NumberField from '../../kit/NumberField.svelte';
  import type { RunFormProps } from '../entry.ts';

  let { run, step, line, submit }: RunFormProps = $props();
  let bending = $state('all');
  let wallRadius = $state<number>();
  let elastic = $state(false);
  const hasYielded = $derived((run.summary.steps.at(step)?.maxPeeq.value ?? 0) > 0);

  const linearise = () =>
    submit('linearisation', {
      runId: run.entry.id,
      step,
      ...line,
      bending,
      wallRadius,
      elastic: hasYielded && elastic,
    });
</script>

<Form label="Linearise" disabled={!line} onsubmit={linearise}>
  <label class="field">
    Bending of
    <select bind:value={bending}>
      <option value="all">All components</option>
      <option value="normal">Normal stresses only</option>
    </select>
  </label>
  {#if run.case.analysis === 'axisymmetric'}
    <NumberField
      label="Wall radius"
      unit={UNITS[run.case.units].length}
      optional
      placeholder="straight"
      bind:value={wallRadius}
    />
    <p class="hint">Of a head or a knuckle, at mid-wall; positive when its centre lies behind the line's start.</p>
  {/if}
  {#if hasYielded}
    <Notice tone="warning">This run has yielded, and linearisation presumes elastic stress.</Notice>
    <label class="check"><input type="checkbox" bind:checked={elastic} /> Solve again with an elastic material</label>
  {/if}
</Form>
