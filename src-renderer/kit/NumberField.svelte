<!-- @component A number with its unit. Only valid numbers reach `value`; other text blocks the form around it. -->
<script lang="ts">
  import { parseNumber, type NumberRules } from './parse-number.ts';

  interface Props extends NumberRules {
    label: string;
    value: number | undefined;
    unit?: string;
    /** May be left empty, which gives undefined. */
    optional?: boolean;
    placeholder?: string;
    /** A problem found elsewhere, shown under the field. */
    error?: string;
    /** Shows the box alone; the label is still its accessible name. */
    hideLabel?: boolean;
    disabled?: boolean;
    /** Called as one types, with each valid number. */
    onchange?: (value: number) => void;
    /** Called when an optional field is emptied. */
    onclear?: () => void;
  }

  let {
    label,
    value = $bindable(),
    unit,
    optional,
    placeholder,
    error,
    hideLabel,
    disabled,
    onchange,
    onclear,
    ...rules
  }: Props = $props();

  const id = $props.id();
  /** The text as typed, kept for as long as `value` is what the typing left it. */
  let typed = $state<{ text: string; value: number | undefined; problem?: string }>();
  const current = $derived(typed?.value === value ? typed : undefined);
  const text = $derived(current?.text ?? (value === undefined ? '' : String(Number(value.toPrecision(12)))));
  const problem = $derived(current?.problem ?? error);

  function read(text: string): void {
    const parsed = optional && text.trim() === '' ? undefined : parseNumber(text, rules);
    if (typeof parsed === 'string') {
      typed = { text, value, problem: parsed };
      return;
    }
    typed = { text, value: parsed };
    value = parsed;
    if (parsed === undefined) onclear?.();
    else onchange?.(parsed);
  }
</script>

<div class={hideLabel ? 'bare' : 'field'}>
  <label for={id} class:visually-hidden={hideLabel}>{label}</label>
  <span class="box" class:invalid={problem} class:disabled>
    <input
      {id}
      {placeholder}
      {disabled}
      value={text}
      required={!optional}
      inputmode="decimal"
      autocomplete="off"
      spellcheck="false"
      aria-invalid={problem ? true : undefined}
      aria-describedby="{id}-unit {id}-problem"
      oninput={(event) => read(event.currentTarget.value)}
      {@attach (input) => input.setCustomValidity(current?.problem ?? '')}
    />
    <span id="{id}-unit" class="hint" hidden={!unit}>{unit}</span>
  </span>
  <p id="{id}-problem" class="error-text" hidden={!problem}>{problem}</p>
</div>

<style>
  .bare {
    position: relative;
    min-width: 0;
  }

  .box {
    display: flex;
    align-items: center;
    border: 1px solid var(--border-strong);
    border-radius: var(--radius);
    background: var(--surface);
  }

  .box:focus-within {
    outline: 2px solid var(--accent);
    outline-offset: -1px;
  }

  .box.invalid {
    border-color: var(--danger);
    outline-color: var(--danger);
  }

  .box.disabled {
    background: var(--panel);
  }

  input {
    width: 100%;
    min-height: calc(var(--control-height) - 2px);
    border: 0;
    outline: 0;
    background: none;
    text-align: right;
  }

  .hint {
    padding-right: 6px;
    white-space: nowrap;
  }

  p {
    grid-column: 1 / -1;
  }
</style>
