<script lang="ts" generics="Value">
  import Choice from './Choice.svelte';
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

  const { label, width, stretches = false, ...choice }: Props = $props();
</script>

<Field {label} width={stretches ? undefined : width}>
  {#snippet control(id)}
    <Choice
      {...choice}
      {id}
      style={stretches ? `min-width: ${width}px; max-width: 480px; field-sizing: content` : undefined}
    />
  {/snippet}
</Field>
