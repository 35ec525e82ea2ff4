<script lang="ts">
  import SearchX from '@lucide/svelte/icons/search-x';
  import Pager from '../plan/lists/Pager.svelte';
  import { t } from '../text/index.ts';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Field from '../ui/Field.svelte';
  import type { History } from './history.svelte.ts';
  import { NO_FILTER, RELEASED_STATES } from './plan-query.ts';
  import PlanTable from './PlanTable.svelte';

  const DAY = { type: 'date', max: '9999-12-31', width: 150 } as const;

  const { history }: { history: History } = $props();
  const { filter, list } = $derived(history);
  const words = t.history;
</script>

<search>
  <Field
    label={words.search}
    type="search"
    width={320}
    placeholder={words.searchHint}
    bind:value={() => filter.text, (text) => history.search({ text })}
  />
  <Field label={words.state} width={130}>
    {#snippet control(id)}
      <select {id} class="control" bind:value={() => filter.state, (state) => history.search({ state })}>
        <option value="">{words.anyState}</option>
        {#each RELEASED_STATES as state (state)}<option value={state}>{t.planning.states[state]}</option>{/each}
      </select>
    {/snippet}
  </Field>
  <Field label={words.from} {...DAY} bind:value={() => filter.from, (from) => history.search({ from })} />
  <Field
    label={words.until}
    {...DAY}
    problem={filter.until && filter.until < filter.from ? words.backwards : undefined}
    bind:value={() => filter.until, (until) => history.search({ until })}
  />
  <div class="count">
    {#if list.total <= list.size}<p class="small muted" role="status">{words.found(list.total)}</p>{/if}
    <Pager {list} label={t.planning.pages.plans} />
  </div>
</search>
{#if list.total > 0}
  {#key list.offset}<PlanTable plans={list.rows} last={history.lastOpened} onopen={(id) => history.open(id)} />{/key}
{:else if history.isNarrowed}
  <EmptyState icon={SearchX} {...words.noMatch}>
    <Button label={words.clear} onclick={() => history.search(NO_FILTER)} />
  </EmptyState>
{/if}

<style>
  search {
    display: flex;
    gap: 12px;
  }
  .count {
    display: flex;
    align-items: center;
    height: var(--control-height);
    margin: 20px 0 0 auto;
  }
</style>
