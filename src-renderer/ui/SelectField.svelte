<script lang="ts" generics="Value">
  import Field from './Field.svelte';

  interface Props {
    label: string;
    width?: number;
    /** It grows past `width` to show the whole of what is chosen. */
    stretches?: boolean;
    options: readonly (readonly [value: Value, label: string])[];
    value: Value;
    onchange: (value: Value) => void;
  }

  const { label, width, stretches = false, options, value, onchange }: Props = $props();
</script>

<Field {label} width={stretches ? undefined : width}>
  {#snippet control(id)}
    <select
      {id}
      class={['control clipped', { stretches }]}
      style:min-width={stretches ? `${width}px` : null}
      value={options.findIndex(([option]) => option === value)}
      onchange={({ currentTarget }) => onchange(options[currentTarget.selectedIndex][0])}
    >
      {#each options as [, text], index (index)}<option value={index}>{text}</option>{/each}
    </select>
  {/snippet}
</Field>

<style>
  .stretches {
    max-width: 480px;
    field-sizing: content;
  }
</style>
