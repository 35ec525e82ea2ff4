<script lang="ts">
  import '../plan/lists/table.css';
  import { format, t } from '../text/index.ts';
  import ClippedName from '../ui/ClippedName.svelte';
  import { nameMonth, type Amounts, type YieldRow } from './yield-rows.ts';

  const { months, rows }: { months: string[]; rows: YieldRow[] } = $props();
  const words = t.history.yields;
  const { material, month, ...figures } = words.columns;
  const names = $derived(rows.map(({ name }) => name));
</script>

{#snippet line({ name, kind }: YieldRow, when: string, { slabs, stock, pieces, remnants }: Amounts)}
  <tr class={{ total: when === words.total }}>
    <th scope="row" class="clipped"><ClippedName {name} among={names} /></th>
    <th scope="row">{when}</th>
    <td class="amount">{slabs}</td>
    <td class="amount">{format.extent(kind, stock)}</td>
    <td class="amount">{format.extent(kind, pieces)}</td>
    <td class="amount">{format.extent(kind, remnants)}</td>
    <td class="amount">{format.percent(pieces / stock)}</td>
  </tr>
{/snippet}

<div class="list-table">
  <table class="figures" aria-label={words.title}>
    <thead class="small muted">
      <tr>
        <th scope="col" style:width="25%">{material}</th>
        <th scope="col">{month}</th>
        {#each Object.values(figures) as title (title)}<th scope="col" class="amount">{title}</th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each rows as row (row)}
        {#each row.months as amounts, index (index)}
          {#if amounts}{@render line(row, nameMonth(months[index]), amounts)}{/if}
        {/each}
        {#if row.months.filter(Boolean).length > 1}{@render line(row, words.total, row.total)}{/if}
      {/each}
    </tbody>
  </table>
</div>

<style>
  tbody th {
    font-weight: inherit;
  }
  .total {
    font-weight: 600;
  }
</style>
