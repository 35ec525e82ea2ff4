<!-- A row of columns for each material, all to one scale, which stays legible however many materials there are. -->
<script lang="ts">
  import type { Kind } from '../../src-main/domain/job/job.ts';
  import { format, t } from '../text/index.ts';
  import ClippedName from '../ui/ClippedName.svelte';
  import { nameMonth, type Amounts, type YieldRow } from './yield-rows.ts';
  import YieldBar from './YieldBar.svelte';

  const PARTS = ['pieces', 'remnants', 'waste'] as const;

  const { months, rows }: { months: string[]; rows: YieldRow[] } = $props();
  const words = t.history.yields;
  /** The total of one month would only repeat it. */
  const headings = $derived([...months.map(nameMonth), ...(months.length > 1 ? [words.total] : [])]);

  const describe = (heading: string, kind: Kind, { stock, pieces, remnants }: Amounts): string =>
    words.bar(heading, format.extent(kind, stock), format.extent(kind, pieces), format.extent(kind, remnants));
</script>

<!-- It scrolls, so the keyboard must reach it. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div
  class="chart framed"
  role="img"
  tabindex="0"
  aria-label={words.chart}
  style:--columns={headings.length}
  style:--bar-height="{Math.max(52, Math.min(200, 480 / rows.length - 34))}px"
>
  <div class="row headings small muted">
    <span></span>
    {#each headings as heading (heading)}<span>{heading}</span>{/each}
  </div>
  {#each rows as row (row)}
    <div class={['row', { sum: row.isSum }]}>
      <div class="name">
        <strong class="clipped"><ClippedName name={row.name} among={rows.map(({ name }) => name)} /></strong>
        <span class="small muted figures">{format.extent(row.kind, row.total.stock)}</span>
      </div>
      {#each [...row.months, row.total].slice(0, headings.length) as amounts, index (index)}
        <div class="cell small figures" title={amounts && describe(headings[index], row.kind, amounts)}>
          {#if amounts}
            {format.percent(amounts.pieces / amounts.stock)}
            <span class="column"><YieldBar {amounts} /></span>
          {:else}
            <span class="muted">–</span>
          {/if}
        </div>
      {/each}
    </div>
  {/each}
</div>
<ul class="small muted" aria-hidden="true">
  {#each PARTS as part (part)}
    <li>
      <i>
        <YieldBar amounts={{ stock: 1, pieces: Number(part === 'pieces'), remnants: Number(part === 'remnants') }} />
      </i>
      {words.parts[part]}
    </li>
  {/each}
</ul>

<style>
  .chart {
    overflow-y: auto;
  }
  .row {
    display: grid;
    grid-template-columns: 210px repeat(var(--columns), minmax(0, 110px));
    border-top: 1px solid var(--line);
    text-align: center;
  }
  .headings {
    position: sticky;
    top: 0;
    padding: 7px 0;
    border-top: 0;
    background: var(--panel);
    box-shadow: 0 1px var(--line-strong);
    font-weight: 600;
  }
  .sum {
    background: var(--hover);
  }
  .name {
    display: grid;
    align-content: center;
    padding-left: 14px;
    text-align: start;
  }
  .cell {
    display: grid;
    place-content: center;
    justify-items: center;
    gap: 2px;
    padding: 5px 0 9px;
  }
  .cell:last-child {
    border-left: 1px solid var(--line);
    font-weight: 600;
  }
  .column {
    width: 34px;
    height: var(--bar-height);
  }
  ul,
  li {
    display: flex;
    align-items: center;
    gap: 6px;
  }
  ul {
    gap: 18px;
  }
  i {
    width: 16px;
    height: 12px;
  }
</style>
