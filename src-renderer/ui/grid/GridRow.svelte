<script lang="ts" generics="Row">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import Lock from '@lucide/svelte/icons/lock';
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { groupBy } from '../../../src-main/domain/lists.ts';
  import { t } from '../../text/index.ts';
  import Button from '../Button.svelte';
  import type { Column, Fault } from './columns.ts';
  import { ROW_HEIGHT } from './row-window.ts';
  import GridCell from './GridCell.svelte';

  interface Props {
    row: Row;
    index: number;
    columns: Column<Row>[];
    isSpare: boolean;
    hasEnd: boolean;
    faults: Fault[];
    lock: string | undefined;
    onedit: (change: (row: Row) => void) => void;
    onremove: (() => void) | undefined;
    onfocus: (column: number) => void;
    onkeydown: (event: KeyboardEvent, column: number) => void;
  }

  const { row, index, columns, isSpare, hasEnd, faults, lock, onedit, onremove, onfocus, onkeydown }: Props = $props();
  const id = $props.id();
  const isFaulty = $derived(faults.some(({ warning }) => !warning));
</script>

<tr class={{ spare: isSpare }} aria-rowindex={index + 2} style:height="{ROW_HEIGHT}px">
  <th scope="row" class="small muted figures">{index + 1}</th>
  {#each columns as column, position (column.key)}
    {@const fault = faults.find((own) => own.column === column.key)}
    <GridCell
      {row}
      {column}
      {fault}
      {onedit}
      rowNumber={index + 1}
      lock={column.locks ? lock : undefined}
      noteId={fault ? `${id}-${column.key}` : `${id}-lock`}
      onfocus={() => onfocus(position)}
      onkeydown={(event) => onkeydown(event, position)}
    />
  {/each}
  {#if hasEnd}
    <td>
      <div>
        {#if faults.length > 0}
          {@const Mark = isFaulty ? CircleAlert : TriangleAlert}
          <span
            class={isFaulty ? 'error-text' : 'warning-text'}
            title={faults.map(({ message }) => message).join('\n')}
          >
            <Mark size={15} aria-hidden="true" />
            {#each groupBy(faults, ({ column }) => column) as [column, own] (column)}<span
                id="{id}-{column}"
                class="unseen"
              >
                {own.map(({ message }) => message).join(' ')}
              </span>{/each}
          </span>
        {/if}
        {#if lock}
          <span class="lock muted" title={lock}>
            <Lock size={14} aria-hidden="true" /><span id="{id}-lock" class="unseen">{lock}</span>
          </span>
        {:else if onremove && !isSpare}
          <Button label={t.grid.removeRow(index + 1)} icon={Trash2} look="icon" tabindex={-1} onclick={onremove} />
        {/if}
      </div>
    </td>
  {/if}
</tr>

<style>
  th,
  td {
    padding: 0;
    border-bottom: 1px solid var(--line);
  }
  /* The marks and the delete button stay in view in a window that is too narrow for every column. */
  td {
    position: sticky;
    right: 0;
    background: var(--panel);
  }
  th {
    border-right: 1px solid var(--line);
    font-weight: 400;
  }
  tr:focus-within th {
    background: var(--accent-soft);
    color: var(--accent);
  }
  .spare:not(:focus-within) :global(:is(select, .chosen, label, [role='toolbar'])) {
    opacity: 0.5;
  }
  div {
    position: relative;
    display: flex;
    align-items: center;
    justify-content: end;
    padding-right: 2px;
  }
  div > span {
    display: flex;
    padding: 0 3px;
  }
  .lock {
    padding: 0 7px;
  }
  tr:not(:hover, :focus-within) div :global(button) {
    opacity: 0;
  }
</style>
