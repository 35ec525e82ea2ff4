<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import type { Order } from '../../src-main/domain/order.ts';
  import { useWorkspace } from '../app/workspace.svelte.ts';
  import { t } from '../text/index.ts';
  import Button from '../ui/Button.svelte';
  import Field from '../ui/Field.svelte';
  import type { SheetHandle } from '../ui/sheet/columns.ts';
  import { removeRow } from '../ui/sheet/remove-row.ts';
  import Sheet from '../ui/sheet/Sheet.svelte';
  import EditorLayout from '../ui/EditorLayout.svelte';
  import { totalsOf } from './order-words.ts';
  import { pieceSheet } from './piece-sheet.ts';

  const { order }: { order: Order } = $props();
  const workspace = useWorkspace();
  const { orders, materials, notices } = workspace;

  let sheet = $state<SheetHandle>();
  const model = $derived(pieceSheet(materials.list));

  function change(fields: Partial<Order>): void {
    orders.save(Object.assign(order, fields));
  }

  function removeLine(index: number): void {
    // Undo may come after another order has been opened.
    const owner = order;
    removeRow(owner.lines, index, () => orders.save(owner), notices);
  }

  function toPieces({ key }: KeyboardEvent): void {
    if (key === 'Enter') sheet?.focus();
  }

  function takeFocus(customer: HTMLInputElement): void {
    if (orders.focus === null || !sheet) return;
    if (orders.focus === 'heading') customer.focus();
    else sheet.focus(orders.focus);
    orders.focus = null;
  }
</script>

<EditorLayout>
  {#snippet fields()}
    <Field
      label={t.orders.customer}
      width={300}
      bind:value={() => order.customer, (customer: string) => change({ customer })}
      onkeydown={toPieces}
      {@attach takeFocus}
    />
    <Field
      label={t.orders.number}
      width={130}
      bind:value={() => order.number, (number: string) => change({ number })}
      onkeydown={toPieces}
    />
    <Field
      label={t.orders.due}
      width={150}
      type="date"
      max="9999-12-31"
      bind:value={() => order.due ?? '', (due: string) => change({ due: due || null })}
      onkeydown={toPieces}
    />
  {/snippet}
  <Sheet
    bind:this={sheet}
    title={t.orders.pieces}
    summary={totalsOf(order, materials.list)}
    {model}
    rows={order.lines}
    onadd={(line) => order.lines.push(line)}
    onedit={() => orders.save(order)}
    onremove={removeLine}
  />
  {#snippet actions()}
    <Button label={t.app.delete} icon={Trash2} look="quiet" onclick={() => orders.remove(order)} />
    <Button label={t.orders.plan} icon={ArrowRight} onclick={() => workspace.planOrders([order.id])} />
  {/snippet}
</EditorLayout>
