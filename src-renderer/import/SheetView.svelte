<!-- A sheet's cells as the file has them, with what each column holds and what each row is read as. -->
<script lang="ts">
  import { innerHeight } from 'svelte/reactivity/window';
  import { greatest, range } from '../../src-main/domain/lists.ts';
  import { t } from '../text/index.ts';
  import Segmented from '../ui/Segmented.svelte';
  import { rowWindow } from '../ui/grid/row-window.ts';
  import type { Caution } from './cautions.ts';
  import ColumnHead from './ColumnHead.svelte';
  import type { ListDraft } from './list-draft.svelte.ts';
  import { rowStates, rowsThatAre, type RowFilter } from './row-states.ts';
  import SourceRow from './SourceRow.svelte';

  const { list, sheet, cautions }: { list: ListDraft; sheet: number; cautions: Caution[] } = $props();
  const words = t.importing.table;
  const [TICK_WIDTH, RESULT_WIDTH, CELL_WIDTH] = [76, 184, 106];

  let filter = $state<RowFilter>('all');
  let scrollTop = $state(0);
  /** The row with the focus stays drawn, so that scrolling loses no correction. */
  let cursor = $state<number | null>(null);

  const { rows } = $derived(list.sheets[sheet]);
  const { used, why } = $derived(list.reading.sheets[sheet]);
  const width = $derived(
    Math.max(
      list.reading.sheets[sheet].columns.length,
      greatest(rows, ({ length }) => length),
    ),
  );
  const states = $derived(rowStates(list.reading, cautions, sheet));
  const lists = $derived({
    all: range(rows.length),
    bad: rowsThatAre(states, 'bad'),
    skipped: rowsThatAre(states, 'skipped'),
  });
  const listed = $derived(lists[filter]);
  const drawn = $derived(rowWindow(listed.length, scrollTop, innerHeight.current ?? 0, cursor));
</script>

{#snippet spacer(height: number)}
  {#if height > 0}<tr aria-hidden="true" style:height="{height}px"></tr>{/if}
{/snippet}

<div class="scroller framed" onscroll={({ currentTarget }) => (scrollTop = currentTarget.scrollTop)}>
  <table
    aria-label={words.title}
    aria-rowcount={listed.length + 1}
    style:min-width="{TICK_WIDTH + RESULT_WIDTH + width * CELL_WIDTH}px"
  >
    <thead class="small">
      <tr>
        <th style:width="{TICK_WIDTH}px">{t.grid.row}</th>
        <th style:width="{RESULT_WIDTH}px">{words.readAs}</th>
        {#each { length: width }, column}<th><ColumnHead {list} {sheet} {column} /></th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each drawn.rows.map((place) => ({ ...place, row: listed[place.index] })) as { index, gap, row } (row)}
        {@render spacer(gap)}
        <SourceRow {list} {sheet} {row} {width} state={states.get(row)} onfocusin={() => (cursor = index)} />
      {/each}
      {@render spacer(drawn.tail)}
    </tbody>
  </table>
</div>
<footer>
  <Segmented
    label={words.filter}
    options={{
      all: words.all(rows.length),
      bad: words.bad(lists.bad.length),
      skipped: words.skipped(lists.skipped.length),
    }}
    value={filter}
    onchange={(chosen) => (filter = chosen)}
  />
  <p class="small muted">{used ? words.hint : t.importing.sheets.why[why]}</p>
</footer>

<style>
  .scroller {
    position: relative;
    flex: 1;
    overflow: auto;
    overflow-anchor: none;
  }
  table {
    width: 100%;
    border-spacing: 0;
    table-layout: fixed;
  }
  th {
    position: sticky;
    z-index: 1;
    top: 0;
    padding: 6px 2px;
    border-bottom: 1px solid var(--line-strong);
    background: var(--page);
    color: var(--muted);
    font-weight: 600;
    text-align: start;
    vertical-align: top;
  }
  th:nth-child(-n + 2) {
    padding-left: 7px;
  }
  footer {
    display: flex;
    align-items: center;
    gap: 12px;
  }
</style>
