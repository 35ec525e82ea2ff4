<script lang="ts">
  import ClipboardList from '@lucide/svelte/icons/clipboard-list';
  import Play from '@lucide/svelte/icons/play';
  import type { Kind } from '../../../src-main/domain/job.ts';
  import { distinct, sum } from '../../../src-main/domain/lists.ts';
  import { useWorkspace } from '../../app/workspace.svelte.ts';
  import { t } from '../../text/index.ts';
  import Button from '../../ui/Button.svelte';
  import { inheritFocus } from '../../ui/focus.ts';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import AdvancedOptions from './AdvancedOptions.svelte';
  import OrderTable from './OrderTable.svelte';

  const workspace = useWorkspace();
  const { orders, planning } = workspace;

  let preferred = $state<Kind>('slab');
  const chosen = $derived(orders.list.filter(({ id }) => planning.chosen.includes(id)));
  const kinds = $derived(distinct(chosen.flatMap((order) => order.kinds)));
  const inPlay = $derived(chosen.length > 0 ? kinds : distinct(orders.list.flatMap((order) => order.kinds)));
  const kind = $derived(inPlay.length === 1 ? inPlay[0] : preferred);
  const pieces = $derived(sum(chosen, (order) => order.pieces));

  function start(event: SubmitEvent): void {
    event.preventDefault();
    void planning.start({ orderIds: chosen.map(({ id }) => id), kind });
  }
</script>

{#if orders.list.length === 0}
  <EmptyState icon={ClipboardList} title={t.planning.noOrders.title} advice={t.planning.noOrders.advice}>
    <Button label={t.planning.noOrders.action} look="primary" onclick={() => (workspace.screen = 'orders')} />
  </EmptyState>
{:else}
  <form onsubmit={start}>
    <h1>{t.planning.title}</h1>
    <p class="muted">{t.planning.lead}</p>
    <OrderTable orders={orders.list} bind:chosen={planning.chosen} />
    <footer>
      <strong>{t.planning.chosen(chosen.length)}{kinds.length === 1 ? ` · ${t.app.pieces(pieces)}` : ''}</strong>
      {#if kinds.length > 1}
        <span class="small muted" aria-hidden="true">{t.planning.kind}</span>
        <Segmented label={t.planning.kind} options={t.app.kinds} value={kind} onchange={(to) => (preferred = to)} />
      {/if}
      <Button
        type="submit"
        label={t.planning.start}
        icon={Play}
        look="primary"
        style="min-width: 104px"
        disabled={chosen.length === 0 || planning.advanced.setupCost === null}
        {@attach inheritFocus}
      />
    </footer>
    <AdvancedOptions {kind} />
  </form>
{/if}

<style>
  form {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    padding: 20px 24px;
  }
  p {
    margin-bottom: 16px;
  }
  footer {
    display: flex;
    align-items: center;
    gap: 12px;
    margin-top: 14px;
  }
  strong {
    flex: 1;
  }
</style>
