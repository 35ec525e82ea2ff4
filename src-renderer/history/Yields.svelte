<script lang="ts">
  import ChartColumn from '@lucide/svelte/icons/chart-column';
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { useWorkspace } from '../app/workspace.svelte.ts';
  import { Live } from '../backend/live.svelte.ts';
  import { t } from '../text/index.ts';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import { monthsShown, nameMonth, yieldRows } from './yield-rows.ts';
  import YieldChart from './YieldChart.svelte';
  import YieldTable from './YieldTable.svelte';

  const { backend } = useWorkspace();
  const words = t.history.yields;

  const stored = new Live(backend, {
    topics: ['floor', 'stock'],
    read: (shop) => shop.get('history.yields', null),
    take: () => months.length === 0 && (yearsBack = 0),
  });
  const yields = $derived(stored.value);
  let yearsBack = $state(0);
  let form = $state<keyof typeof words.forms>('chart');

  const months = $derived(monthsShown(yields?.months ?? [], yearsBack));
  const hasEarlier = $derived(monthsShown(yields?.months ?? [], yearsBack + 1).length > 0);
  const rows = $derived(yields ? yieldRows(yields, months) : []);
</script>

{#if months.length > 0}
  <header>
    <div class="title">
      <h2>{words.title}</h2>
      <p class="muted">{words.lead}</p>
    </div>
    {#if hasEarlier || yearsBack > 0}
      <Button
        label={words.earlier}
        icon={ChevronLeft}
        look="icon"
        disabled={!hasEarlier}
        data-repeats
        onclick={() => yearsBack++}
      />
      <strong aria-live="polite">{words.span(nameMonth(months[0]), nameMonth(months[months.length - 1]))}</strong>
      <Button
        label={words.later}
        icon={ChevronRight}
        look="icon"
        disabled={!yearsBack}
        data-repeats
        onclick={() => yearsBack--}
      />
    {/if}
    <Segmented label={words.form} options={words.forms} value={form} onchange={(to) => (form = to)} />
  </header>
  {#if rows.length === 0}
    <EmptyState icon={ChartColumn} {...words.gap} />
  {:else if form === 'chart'}
    <YieldChart {months} {rows} />
  {:else}
    <YieldTable {months} {rows} />
  {/if}
{:else if yields}
  <EmptyState icon={ChartColumn} {...words.none} />
{/if}

<style>
  header {
    display: flex;
    align-items: center;
    gap: 8px;
  }
  .title {
    flex: 1;
  }
  strong {
    white-space: nowrap;
  }
</style>
