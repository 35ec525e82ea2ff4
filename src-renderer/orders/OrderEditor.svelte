<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import Copy from '@lucide/svelte/icons/copy';
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import { MAX_NOTES } from '../../src-main/domain/records/cell.ts';
  import { isBlankLine, type Order, type OrderLine } from '../../src-main/domain/records/order.ts';
  import { orderFigures, releasedWays } from '../../src-main/domain/records/progress.ts';
  import { changedFields } from '../backend/changes.ts';
  import { useWorkspace } from '../app/workspace.svelte.ts';
  import type { Importer } from '../import/importer.svelte.ts';
  import { copyRows, pasteRows } from '../import/paste-rows.ts';
  import { membershipsOf } from '../matching/order-sets.ts';
  import { provideSetEditing } from '../matching/set-editing.ts';
  import SetDialog from '../matching/SetDialog.svelte';
  import { t } from '../text/index.ts';
  import Button from '../ui/Button.svelte';
  import Field from '../ui/Field.svelte';
  import type { Block } from '../ui/grid/clipboard.ts';
  import type { Spot } from '../ui/grid/keys.ts';
  import type { GridHandle } from '../ui/grid/columns.ts';
  import { putRow, removeRow } from '../ui/grid/row-edits.ts';
  import Grid from '../ui/grid/Grid.svelte';
  import EditorLayout from '../ui/EditorLayout.svelte';
  import AmountDialog from './AmountDialog.svelte';
  import { provideLineOpener, type LineEditing } from './line-editing.ts';
  import { isCopiedTop } from './line-texts.ts';
  import { asTop, newRow, startedAs, type LineKind } from './new-lines.ts';
  import OrderFoot from './OrderFoot.svelte';
  import { totalsOf } from './order-words.ts';
  import { pieceGrid } from './piece-grid.ts';
  import ProgressMark from './ProgressMark.svelte';
  import { topChecker } from './tops/top-checks.ts';
  import TopDialog from './tops/TopDialog.svelte';

  const { order, importer }: { order: Order; importer: Importer } = $props();
  const workspace = useWorkspace();
  const { orders, materials, settings, notices } = workspace;

  let grid = $state<GridHandle>();
  const progress = $derived(orders.progressOf(order.id));
  const figures = $derived(orderFigures(order, progress));
  const memberships = $derived(membershipsOf(order.lines, materials.list, settings.values));
  let setLineId = $state<string>();
  const setLine = $derived(setLineId === undefined ? undefined : order.lines.find(({ id }) => id === setLineId));
  const editSet = (lineId?: string): void => void (setLineId = lineId);
  provideSetEditing({ memberships: () => memberships, open: editSet });
  let openLineId = $state<string>();
  const openLine = $derived(openLineId === undefined ? undefined : order.lines.find(({ id }) => id === openLineId));
  const open = (line?: OrderLine): void => void (openLineId = line?.id);
  provideLineOpener(open);
  const owner = $derived(orders.linesOf(order.id));
  const checkTop = $derived(topChecker(materials.list, settings.values));
  const hasAmounts = $derived(order.lines.some(({ amount }) => amount));
  const model = $derived(
    pieceGrid({
      materials: materials.list,
      saw: settings.values,
      progress,
      memberships: () => memberships,
      ...{ hasAmounts, checkTop, open, split },
    }),
  );

  const change = (fields: Partial<Order>): void => orders.change(order.id, fields);

  function add(kind: LineKind): void {
    const last = order.lines.at(-1);
    const blank = last && isBlankLine(last) ? last : newRow(crypto.randomUUID(), last, materials.list);
    const line = startedAs(kind, blank, materials.list, settings.values.unit);
    putRow(owner, line);
    open(line);
  }

  function split(line: OrderLine): void {
    const top = asTop(line);
    putRow(owner, top);
    notices.offerUndo(t.topEditor.split.done(order.lines.findIndex(({ id }) => id === line.id) + 1), () =>
      owner.set(owner.get().map((own) => (own.id === line.id ? { ...own, ...changedFields(top, line, []) } : own))),
    );
  }

  function editingOf(line: OrderLine): LineEditing {
    const faults = model.faults?.(line) ?? [];
    const [problems, warnings] = [false, true].map((kind) =>
      faults.flatMap((own) => (!!own.warning === kind ? own.message : [])),
    );
    const onedit = (fields: Partial<OrderLine>): void => putRow(owner, { ...line, ...fields });
    return { line, lock: model.lock?.(line), faults: { problems, warnings }, onedit, onclose: () => open() };
  }

  function paste(block: Block, at: Spot): boolean {
    // The preview knows only rectangles.
    const hasTops = block.some((cells) => cells.some(isCopiedTop));
    return pasteRows({ model, owner, notices, importer: hasTops ? null : importer }, block, at);
  }

  function toPieces({ key }: KeyboardEvent): void {
    if (key === 'Enter') grid?.focus();
  }

  function takeFocus(customer: HTMLInputElement): void {
    if (orders.focus === null || !grid) return;
    if (orders.focus === 'heading') customer.focus();
    else grid.focus(orders.focus);
    orders.focus = null;
  }
</script>

<EditorLayout>
  {#snippet fields()}
    <Field
      label={t.orders.customer}
      width={240}
      bind:value={() => order.customer, (customer: string) => change({ customer })}
      onkeydown={toPieces}
      {@attach takeFocus}
    />
    <Field
      label={t.orders.number}
      width={120}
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
  <div class="more">
    <Field label={t.orders.notes}>
      {#snippet control(id)}
        <textarea
          {id}
          class="control"
          maxlength={MAX_NOTES}
          bind:value={() => order.notes, (notes) => change({ notes })}></textarea>
      {/snippet}
    </Field>
    <label class="tick-label">
      <input type="checkbox" bind:checked={() => order.oneLot, (oneLot) => orders.keepWithinOneLot(order.id, oneLot)} />
      {t.orders.oneLot}
      <span class="small muted">{t.orders.oneLotHelp}</span>
    </label>
  </div>
  <Grid
    bind:this={grid}
    title={t.orders.pieces}
    summary={totalsOf(order, materials.list)}
    {model}
    rows={order.lines}
    onedit={(line) => putRow(owner, line)}
    onremove={(index) => removeRow(owner, index, notices)}
    onpaste={paste}
    oncopy={() => copyRows(model, order.lines, notices)}
  >
    {#snippet tools()}
      {#if figures.progress !== 'waiting'}<span class="muted">{t.orders.orderProgress(figures)}</span>{/if}
      <ProgressMark progress={figures.progress} />
    {/snippet}
  </Grid>
  <OrderFoot {order} onadd={add} />
  {#snippet actions()}
    <Button label={t.app.delete} icon={Trash2} look="quiet" onclick={() => orders.remove(order)} />
    <Button label={t.orders.duplicate} icon={Copy} look="quiet" onclick={() => orders.duplicate(order)} />
    <Button
      label={t.orders.plan}
      icon={ArrowRight}
      disabled={figures.pieces > 0 && figures.unplanned === 0}
      onclick={() => workspace.planOrders([order.id])}
    />
  {/snippet}
</EditorLayout>
{#if setLine}<SetDialog {order} line={setLine} {memberships} onchoose={editSet} onclose={() => editSet()} />{/if}
{#if openLine?.top}
  {@const released = releasedWays(progress, openLine).find((way) => way !== null)}
  <TopDialog {...editingOf(openLine)} top={openLine.top} check={checkTop(openLine)} {released} />
{:else if openLine?.amount}
  <AmountDialog {...editingOf(openLine)} amount={openLine.amount} />
{/if}

<style>
  .more {
    display: grid;
    grid-template-columns: minmax(0, 584px) auto;
    justify-content: start;
    align-items: start;
    gap: 20px;
    padding: 10px 20px 0;
  }
  textarea {
    height: auto;
    max-height: 92px;
    padding: 5.5px 9px;
    color: inherit;
    font: inherit;
    field-sizing: content;
    resize: none;
  }
  label {
    min-height: var(--control-height);
    margin-top: 20px;
  }
</style>
