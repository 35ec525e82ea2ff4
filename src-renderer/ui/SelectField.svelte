<script lang="ts" generics="Value">
  import Field from './Field.svelte';

  interface Props {
    label: string;
    width?: number;
    options: readonly (readonly [value: Value, label: string])[];
    value: Value;
    onchange: (value: Value) => void;
  }

  const { label, width, options, value, onchange }: Props = $props();
</script>

<Field {label} {width}>
  {#snippet control(id)}
    <select
      {id}
      class="control clipped"
      value={options.findIndex(([option]) => option === value)}
      onchange={({ currentTarget }) => onchange(options[currentTarget.selectedIndex][0])}
    >
      {#each options as [, text], index (index)}<option value={index}>{text}</option>{/each}
    </select>
  {/snippet}
</Field>
