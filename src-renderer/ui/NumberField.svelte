<script lang="ts" generics="Value">
  import type { ComponentProps } from 'svelte';
  import Field from './Field.svelte';
  import NumberBox from './NumberBox.svelte';

  const { label, width, ...box }: ComponentProps<typeof NumberBox<Value>> & { width?: number } = $props();
</script>

<Field {label} {width}>
  {#snippet control(id)}<NumberBox {...box} {id} {label} />{/snippet}
</Field>
