<script lang="ts" generics="Key extends string">
  interface Props {
    label: string;
    value: Key;
    /** The text of each choice. */
    options: Record<Key, string>;
    onchange: (value: Key) => void;
  }

  let { label, value, options, onchange }: Props = $props();
  const id = $props.id();
</script>

<div class="field">
  <label for={id}>{label}</label>
  <select {id} {value} onchange={(event) => onchange(event.currentTarget.value as Key)}>
    {#each Object.entries(options) as [key, text] (key)}<option value={key}>{text}</option>{/each}
  </select>
</div>
