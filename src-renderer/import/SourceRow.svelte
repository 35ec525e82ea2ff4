<script lang="ts">
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { countOf } from '../../src-main/domain/import/reading.ts';
  import { columnName } from '../../src-main/domain/import/table.ts';
  import { format, t } from '../text/index.ts';
  import { ROW_HEIGHT } from '../ui/grid/row-window.ts';
  import type { ListDraft } from './list-draft.svelte.ts';
  import type { RowState } from './row-states.ts';

  interface Props {
    list: ListDraft;
    sheet: number;
    row: number;
    width: number;
    state: RowState | undefined;
    onfocusin: () => void;
  }

  const { list, sheet, row, width, state, onfocusin }: Props = $props();
  const words = t.importing;

  const cells = $derived(list.sheets[sheet].rows[row]);
  const bad = $derived(state && 'bad' in state ? state.bad : []);
  const caution = $derived(state && 'read' in state ? state.caution : undefined);
  const isTaken = $derived(!!state && !('skipped' in state));
  const isFixed = $derived(!state || ('skipped' in state && ['blank', 'header'].includes(state.skipped)));

  const result = $derived.by(() => {
    if (!state) return '';
    if ('skipped' in state) return words.skipped[state.skipped];
    if ('bad' in state) return words.causes[state.bad[0].code];
    const { length, width } = state.read;
    const quantity = 'code' in state.read ? countOf(state.read) : state.read.quantity;
    const size = `${format.size(list.reading.kind, { length, width: width ?? 0 })} ${format.unit}`;
    return quantity === Infinity ? words.table.anyOfSize(size) : words.table.ofSize(quantity, size);
  });
</script>

<tr class={{ muted: !isTaken }} style:height="{ROW_HEIGHT}px" {onfocusin}>
  <th scope="row">
    <label class="small muted figures">
      <input
        type="checkbox"
        aria-label={words.table.take(row + 1)}
        disabled={isFixed}
        bind:checked={() => isTaken, (isRead) => list.setRows([{ sheet, row }], isRead ? 'read' : 'skip')}
      />
      {row + 1}
    </label>
  </th>
  <td class={['result', 'clipped', 'figures', { bad: bad.length > 0, caution }]} title={caution ?? result}>
    {#if caution}<TriangleAlert size={14} role="img" aria-label={caution} />{/if}
    {result}
  </td>
  {#each { length: width }, column}
    {@const cause = bad.find((cell) => cell.column === column)?.code}
    {@const cell = cells[column] ?? ''}
    <td>
      <input
        class="cell in-cell"
        aria-label={words.place(row + 1, columnName(column))}
        aria-invalid={!!cause}
        title={cause && words.causes[cause]}
        value={typeof cell === 'number' ? String(cell).replace('.', format.notation.decimalMark) : cell}
        autocomplete="off"
        spellcheck="false"
        onchange={({ currentTarget }) => list.correct({ sheet, row, column }, currentTarget.value)}
      />
    </td>
  {/each}
</tr>

<style>
  th,
  td {
    padding: 0;
    border-right: 1px solid var(--line);
    border-bottom: 1px solid var(--line);
    font-weight: 400;
  }
  label {
    display: flex;
    align-items: center;
    gap: 8px;
    padding: 0 7px;
  }
  .result {
    padding: 0 7px;
    border-right-color: var(--line-strong);
    background: var(--page);
  }
  .bad {
    color: var(--danger);
  }
  .caution {
    background: var(--warning-soft);
    color: var(--warning);
  }
  .caution :global(svg) {
    display: inline;
    vertical-align: -2px;
  }
  .cell {
    scroll-margin-top: 100px;
  }
  .cell[aria-invalid='true'] {
    outline-color: var(--danger);
    background: var(--danger-soft);
    box-shadow: inset 0 0 0 1px var(--danger);
  }
</style>
