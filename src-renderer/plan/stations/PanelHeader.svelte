<script lang="ts">
  import ArrowRightFromLine from '@lucide/svelte/icons/arrow-right-from-line';
  import Play from '@lucide/svelte/icons/play';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Snippet } from 'svelte';
  import { t } from '../../text/index.ts';
  import type { PlanView } from '../plan-view.ts';

  const { view, limitCost }: { view: PlanView; limitCost: Snippet } = $props();
  const crowded = $derived(view.crowded.map(({ layout }) => layout + 1));
</script>

<header>
  <h3>{t.plan.stationPanel}</h3>
  <div aria-live="polite">
    {#if crowded.length > 0}
      <p class="over small">
        <TriangleAlert size={13} aria-hidden="true" />
        <span class="clipped">{t.stations.crowded(crowded, view.plan.summary.maxOpenStacks, view.job.stations)}</span>
      </p>
    {:else}
      {@render limitCost()}
    {/if}
  </div>
  <ul class="small muted" aria-hidden="true">
    <li><Play size={8} fill="currentColor" />{t.plan.opens}</li>
    <li><span class="figures">+2</span>{t.plan.added}</li>
    <li><ArrowRightFromLine size={12} />{t.plan.carriedAway}</li>
  </ul>
</header>

<style>
  header,
  div,
  p,
  ul,
  li {
    display: flex;
    align-items: center;
    gap: 5px;
    white-space: nowrap;
  }
  header {
    gap: 12px;
    height: 30px;
    padding: 4px 16px 0;
  }
  div {
    flex: 1;
    min-width: 0;
  }
  .over {
    min-width: 0;
    padding: 2px 8px;
    border-radius: 10px;
    background: var(--danger-soft);
    color: var(--danger);
    font-weight: 600;
  }
  ul {
    gap: 16px;
  }
</style>
