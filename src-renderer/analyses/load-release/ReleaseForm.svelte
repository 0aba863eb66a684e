<script lang="ts">
  import Form from '../../kit/Form.svelte';
  import type { RunFormProps } from '../entry.ts';

  let { run, submit }: RunFormProps = $props();
</script>

<Form label="Load and release" onsubmit={() => submit('release', { runId: run.entry.id })}>
  <p class="hint">
    The case is solved again, ending with every load at zero. That run is kept with the report, to explore step by step.
  </p>
</Form>
