<script lang="ts" generics="Row">
  import type { Snippet } from 'svelte';
  import { sum } from '../../../src-main/domain/lists.ts';
  import { t } from '../../text/index.ts';
  import { columnWidths } from './column-widths.ts';
  import type { Column } from './columns.ts';

  interface Props {
    title: string;
    summary: string;
    columns: Column<Row>[];
    rowCount: number;
    /** Whether rows end in a column for their notes and their delete button. */
    hasEnd: boolean;
    onscroll: (top: number) => void;
    tools?: Snippet;
    foot: Snippet;
    children: Snippet;
  }

  const { title, summary, columns, rowCount, hasEnd, onscroll, tools, foot, children }: Props = $props();

  const END_WIDTH = 54;
  const numberWidth = $derived(rowCount < 1000 ? 36 : 50);
  const margins = $derived(numberWidth + (hasEnd ? END_WIDTH : 0));
  let room = $state(0);
  const widths = $derived(columnWidths(columns, room - margins));
  const leastWidth = $derived(margins + sum(columns, ({ width }) => width));
</script>

<section>
  <header>
    <h2>{title}</h2>
    <p class="muted">{summary}</p>
    {@render tools?.()}
  </header>
  <div
    class="scroller framed"
    bind:clientWidth={room}
    style:scroll-padding-right="{END_WIDTH}px"
    onscroll={({ currentTarget }) => onscroll(currentTarget.scrollTop)}
  >
    <table aria-label={title} aria-rowcount={rowCount + 1} style:min-width="{leastWidth}px">
      <thead class="small muted">
        <tr aria-rowindex="1">
          <th style:width="{numberWidth}px"><span class="unseen">{t.grid.row}</span></th>
          {#each columns as column, index (column.key)}
            <th
              scope="col"
              class={[column.type, { number: 'isFigure' in column }]}
              style:width="{widths[index]}px"
              title={column.heading && column.title}
            >
              <span class={{ unseen: column.untitled }}>
                {column.heading ?? column.title}
              </span>{#if 'unit' in column}<span class="unit">
                  , {column.unit}
                </span>{/if}
            </th>
          {/each}
          {#if hasEnd}<th class="end" style:width="{END_WIDTH}px">
              <span class="unseen">{t.grid.problems}</span>
            </th>{/if}
        </tr>
      </thead>
      {@render children()}
    </table>
  </div>
  {@render foot()}
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    gap: 8px;
    min-height: 0;
    min-width: 0;
    padding: var(--grid-padding, 16px 20px 12px);
  }
  header {
    display: flex;
    align-items: baseline;
    gap: 12px;
  }
  header p {
    flex: 1;
  }
  .scroller {
    position: relative;
    overflow: auto;
    overflow-anchor: none;
    contain: content;
    will-change: scroll-position;
  }
  table {
    width: 100%;
    border-spacing: 0;
    table-layout: fixed;
  }
  table :global(tbody tr:last-child > *) {
    border-bottom: 0;
  }
  th {
    position: sticky;
    z-index: 1;
    top: 0;
    height: 30px;
    padding: 0 9px;
    border-bottom: 1px solid var(--line-strong);
    background: var(--panel);
    font-weight: 600;
    text-align: start;
    white-space: nowrap;
  }
  .number {
    text-align: end;
  }
  .check,
  .custom {
    padding: 0;
    text-align: center;
  }
  .end {
    right: 0;
  }
  .unit {
    font-weight: 400;
  }
</style>
