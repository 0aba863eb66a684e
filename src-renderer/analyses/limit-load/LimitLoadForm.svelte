<script lang="ts">
  import Form from '../../kit/Form.svelte';
  import Notice from '../../kit/Notice.svelte';
  import type { RunFormProps } from '../entry.ts';

  let { run, submit }: RunFormProps = $props();
  const plasticity = $derived(run.case.material.plasticity);
</script>

{#if plasticity}
  <Form label="Find the limit load" onsubmit={() => submit('limit-load', { runId: run.entry.id })}>
    <p class="hint">The loads are raised together, on this run's nodes, until the part moves on with no more load.</p>
    {#if plasticity.type !== 'perfect'}
      <Notice>Hardening is left out: the material is taken as perfectly plastic at its initial yield stress.</Notice>
    {/if}
  </Form>
{:else}
  <Notice tone="warning">
    An elastic material has no limit load. Edit a copy of the case and give it a yield stress.
  </Notice>
{/if}
