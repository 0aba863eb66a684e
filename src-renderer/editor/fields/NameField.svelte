<!-- @component A name in the draft. `apply` gets it trimmed, at each keystroke, unless it is empty and required. -->
<script lang="ts">
  import type { Case } from '../../../src-shared/case/schema.ts';
  import { draft } from '../state/draft.svelte.ts';

  interface Props {
    label: string;
    value: string | undefined;
    optional?: boolean;
    apply: (problem: Case, name: string) => void;
  }

  let { label, value = '', optional, apply }: Props = $props();
  const id = $props.id();
  let typed = $state<{ text: string; value: string }>();

  function type(text: string): void {
    draft.edit((problem) => (text.trim() || optional ? apply(problem, text.trim()) : undefined), id);
    typed = { text, value };
  }
</script>

<div class="field">
  <label for={id}>{label}</label>
  <input
    {id}
    value={typed?.value === value ? typed.text : value}
    placeholder="None"
    autocomplete="off"
    spellcheck="false"
    oninput={(event) => type(event.currentTarget.value)}
    onblur={() => (typed = undefined)}
  />
</div>
