<script lang="ts">
  import type { OrderSummary } from '../../src-main/shop/api.ts';
  import { format, t } from '../text/index.ts';
  import ListEntry from '../ui/ListEntry.svelte';
  import { titleOf } from './order-words.ts';
  import ProgressMark from './ProgressMark.svelte';

  const { order }: { order: OrderSummary } = $props();
  const { progress, due, problems } = $derived(order);
  const pieces = $derived(progress === 'cutting' ? t.orders.cutOf(order) : t.app.pieces(order.pieces));
  const isLate = $derived(progress !== 'done' && new Date(`${due}T24:00`) <= new Date());
</script>

<ListEntry title={titleOf(order)} {problems}>
  {#snippet mark()}
    <!-- Most orders are waiting, and their customers' names need the room. -->
    <span class={progress === 'waiting' ? 'unseen' : 'mark'}><ProgressMark {progress} /></span>
  {/snippet}
  {#snippet detail()}
    {pieces}
    {#if due}· <span class={{ 'error-text': isLate }}>
        {t.orders[isLate ? 'overdue' : 'dueOn'](format.day(due))}
      </span>{/if}
  {/snippet}
</ListEntry>

<style>
  .mark {
    display: flex;
    flex: none;
  }
</style>
