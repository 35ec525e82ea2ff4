<!-- Under the pieces: the rows that are more than a rectangle and a count, and what follows from them. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Printer from '@lucide/svelte/icons/printer';
  import { MAX_GRID_ROWS } from '../../src-main/domain/records/grid.ts';
  import type { Order } from '../../src-main/domain/records/order.ts';
  import { edgeTotals } from '../../src-main/domain/tops/edge-totals.ts';
  import { useWorkspace } from '../app/workspace.svelte.ts';
  import { format, t } from '../text/index.ts';
  import Button from '../ui/Button.svelte';
  import { runningLength } from './amount-words.ts';
  import { LINE_KINDS, type LineKind } from './new-lines.ts';

  const { order, onadd }: { order: Order; onadd: (kind: LineKind) => void } = $props();
  const { orders, materials } = useWorkspace();

  const words = $derived(t.topEditor);
  const names = $derived({ top: words.title, ...words.amounts.titles(format.measure('roll')) });
  const isShown = $derived(order.lines.some(({ top, amount }) => top || amount?.by === 'length'));
  const totals = $derived(isShown ? edgeTotals(order.lines, materials.list) : []);
  const cutsSlabs = $derived(materials.list.length === 0 || materials.list.some(({ kind }) => kind === 'slab'));
</script>

<div class="in-line">
  {#each cutsSlabs ? LINE_KINDS : [] as kind (kind)}
    <Button
      label={names[kind]}
      icon={Plus}
      look="quiet"
      aria-haspopup="dialog"
      disabled={order.lines.length >= MAX_GRID_ROWS}
      onclick={() => onadd(kind)}
    />
  {/each}
  {#if isShown}
    <p class="small muted figures">
      {#if totals.length > 0}
        {t.orders.edges.title}:
        {totals.map(({ work, name, length }) => `${name || t.tops.work[work]} ${runningLength(length)}`).join(' · ')}
      {/if}
    </p>
    <Button label={words.shopDrawing} icon={Printer} onclick={() => orders.printDrawing(order)} />{/if}
</div>

<style>
  div {
    --button-padding: 8px;
    flex: none;
    flex-wrap: wrap;
    gap: 4px;
    padding: 0 20px 12px 12px;
  }
  p {
    flex: 1 1 auto;
    padding: 0 8px;
    text-align: end;
  }
</style>
