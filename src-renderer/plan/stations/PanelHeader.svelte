<script lang="ts">
  import ArrowRightFromLine from '@lucide/svelte/icons/arrow-right-from-line';
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronUp from '@lucide/svelte/icons/chevron-up';
  import Play from '@lucide/svelte/icons/play';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Snippet } from 'svelte';
  import { t } from '../../text/index.ts';
  import Button from '../../ui/Button.svelte';
  import '../parts.css';
  import type { PlanView } from '../plan-view.ts';

  let { view, limitCost, isOpen = $bindable() }: { view: PlanView; limitCost: Snippet; isOpen: boolean } = $props();
  const crowded = $derived(view.crowded.map(({ layout }) => layout + 1));
</script>

<header class="in-line">
  <h3>{t.plan.stationPanel}</h3>
  <div class="in-line" aria-live="polite">
    {#if crowded.length > 0}
      <p class="in-line pill bad">
        <TriangleAlert size={13} aria-hidden="true" />
        <span class="clipped">{t.stations.crowded(crowded, view.plan.summary.maxOpenStacks, view.job.stations)}</span>
      </p>
    {:else}
      {@render limitCost()}
    {/if}
  </div>
  {#if isOpen}<ul class="in-line small muted" aria-hidden="true">
      <li class="in-line"><Play size={8} fill="currentColor" />{t.plan.opens}</li>
      <li class="in-line"><span class="figures">+2</span>{t.plan.added}</li>
      <li class="in-line"><ArrowRightFromLine size={12} />{t.plan.carriedAway}</li>
    </ul>{/if}
  <Button
    label={isOpen ? t.stations.hide : t.stations.show}
    icon={isOpen ? ChevronDown : ChevronUp}
    look="icon"
    aria-expanded={isOpen}
    onclick={() => (isOpen = !isOpen)}
  />
</header>

<style>
  header {
    flex: none;
    gap: 12px;
    height: 30px;
    padding: 0 8px 0 16px;
    white-space: nowrap;
  }
  div {
    flex: 1;
    min-width: 0;
  }
  p,
  li {
    gap: 5px;
    min-width: 0;
  }
  ul {
    gap: 16px;
  }
</style>
