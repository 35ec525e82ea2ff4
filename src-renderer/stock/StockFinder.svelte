<!-- The stock of all materials: searched and filtered, or sorted by what a piece fits on. -->
<script lang="ts">
  import Ruler from '@lucide/svelte/icons/ruler';
  import SearchX from '@lucide/svelte/icons/search-x';
  import Tags from '@lucide/svelte/icons/tags';
  import { findFits } from '../../src-main/domain/records/stock-fit.ts';
  import { searchStock, stockTotals } from '../../src-main/domain/records/stock-search.ts';
  import { useWorkspace } from '../app/workspace.svelte.ts';
  import { format, t } from '../text/index.ts';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Grid from '../ui/grid/Grid.svelte';
  import type { FinderName } from './finder.svelte.ts';
  import { foundGrid, toFoundRow } from './found-grid.ts';
  import { describeTotals } from './stock-grid.ts';
  import StockFilters from './StockFilters.svelte';

  const { name }: { name: FinderName } = $props();
  const { materials, settings, backend, saves, notices } = useWorkspace();
  const words = t.stock.find;

  let isPrinting = $state(false);
  const finder = $derived(materials.finders[name]);
  const isFit = $derived(name === 'fit');
  const { trim, remnantPercent } = $derived(settings.values);

  const rows = $derived.by(() => {
    const hits = searchStock(materials.list, finder.query);
    if (!isFit) return hits.map(toFoundRow);
    return finder.piece ? findFits(hits, finder.piece, trim).map(toFoundRow) : [];
  });
  const ticked = $derived(finder.ticked.size === 0 ? [] : rows.filter(({ id }) => finder.ticked.has(id)));
  const toPrint = $derived(ticked.length > 0 ? ticked : rows);
  const model = $derived(
    foundGrid(
      finder.ticked,
      remnantPercent,
      ({ material, row }) => materials.show(material.id, row.id),
      materials.list.map(({ name }) => name),
    ),
  );
  const isNarrowed = $derived(Object.values(finder.query).some(Boolean));

  async function print(): Promise<void> {
    if (isPrinting) return;
    isPrinting = true;
    const chosen = toPrint.map(({ material, row }) => ({ materialId: material.id, rowId: row.id }));
    // Labels show what is stored.
    if (await saves.flush()) await backend.save('stock.labels', { rows: chosen });
    else notices.warn(words.notPrinted);
    isPrinting = false;
  }
</script>

<StockFilters {name} />
{#if isFit && !finder.piece}
  <EmptyState icon={Ruler} {...words.noPiece(format.notation.unit)} />
{:else if rows.length === 0}
  <EmptyState icon={SearchX} {...isFit ? words.noFit : words.noMatch}>
    {#if isNarrowed}<Button label={words.clear} onclick={() => finder.ask({})} />{/if}
  </EmptyState>
{:else}
  <!-- Each new question starts at the top of its answer. -->
  {#key JSON.stringify([finder.query, finder.piece])}
    <Grid
      title={isFit ? words.fits : words.found}
      summary={isFit ? words.fitCount(rows.length) : describeTotals(stockTotals(rows, remnantPercent))}
      {model}
      {rows}
    />
  {/key}
  <footer>
    <Button label={words.print(toPrint.length, ticked.length > 0)} icon={Tags} aria-busy={isPrinting} onclick={print} />
    {#if ticked.length > 0}<Button label={words.untick} look="quiet" onclick={() => finder.ticked.clear()} />{/if}
  </footer>
{/if}

<style>
  footer {
    display: flex;
    gap: 8px;
    padding: 0 20px 14px;
  }
</style>
