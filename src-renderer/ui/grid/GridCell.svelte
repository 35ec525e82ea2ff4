<script lang="ts" generics="Row">
  import { MAX_TEXT } from '../../../src-main/domain/records/cell.ts';
  import { t } from '../../text/index.ts';
  import ClippedName from '../ClippedName.svelte';
  import type { Column, Fault, TextColumn } from './columns.ts';

  interface Props {
    row: Row;
    rowNumber: number;
    column: Column<Row>;
    fault: Fault | undefined;
    /** Why the cell is read-only. */
    lock: string | undefined;
    /** The element that holds the words of its fault or its lock. */
    noteId: string;
    onedit: (change: (row: Row) => void) => void;
    onfocus: () => void;
    onkeydown: (event: KeyboardEvent) => void;
  }

  const { row, rowNumber, column, fault, lock, noteId, onedit, onfocus, onkeydown }: Props = $props();

  /** The text as it is being typed, so that "12," is not tidied to "12" under the user's fingers. */
  let last = $state.raw<{ text: string; made: string } | null>(null);
  /** It gives way to a value that another window has set. */
  const typed = $derived(last && 'get' in column && last.made === column.get(row) ? last.text : null);
  let before = '';

  const readonly = $derived(lock !== undefined);
  const isInvalid = $derived(fault !== undefined && !fault.warning);
  const note = $derived(fault?.message ?? lock);
  const chosen = $derived(
    column.type === 'choice' ? column.options.find(({ value }) => value === column.get(row))?.label : undefined,
  );
  const shared = $derived({
    'aria-label': t.grid.cell(column.title, rowNumber),
    'aria-describedby': note && noteId,
    title: note,
    onkeydown,
    onfocus,
  });

  function type(textColumn: TextColumn<Row>, text: string): void {
    onedit((edited) => {
      textColumn.set(edited, text);
      last = { text, made: textColumn.get(edited) };
    });
  }

  /** In a dialog Escape is pressed to leave, and must not empty a cell on the way. */
  function editKeys(event: KeyboardEvent & { currentTarget: HTMLInputElement }, textColumn: TextColumn<Row>): void {
    const input = event.currentTarget;
    if (event.key === 'F2') input.setSelectionRange(input.value.length, input.value.length);
    else if (event.key === 'Escape' && typed !== null && typed !== before && !readonly && !input.closest('dialog')) {
      event.preventDefault();
      type(textColumn, before);
    } else onkeydown(event);
  }
</script>

<td class={[column.type, { faulty: isInvalid, doubtful: fault?.warning, readonly }]}>
  {#if column.applies?.(row) === false}
    <span class="in-cell muted" aria-hidden="true">–</span>
  {:else if column.type === 'shown'}
    {@const text = column.get(row)}
    {@const link = column.link?.(row)}
    {#if link}
      <button
        type="button"
        tabindex="-1"
        class={['in-cell small', { figure: column.isFigure }]}
        {...shared}
        aria-label="{shared['aria-label']}: {text}"
        title={note ?? text}
        onclick={link}
      >
        <span class="lines">{text}</span>
      </button>
    {:else}
      <p class={['in-cell', { figure: column.isFigure }]} title={text}>
        {#if column.among}<ClippedName name={text} among={column.among} />{:else}<span class="lines">{text}</span>{/if}
      </p>
    {/if}
  {:else if column.type === 'custom'}
    <column.cell {row} control={shared} {readonly} {onedit} />
  {:else if column.type === 'button'}
    {@const text = column.get(row)}
    <button
      type="button"
      class={['in-cell clipped', { unset: column.isUnset?.(row) }]}
      {...shared}
      aria-label="{shared['aria-label']}: {text}"
      onkeydown={(event) => event.key === 'Enter' || onkeydown(event)}
      onclick={() => column.press(row)}
    >
      {text}
    </button>
  {:else if column.type === 'check'}
    <label class="in-cell">
      <input
        type="checkbox"
        {...shared}
        checked={column.get(row)}
        aria-disabled={readonly}
        onclick={(event) => readonly && event.preventDefault()}
        onchange={({ currentTarget: { checked } }) => onedit((edited) => column.set(edited, checked))}
      />
    </label>
  {:else if column.type === 'choice'}
    <!-- A control can clip its text only at the end, so the name is drawn over it. -->
    <p class="chosen" aria-hidden="true">
      <ClippedName name={chosen ?? ''} among={column.options.map(({ label }) => label)} />
    </p>
    {#if readonly}
      <input class="in-cell" {...shared} title={[chosen, note].join('\n')} readonly value={chosen} />
    {:else}
      <select
        class="in-cell"
        {...shared}
        title={note ?? chosen}
        aria-invalid={isInvalid}
        value={column.get(row) ?? ''}
        onchange={({ currentTarget: { value } }) => onedit((edited) => column.set(edited, Number(value)))}
      >
        <option value="" disabled hidden></option>
        {#each column.options as { value, label } (value)}<option {value}>{label}</option>{/each}
      </select>
    {/if}
  {:else}
    <input
      class="in-cell"
      {...shared}
      {readonly}
      aria-invalid={isInvalid}
      value={(readonly ? null : typed) ?? column.get(row)}
      title={note ?? (column.type === 'text' ? column.get(row) : undefined)}
      placeholder={column.placeholder?.(row)}
      inputmode={column.type === 'number' && !column.takesWords ? 'decimal' : 'text'}
      maxlength={MAX_TEXT}
      autocomplete="off"
      spellcheck="false"
      oninput={({ currentTarget }) => type(column, currentTarget.value)}
      onkeydown={(event) => editKeys(event, column)}
      onblur={() => queueMicrotask(() => (last = null))}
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
  .in-cell {
    scroll-margin: 68px 0;
  }
  .choice {
    position: relative;
  }
  .choice .in-cell {
    -webkit-text-fill-color: transparent;
  }
  .chosen {
    position: absolute;
    inset: 0 18px 0 9px;
    pointer-events: none;
  }
  .readonly .chosen {
    right: 4px;
  }
  option {
    -webkit-text-fill-color: currentcolor;
    background: var(--panel);
    color: var(--ink);
  }
  span.in-cell {
    line-height: 31px;
    text-align: center;
  }
  p {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: center;
  }
  .lines {
    display: -webkit-box;
    overflow: hidden;
    line-height: 14.5px;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
  }
  button {
    color: var(--accent);
  }
  button .lines {
    white-space: pre-line;
  }
  :global(tr:not(:hover, :focus-within)) .unset {
    color: var(--muted);
  }
  button:hover {
    text-decoration: underline;
  }
  label {
    display: grid;
    place-items: center;
  }
  .figure,
  .number input,
  .number span {
    font-variant-numeric: tabular-nums;
    text-align: right;
  }
  .readonly {
    background: var(--page);
    color: var(--muted);
  }
  .readonly [type='checkbox'] {
    opacity: 0.5;
  }
  .doubtful {
    background: var(--warning-soft);
  }
  .faulty {
    background: var(--danger-soft);
    box-shadow: inset 0 0 0 1px var(--danger);
  }
  .faulty :focus-visible {
    outline-color: var(--danger);
  }
</style>
