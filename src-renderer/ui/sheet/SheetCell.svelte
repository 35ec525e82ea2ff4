<script lang="ts" generics="Row">
  import { MAX_TEXT } from '../../../src-main/domain/cell.ts';
  import { t } from '../../text/index.ts';
  import type { Column, TextColumn } from './columns.ts';

  interface Props {
    row: Row;
    rowNumber: number;
    column: Column<Row>;
    fault: string | undefined;
    faultId: string;
    onedit: (change: (row: Row) => void) => void;
    onfocus: () => void;
    onkeydown: (event: KeyboardEvent) => void;
  }

  const { row, rowNumber, column, fault, faultId, onedit, onfocus, onkeydown }: Props = $props();

  /** The text as it is being typed, so that "12," is not tidied to "12" under the user's fingers. */
  let typed = $state<string | null>(null);
  let before = '';

  const shared = $derived({
    'aria-label': t.sheet.cell(column.title, rowNumber),
    'aria-invalid': fault !== undefined,
    'aria-describedby': fault && faultId,
    title: fault,
    onkeydown,
    onfocus,
  });

  function type(textColumn: TextColumn<Row>, text: string): void {
    typed = text;
    onedit((edited) => textColumn.set(edited, text));
  }

  function editKeys(event: KeyboardEvent & { currentTarget: HTMLInputElement }, textColumn: TextColumn<Row>): void {
    const input = event.currentTarget;
    if (event.key === 'F2') input.setSelectionRange(input.value.length, input.value.length);
    else if (event.key === 'Escape' && typed !== null) type(textColumn, before);
    else onkeydown(event);
  }
</script>

<td class={[column.type, { faulty: fault }]}>
  {#if column.applies?.(row) === false}
    <span class="muted" aria-hidden="true">–</span>
  {:else if column.type === 'check'}
    <label>
      <input
        type="checkbox"
        {...shared}
        checked={column.get(row)}
        onchange={({ currentTarget: { checked } }) => onedit((edited) => column.set(edited, checked))}
      />
    </label>
  {:else if column.type === 'choice'}
    <select
      {...shared}
      value={column.get(row) ?? ''}
      onchange={({ currentTarget: { value } }) => onedit((edited) => column.set(edited, Number(value)))}
    >
      <option value="" disabled hidden></option>
      {#each column.options as { value, label } (value)}<option {value}>{label}</option>{/each}
    </select>
  {:else}
    <input
      {...shared}
      value={typed ?? column.get(row)}
      placeholder={column.placeholder?.(row)}
      inputmode={column.type === 'number' ? 'decimal' : 'text'}
      maxlength={MAX_TEXT}
      autocomplete="off"
      spellcheck="false"
      oninput={({ currentTarget }) => type(column, currentTarget.value)}
      onkeydown={(event) => editKeys(event, column)}
      onblur={() => queueMicrotask(() => (typed = null))}
      onfocus={({ currentTarget }) => {
        before = currentTarget.value;
        currentTarget.select();
        onfocus();
      }}
    />
  {/if}
</td>

<style>
  td {
    padding: 0;
    border-right: 1px solid var(--line);
    border-bottom: 1px solid var(--line);
  }
  input:not([type='checkbox']),
  select,
  label,
  span {
    display: block;
    width: 100%;
    height: 31px;
    padding: 0 9px;
    border: 0;
    background: none;
    text-overflow: ellipsis;
    scroll-margin: 68px 0;
  }
  select {
    padding-left: 5px;
  }
  option {
    background: var(--panel);
    color: var(--ink);
  }
  span {
    line-height: 31px;
    text-align: center;
  }
  label {
    display: grid;
    place-items: center;
  }
  .number input,
  .number span {
    font-variant-numeric: tabular-nums;
    text-align: right;
  }
  .faulty {
    background: var(--danger-soft);
    box-shadow: inset 0 0 0 1px var(--danger);
  }
  .faulty :focus-visible {
    outline-color: var(--danger);
  }
</style>
