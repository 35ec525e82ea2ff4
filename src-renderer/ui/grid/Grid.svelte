<script lang="ts" generics="Row extends { id: string }">
  import { tick, type Snippet } from 'svelte';
  import { innerHeight } from 'svelte/reactivity/window';
  import { t } from '../../text/index.ts';
  import { placedFocus } from '../focus.ts';
  import { blockIn, type Block } from './clipboard.ts';
  import type { CellName, Fault, GridModel } from './columns.ts';
  import { caretOf, moveFor, type Spot } from './keys.ts';
  import { rowKeys, rowWindow } from './row-window.ts';
  import GridFoot, { type Note } from './GridFoot.svelte';
  import GridFrame from './GridFrame.svelte';
  import GridRow from './GridRow.svelte';

  interface Props {
    title: string;
    summary: string;
    model: GridModel<Row>;
    rows: readonly Row[];
    /** Given an edited copy of a row, or a new row. The grid never changes `rows` itself. */
    onedit?: (row: Row) => void;
    onremove?: (index: number) => void;
    /** The cursor has come into a row. */
    onenter?: (row: Row) => void;
    /** Answers whether the rows were filled. */
    onpaste?: (block: Block, at: Spot) => boolean;
    oncopy?: () => void;
    tools?: Snippet;
    showKeys?: boolean;
  }

  const {
    title,
    summary,
    model,
    rows,
    onedit,
    onremove,
    onenter,
    onpaste,
    oncopy,
    tools,
    showKeys = true,
  }: Props = $props();

  let body = $state<HTMLTableSectionElement>();
  let scrollTop = $state(0);
  /** Where the focus is, or last was. */
  let cursor = $state.raw<{ rowId: string; column: number } | null>(null);
  let hasFocus = $state(false);
  let spareId = $state(crypto.randomUUID());
  let homeColumn = 0;
  let tabbedFromRow: number | null = null;

  /** The row at the foot, which joins the others as soon as something is typed in it. */
  const spare = $derived.by(() => {
    const last = rows.at(-1);
    return last && model.spare?.isBlank(last) ? undefined : model.spare?.newRow(spareId, last);
  });
  const shown = $derived(spare ? [...rows, spare] : rows);
  const cursorRow = $derived.by(() => {
    const rowId = cursor?.rowId;
    const index = shown.findIndex(({ id }) => id === rowId);
    return index < 0 ? null : index;
  });
  const drawn = $derived(rowWindow(shown.length, scrollTop, innerHeight.current ?? 0, cursorRow));
  const keysFor = rowKeys();
  const drawnRows = $derived.by(() => {
    const ids = drawn.rows.map(({ index }) => shown[index].id);
    const keys = keysFor(ids, cursor?.rowId);
    return drawn.rows.map((place, at) => ({ ...place, row: shown[place.index], key: keys[at] }));
  });

  function isOpen({ row, column }: Spot): boolean {
    const own = model.columns[column];
    if (own.type === 'shown') return !!own.link?.(shown[row]);
    return own.applies?.(shown[row]) !== false;
  }

  const controlAt = ({ row, column }: Spot): HTMLElement | null | undefined =>
    body
      ?.querySelector<HTMLTableRowElement>(`[aria-rowindex="${row + 2}"]`)
      ?.cells[column + 1].querySelector<HTMLElement>('input, select, button, [tabindex]');

  async function goTo(spot: Spot): Promise<void> {
    if (spot.row < 0 || spot.row >= shown.length) return;
    if (!controlAt(spot)) {
      cursor = { rowId: shown[spot.row].id, column: spot.column };
      await tick();
    }
    (controlAt(spot) ?? controlAt({ ...spot, column: 0 }))?.focus();
  }

  export function focus(cell?: CellName): void {
    const column = model.columns.findIndex(({ key }) => key === cell?.column);
    void goTo({ row: (cell?.row ?? 1) - 1, column: Math.max(0, column) });
  }

  function edit(row: Row, change: (row: Row) => void): void {
    const copy = { ...row };
    change(copy);
    if (row.id === spareId) spareId = crypto.randomUUID();
    onedit?.(copy);
  }

  async function remove({ row, column }: Spot): Promise<void> {
    if (!onremove || row >= rows.length || model.lock?.(rows[row])) return;
    onremove(row);
    await tick();
    placedFocus.expect();
    await goTo({ row: Math.min(row, shown.length - 1), column });
  }

  async function paste(event: ClipboardEvent): Promise<void> {
    const control = document.activeElement;
    if (!onpaste || !cursor || cursorRow === null || !(control instanceof HTMLElement) || !body?.contains(control))
      return;
    const [block, at] = [blockIn(event, control), { row: cursorRow, column: cursor.column }];
    if (!block) return;
    event.preventDefault();
    if (!onpaste(block, at)) return;
    // Leaving the cell makes it drop what was being typed in it.
    control.blur();
    await tick();
    await goTo(at);
  }

  function entered(spot: Spot): void {
    [cursor, hasFocus] = [{ rowId: shown[spot.row].id, column: spot.column }, true];
    homeColumn = tabbedFromRow === spot.row ? Math.min(homeColumn, spot.column) : spot.column;
    tabbedFromRow = null;
    onenter?.(shown[spot.row]);
  }

  function navigate(event: KeyboardEvent, from: Spot): void {
    if (event.isComposing || event.altKey) return;
    if (event.key === 'Tab') tabbedFromRow = from.row;
    if (event.key === 'Delete' && (event.ctrlKey || event.metaKey)) {
      event.preventDefault();
      return void remove(from);
    }
    const grid = { rows: shown.length, columns: model.columns.length, isOpen };
    const to = moveFor(event, grid, from, homeColumn, caretOf(event.target));
    if (!to) return;
    event.preventDefault();
    void goTo(to);
  }

  function faultsAt(index: number): Fault[] {
    const faults = model.faults?.(shown[index]) ?? [];
    return hasFocus && index === cursorRow ? faults.filter(({ missing }) => !missing) : faults;
  }

  function faultNote(row: number, fault: Fault): Note {
    const show = (): void => focus({ row: row + 1, column: fault.column });
    return { text: t.grid.note(row + 1, fault.message), tone: fault.warning ? 'warning' : 'error', show };
  }

  function noteAtCursor(): Note | undefined {
    if (!hasFocus || cursorRow === null || !cursor) return undefined;
    const [column, faults] = [model.columns.at(cursor.column), faultsAt(cursorRow)];
    const fault = faults.find((own) => own.column === column?.key) ?? faults.at(0);
    if (fault) return faultNote(cursorRow, fault);
    const lock = model.lock?.(shown[cursorRow]);
    const hint = typeof column?.hint === 'function' ? column.hint(shown[cursorRow]) : column?.hint;
    const text = lock ? t.grid.note(cursorRow + 1, lock) : hint;
    return text ? { text, tone: 'plain' } : undefined;
  }

  /** It may be far out of view, so its note leads there. */
  function firstFaultNote(): Note | undefined {
    let warning: Note | undefined;
    for (const [index, row] of rows.entries()) {
      if (!model.faults?.(row).length) continue;
      for (const fault of faultsAt(index)) {
        if (!fault.warning) return faultNote(index, fault);
        warning ??= faultNote(index, fault);
      }
    }
    return warning;
  }

  const note = $derived(noteAtCursor() ?? firstFaultNote());
  const hasEnd = $derived(!!(onremove ?? model.faults));
</script>

<!-- A paste on a box or a list does not always reach it as an event. -->
<svelte:document onpaste={paste} />

{#snippet spacer(height: number)}
  {#if height > 0}<tr aria-hidden="true" style:height="{height}px"></tr>{/if}
{/snippet}

<GridFrame
  {title}
  {summary}
  {tools}
  {hasEnd}
  columns={model.columns}
  rowCount={shown.length}
  onscroll={(top) => (scrollTop = top)}
>
  <tbody bind:this={body} onfocusout={() => queueMicrotask(() => (hasFocus = !!body?.matches(':focus-within')))}>
    {#each drawnRows as { index, gap, row, key } (key)}
      {@render spacer(gap)}
      <GridRow
        {row}
        {index}
        {hasEnd}
        columns={model.columns}
        isSpare={row === spare}
        faults={faultsAt(index)}
        lock={model.lock?.(row)}
        onedit={(change) => edit(row, change)}
        onremove={onremove && (() => remove({ row: index, column: 0 }))}
        onfocus={(column) => entered({ row: index, column })}
        onkeydown={(event, column) => navigate(event, { row: index, column })}
      />
    {/each}
    {@render spacer(drawn.tail)}
  </tbody>
  {#snippet foot()}
    {#if hasEnd}<GridFoot {note} {showKeys} oncopy={rows.length > 0 ? oncopy : undefined} />{/if}
  {/snippet}
</GridFrame>
