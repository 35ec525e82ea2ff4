<script lang="ts">
  import HistoryIcon from '@lucide/svelte/icons/history';
  import { onDestroy } from 'svelte';
  import { useWorkspace } from '../app/workspace.svelte.ts';
  import PlanResult from '../plan/result/PlanResult.svelte';
  import { t } from '../text/index.ts';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import PlanSearch from './PlanSearch.svelte';
  import Yields from './Yields.svelte';

  const workspace = useWorkspace();
  const { history } = workspace;
  onDestroy(() => history.leave());
</script>

{#if history.opened}
  <div class="screen"><PlanResult shown={history.opened} readOnly onback={() => (history.openId = undefined)} /></div>
{:else if history.isEmpty}
  <EmptyState icon={HistoryIcon} {...t.history.noPlans} isScreen>
    <Button label={t.history.toPlan} look="primary" onclick={() => (workspace.screen = 'plan')} />
  </EmptyState>
{:else if history.list.loaded}
  <div class="screen lists">
    <header>
      <h1>{t.history.title}</h1>
      <Segmented
        label={t.history.view}
        options={t.history.views}
        value={history.view}
        onchange={(to) => (history.view = to)}
      />
    </header>
    {#if history.view === 'plans'}<PlanSearch {history} />{:else}<Yields />{/if}
  </div>
{/if}

<style>
  .screen {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
  }
  .lists {
    gap: 14px;
    padding: 18px 24px 20px;
  }
  header {
    display: flex;
    align-items: center;
    gap: 20px;
  }
</style>
