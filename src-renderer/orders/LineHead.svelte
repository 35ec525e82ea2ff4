<!-- A row's label and material, in its dialog. -->
<script lang="ts">
  import type { OrderLine } from '../../src-main/domain/records/order.ts';
  import { useWorkspace } from '../app/workspace.svelte.ts';
  import { t } from '../text/index.ts';
  import Choice from '../ui/Choice.svelte';
  import Field from '../ui/Field.svelte';
  import { ofMaterial } from './new-lines.ts';

  interface Props {
    line: OrderLine;
    isLocked: boolean;
    onedit: (fields: Partial<OrderLine>) => void;
  }

  const { line, isLocked, onedit }: Props = $props();
  const { materials } = useWorkspace();
</script>

<div>
  <Field label={t.orders.label} data-autofocus bind:value={() => line.label, (label: string) => onedit({ label })} />
  <Field label={t.grid.columns.material}>
    {#snippet control(id)}
      <Choice
        {id}
        disabled={isLocked}
        options={materials.list.map(({ id, name }) => [id, name || t.stock.unnamed] as const)}
        value={line.materialId}
        onchange={(materialId) => onedit(ofMaterial(materialId, materials.list))}
      />
    {/snippet}
  </Field>
</div>

<style>
  div {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 8px;
  }
</style>
