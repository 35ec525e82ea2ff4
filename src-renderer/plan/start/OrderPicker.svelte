<script lang="ts">
  import ClipboardList from '@lucide/svelte/icons/clipboard-list';
  import Play from '@lucide/svelte/icons/play';
  import SearchX from '@lucide/svelte/icons/search-x';
  import { MAX_TEXT } from '../../../src-main/domain/records/cell.ts';
  import type { Kind } from '../../../src-main/domain/job/job.ts';
  import { distinct, sum } from '../../../src-main/domain/lists.ts';
  import { useWorkspace } from '../../app/workspace.svelte.ts';
  import { titleOf } from '../../orders/order-words.ts';
  import { t } from '../../text/index.ts';
  import Button from '../../ui/Button.svelte';
  import { inheritFocus } from '../../ui/focus.ts';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import { leftOutOf } from '../left-out.ts';
  import Pager from '../lists/Pager.svelte';
  import AdvancedOptions from './AdvancedOptions.svelte';
  import DueMenu from './DueMenu.svelte';
  import { OrderChoice } from './order-choice.svelte.ts';
  import OrderTable from './OrderTable.svelte';

  const workspace = useWorkspace();
  const { planning } = workspace;
  const choice = new OrderChoice(workspace, planning);
  const { page } = choice;

  let preferred = $state<Kind>('slab');
  const chosen = $derived(choice.chosen);
  const kinds = $derived(distinct(chosen.flatMap((order) => order.kinds)));
  const inPlay = $derived(chosen.length > 0 ? kinds : distinct(page.rows.flatMap((order) => order.kinds)));
  const kind = $derived(inPlay.length === 1 ? inPlay[0] : preferred);
  const pieces = $derived(sum(chosen, (order) => order.unplanned));
  const other = $derived(leftOutOf(kind, chosen));

  function start(event: SubmitEvent): void {
    event.preventDefault();
    void planning.start({ orderIds: chosen.map(({ id }) => id), kind });
  }
</script>

{#if !choice.isReady}
  <div class="gap"></div>
{:else if page.total === 0 && choice.text === '' && page.searched === ''}
  <EmptyState icon={ClipboardList} title={t.planning.noOrders.title} advice={t.planning.noOrders.advice} isScreen>
    <Button
      label={t.planning.noOrders.action}
      look="primary"
      onclick={() => (workspace.screen = 'orders')}
      {@attach inheritFocus}
    />
  </EmptyState>
{:else}
  <form onsubmit={start}>
    <h1>{t.planning.title}</h1>
    <p class="muted">{t.planning.lead}</p>
    <div class="search">
      <input
        class="control"
        type="search"
        maxlength={MAX_TEXT}
        aria-label={t.planning.search}
        placeholder={t.planning.searchHint}
        bind:value={() => choice.text, (text) => choice.search(text)}
        onkeydown={(event) => event.key === 'Enter' && event.preventDefault()}
      />
      <DueMenu {choice} />
      <Pager list={page} label={t.planning.pages.orders} />
    </div>
    {#if page.total > 0}
      {#key page.offset}
        <OrderTable orders={page.rows} isPart={page.total > page.size} bind:chosen={planning.chosen} />
      {/key}
    {:else}
      <EmptyState icon={SearchX} {...t.planning.noMatch} />
    {/if}
    <footer>
      <strong>{t.planning.chosen(chosen.length)}{kinds.length === 1 ? ` · ${t.app.pieces(pieces)}` : ''}</strong>
      {#if chosen.length > 0}
        <Button label={t.planning.clear} look="quiet" onclick={() => (planning.chosen = [])} />
      {/if}
      <span class="gap"></span>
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
    {#if other.left.length > 0}
      <p class="left-out warning-text" role="status">{t.planning.leftOut(other.kind, other.left.map(titleOf))}</p>
    {/if}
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
  .left-out {
    margin: 8px 0 0;
    text-align: right;
  }
  footer {
    display: flex;
    align-items: center;
    gap: 12px;
    margin-top: 14px;
  }
  .gap {
    flex: 1;
  }
  .search {
    display: flex;
    gap: 12px;
    margin-bottom: 10px;
  }
  input {
    max-width: 320px;
  }
</style>
