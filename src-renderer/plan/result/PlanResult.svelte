<script lang="ts">
  import Hourglass from '@lucide/svelte/icons/hourglass';
  import SearchX from '@lucide/svelte/icons/search-x';
  import { parseJob } from '../../../src-main/domain/job-file.ts';
  import { reorderPlan, type LayoutOrder } from '../../../src-main/domain/layout-order.ts';
  import { parsePlan } from '../../../src-main/domain/plan-file.ts';
  import type { Run, SavedPlan } from '../../../src-main/shop/api.ts';
  import { useWorkspace } from '../../app/workspace.svelte.ts';
  import { t } from '../../text/index.ts';
  import EmptyState from '../../ui/EmptyState.svelte';
  import { viewPlan } from '../plan-view.ts';
  import LimitCostNote from '../stations/LimitCostNote.svelte';
  import type { Ordering } from './ordering.ts';
  import PlanFigures from './PlanFigures.svelte';
  import PlanHeader from './PlanHeader.svelte';
  import PlanViewer from './PlanViewer.svelte';
  import UnplacedPieces from './UnplacedPieces.svelte';

  const { shown }: { shown: Run | SavedPlan } = $props();
  const { planning } = useWorkspace();

  /** Set only while a layout is being dragged. */
  let tried = $state.raw<LayoutOrder>();
  const saved = $derived('runId' in shown ? null : shown);
  const job = $derived(parseJob(shown.job));
  const best = $derived(shown.plan && reorderPlan(job, parsePlan(shown.plan), saved?.layoutOrder ?? null, null));
  const order = $derived(saved && (tried === undefined ? planning.layoutOrder : tried));
  const view = $derived(best && viewPlan(job, best, order));
  const ordering = $derived<Ordering | undefined>(
    saved
      ? {
          isBest: planning.layoutOrder === null,
          preview: (next) => (tried = next),
          keep: (next) => planning.reorder(saved.id, next),
          restore: () => planning.restoreBestOrder(saved.id),
        }
      : undefined,
  );
</script>

<PlanHeader {shown} overLimit={!!view?.crowded.length}>
  {#if view}<PlanFigures {view} stock={shown.job.stock} costBasis={shown.costBasis} />{/if}
</PlanHeader>
{#if !view}
  <EmptyState icon={Hourglass} {...t.planning.first} />
{:else}
  {#if view.plan.unplaced.length > 0}<UnplacedPieces {view} />{/if}
  {#if view.layouts.length > 0}
    <PlanViewer {view} {ordering}>
      {#snippet limitCost()}
        {#if saved && saved.stations !== null}<LimitCostNote plan={saved} stations={saved.stations} />{/if}
      {/snippet}
    </PlanViewer>
  {:else}
    <EmptyState icon={SearchX} {...t.plan.nothingPlaced} />
  {/if}
{/if}
