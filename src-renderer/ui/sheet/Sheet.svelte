<script lang="ts" generics="Row extends { id: string }">
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import { tick } from 'svelte';
  import { t } from '../../text/index.ts';
  import Button from '../Button.svelte';
  import type { CellName, Fault, SheetModel } from './columns.ts';
  import { caretOf, moveFor, type Spot } from './keys.ts';
  import SheetCell from './SheetCell.svelte';
  import SheetFrame from './SheetFrame.svelte';

  interface Props {
    title: string;
    summary: string;
    model: SheetModel<Row>;
    rows: readonly Row[];
    onadd: (row: Row) => void;
    onedit: () => void;
    onremove: (index: number) => void;
  }

  const { title, summary, model, rows, onadd, onedit, onremove }: Props = $props();
  const id = $props.id();

  let body = $state<HTMLTableSectionElement>();
  let focused = $state.raw<{ rowId: string; column: string } | null>(null);
  let homeColumn = 0;
  let tabbedFromRow: number | null = null;

  /** The row at the foot, which joins the others as soon as something is typed in it. */
  const spare = $derived.by(() => {
    const last = rows.at(-1);
    return last && model.isBlank(last) ? null : model.newRow(last);
  });
  const shown = $derived(spare ? [...rows, spare] : rows);

  const controlAt = ({ row, column }: Spot): HTMLElement | null | undefined =>
    body?.rows[row]?.cells[column + 1].querySelector<HTMLElement>('input, select');

  export function focus(cell?: CellName): void {
    const column = model.columns.findIndex(({ key }) => key === cell?.column);
    controlAt({ row: (cell?.row ?? 1) - 1, column: Math.max(0, column) })?.focus();
  }

  function edit(row: Row, change: (row: Row) => void): void {
    const isNew = row === spare;
    change(row);
    if (isNew) onadd(row);
    onedit();
  }

  async function remove({ row, column }: Spot): Promise<void> {
    if (row >= rows.length) return;
    onremove(row);
    await tick();
    const next = Math.min(row, shown.length - 1);
    (controlAt({ row: next, column }) ?? controlAt({ row: next, column: 0 }))?.focus();
  }

  function entered(spot: Spot): void {
    focused = { rowId: shown[spot.row].id, column: model.columns[spot.column].key };
    homeColumn = tabbedFromRow === spot.row ? Math.min(homeColumn, spot.column) : spot.column;
    tabbedFromRow = null;
  }

  function navigate(event: KeyboardEvent, from: Spot): void {
    if (event.isComposing || event.altKey) return;
    if (event.key === 'Tab') tabbedFromRow = from.row;
    if (event.ctrlKey || event.metaKey) {
      if (event.key !== 'Delete') return;
      event.preventDefault();
      return void remove(from);
    }
    const grid = { rows: shown.length, columns: model.columns.length, isOpen: (spot: Spot) => !!controlAt(spot) };
    const to = moveFor(event, grid, from, homeColumn, caretOf(event.target));
    if (!to) return;
    event.preventDefault();
    controlAt(to)?.focus();
  }

  /** The first is the one on show, so the cell with the cursor leads. */
  function faultsOf(row: Row): Fault[] {
    const faults = model.faults(row);
    if (faults.length === 0 || row.id !== focused?.rowId) return faults;
    const lead = ({ column }: Fault): number => Number(column === focused?.column);
    return faults.filter(({ missing }) => !missing).sort((a, b) => lead(b) - lead(a));
  }
</script>

<SheetFrame {title} {summary} columns={model.columns}>
  <tbody bind:this={body} onfocusout={() => queueMicrotask(() => body?.matches(':focus-within') || (focused = null))}>
    {#each shown as row, index (row.id)}
      {@const faults = faultsOf(row)}
      <tr class={{ spare: row === spare }}>
        <th scope="row" class="small muted figures">{index + 1}</th>
        {#each model.columns as column, position (column.key)}
          <SheetCell
            {row}
            {column}
            rowNumber={index + 1}
            fault={faults.find((fault) => fault.column === column.key)?.message}
            faultId="{id}-{index}-{column.key}"
            onedit={(change) => edit(row, change)}
            onfocus={() => entered({ row: index, column: position })}
            onkeydown={(event) => navigate(event, { row: index, column: position })}
          />
        {/each}
        <td class="faults small">
          {#each faults as { column, message }, order (column)}
            <p id="{id}-{index}-{column}" class={{ unseen: order > 0 }}>{message}</p>
          {/each}
        </td>
        <td class="remove">
          {#if row !== spare}
            <Button
              label={t.sheet.removeRow(index + 1)}
              icon={Trash2}
              look="icon"
              tabindex={-1}
              onclick={() => remove({ row: index, column: 0 })}
            />
          {/if}
        </td>
      </tr>
    {/each}
  </tbody>
</SheetFrame>

<style>
  th,
  td {
    padding: 0;
    border-bottom: 1px solid var(--line);
  }
  th {
    border-right: 1px solid var(--line);
    font-weight: 400;
  }
  tr:focus-within th {
    background: var(--accent-soft);
    color: var(--accent);
  }
  .spare:not(:focus-within) :global(:is(select, label)) {
    opacity: 0.5;
  }
  .faults {
    position: relative;
    padding-left: 10px;
    color: var(--danger);
    line-height: 1.15;
    overflow-wrap: anywhere;
  }
  .remove :global(button) {
    display: flex;
  }
  tr:not(:hover, :focus-within) .remove :global(button) {
    opacity: 0;
  }
</style>
