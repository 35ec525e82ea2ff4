<script lang="ts">
  import { MAX_TEXT } from '../../src-main/domain/records/cell.ts';
  import { PROGRESS, type Progress } from '../../src-main/domain/records/progress.ts';
  import { useWorkspace } from '../app/workspace.svelte.ts';
  import Pager from '../plan/lists/Pager.svelte';
  import { t } from '../text/index.ts';
  import Button from '../ui/Button.svelte';
  import ChoiceList from '../ui/ChoiceList.svelte';
  import OrderEntry from './OrderEntry.svelte';

  const { orders } = useWorkspace();
  const { page } = orders;
  const { text, progress } = $derived(orders.listing);
  const { rows, offset, size, total } = $derived(page);

  const FILTERS: [label: string, progress: Progress[] | undefined][] = [
    [t.orders.filters.all, undefined],
    [t.orders.filters.open, PROGRESS.filter((stage) => stage !== 'done')],
    ...PROGRESS.map((stage): [string, Progress[]] => [t.orders.stages[stage], [stage]]),
  ];

  async function openFirst({ key }: KeyboardEvent): Promise<void> {
    if (key !== 'Enter') return;
    // The answer to the last letter may still be on its way.
    orders.find({});
    await page.live.settled();
    if (rows.length > 0) orders.openId = rows[0].id;
  }
</script>

<search>
  <input
    class="control"
    type="search"
    aria-label={t.orders.search}
    placeholder={t.orders.search}
    title={t.orders.searchHelp}
    maxlength={MAX_TEXT}
    bind:value={() => text, (typed) => orders.find({ text: typed })}
    onkeydown={openFirst}
  />
  <select
    class="control"
    aria-label={t.orders.progress}
    value={String(progress)}
    onchange={({ currentTarget }) => orders.find({ progress: FILTERS[currentTarget.selectedIndex][1] })}
  >
    {#each FILTERS as [label, stages] (label)}<option value={String(stages)}>{label}</option>{/each}
  </select>
</search>
{#if rows.length === 0}
  <div class="none">
    <p class="muted">{t.orders.noneFound}</p>
    <Button label={t.orders.showAll} onclick={() => orders.find({ text: '', progress: undefined })} />
  </div>
{:else}
  {#key offset}
    <ChoiceList
      label={t.app.screens.orders}
      items={rows}
      keyOf={({ id }) => id}
      chosen={orders.openId}
      onchoose={({ id }) => (orders.openId = id)}
    >
      {#snippet row(order)}<OrderEntry {order} />{/snippet}
    </ChoiceList>
  {/key}
{/if}
{#if total > size}
  <footer><Pager list={page} label={t.planning.pages.orders} /></footer>
{/if}

<style>
  search {
    display: grid;
    grid-template-columns: 1fr 104px;
    gap: 6px;
    padding: 10px 16px;
    border-bottom: 1px solid var(--line);
  }
  select {
    padding: 0 4px;
  }
  .none {
    display: grid;
    justify-items: center;
    gap: 10px;
    padding: 28px 16px;
  }
  footer {
    display: flex;
    padding: 4px 10px 4px 16px;
    border-top: 1px solid var(--line);
  }
</style>
