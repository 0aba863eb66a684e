<script lang="ts">
  import { hasOwnCycle } from '../../../src-shared/case/cycling.ts';
  import Form from '../../kit/Form.svelte';
  import NumberField from '../../kit/NumberField.svelte';
  import type { RunFormProps } from '../entry.ts';

  let { run, submit }: RunFormProps = $props();
  let cycles = $derived(Math.max(run.case.cycles?.count ?? 10, 2));
  let ratio = $state(0);
  const isGiven = $derived(hasOwnCycle(run.case));
</script>

<Form
  label="Run the cycles"
  onsubmit={() => submit('shakedown', { runId: run.entry.id, cycles, ratio: isGiven ? undefined : ratio })}
>
  <NumberField label="Cycles" integer min={2} max={1000} bind:value={cycles} />
  {#if isGiven}
    <p class="hint">The case's history gives the cycle.</p>
  {:else}
    <NumberField label="Lowest load over highest" max={0.999} bind:value={ratio} />
    <p class="hint">0 releases the load, and −1 reverses it. Loads with factors of their own are held.</p>
  {/if}
</Form>
