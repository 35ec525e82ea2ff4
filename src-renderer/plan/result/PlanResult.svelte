<script lang="ts">
  import Hourglass from '@lucide/svelte/icons/hourglass';
  import SearchX from '@lucide/svelte/icons/search-x';
  import { parseJob } from '../../../src-main/domain/job-file.ts';
  import { parsePlan } from '../../../src-main/domain/plan-file.ts';
  import type { Run, SavedPlan } from '../../../src-main/shop/api.ts';
  import { t } from '../../text/index.ts';
  import EmptyState from '../../ui/EmptyState.svelte';
  import { viewPlan } from '../plan-view.ts';
  import PlanFigures from './PlanFigures.svelte';
  import PlanHeader from './PlanHeader.svelte';
  import PlanViewer from './PlanViewer.svelte';
  import UnplacedPieces from './UnplacedPieces.svelte';

  const { shown }: { shown: Run | SavedPlan } = $props();
  const view = $derived(shown.plan && viewPlan(parseJob(shown.job), parsePlan(shown.plan)));
</script>

<PlanHeader {shown}>
  {#if view}<PlanFigures {view} stock={shown.job.stock} costBasis={shown.costBasis} />{/if}
</PlanHeader>
{#if !view}
  <EmptyState icon={Hourglass} {...t.planning.first} />
{:else}
  {#if view.plan.unplaced.length > 0}<UnplacedPieces {view} />{/if}
  {#if view.layouts.length > 0}
    <PlanViewer {view} />
  {:else}
    <EmptyState icon={SearchX} {...t.plan.nothingPlaced} />
  {/if}
{/if}
