<!-- A list to choose from, with no label of its own on show. -->
<script lang="ts" generics="Value">
  import type { HTMLSelectAttributes } from 'svelte/elements';

  interface Props extends Omit<HTMLSelectAttributes, 'value' | 'onchange'> {
    options: readonly (readonly [value: Value, label: string])[];
    value: Value;
    onchange: (value: Value) => void;
  }

  const { options, value, onchange, ...attributes }: Props = $props();
</script>

<select
  {...attributes}
  class="control clipped"
  value={options.findIndex(([option]) => option === value)}
  onchange={({ currentTarget }) => onchange(options[currentTarget.selectedIndex][0])}
>
  {#each options as [, text], index (index)}<option value={index}>{text}</option>{/each}
</select>
