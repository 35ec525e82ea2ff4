<script lang="ts">
  import Hourglass from '@lucide/svelte/icons/hourglass';
  import SearchX from '@lucide/svelte/icons/search-x';
  import { parseJob } from '../../../src-main/domain/job-file.ts';
  import { reorderPlan, type LayoutOrder } from '../../../src-main/domain/layout-order.ts';
  import { groupBy } from '../../../src-main/domain/lists.ts';
  import { parsePlan } from '../../../src-main/domain/plan-file.ts';
  import type { Run, SavedPlan } from '../../../src-main/shop/api.ts';
  import { useWorkspace } from '../../app/workspace.svelte.ts';
  import { t } from '../../text/index.ts';
  import EmptyState from '../../ui/EmptyState.svelte';
  import { viewPlan } from '../plan-view.ts';
  import { followStanding } from '../standing.svelte.ts';
  import LimitCostNote from '../stations/LimitCostNote.svelte';
  import LotNote from './LotNote.svelte';
  import type { Ordering } from './ordering.ts';
  import Outdated from './Outdated.svelte';
  import PlanActions from './PlanActions.svelte';
  import PlanFigures from './PlanFigures.svelte';
  import PlanHeader from './PlanHeader.svelte';
  import PlanViewer from './PlanViewer.svelte';
  import PurchaseNote from './PurchaseNote.svelte';
  import ReleasedBar from './ReleasedBar.svelte';
  import UnplacedPieces from './UnplacedPieces.svelte';

  interface Props {
    shown: Run | SavedPlan;
    /** For a released plan that is only looked at and printed. Any other is the one that `planning` has open. */
    readOnly?: boolean;
    onback: () => void;
  }

  const { shown, readOnly = false, onback }: Props = $props();
  const workspace = useWorkspace();
  const { planning } = workspace;

  /** Set only while a layout is being dragged. */
  let tried = $state.raw<LayoutOrder>();
  const saved = $derived('runId' in shown ? null : shown);
  const draft = $derived(saved?.state === 'draft' ? saved : null);
  const released = $derived(draft ? null : saved);
  const job = $derived(parseJob(shown.job));
  const best = $derived(shown.plan && reorderPlan(job, parsePlan(shown.plan), saved?.layoutOrder ?? null, null));
  const order = $derived(draft ? (tried === undefined ? planning.layoutOrder : tried) : released?.layoutOrder);
  const view = $derived(best && viewPlan(job, best, order));
  const ordering = $derived<Ordering | undefined>(
    draft
      ? {
          isBest: planning.layoutOrder === null,
          preview: (next) => (tried = next),
          keep: (next) => planning.reorder(draft.id, next),
          restore: () => planning.restoreBestOrder(draft.id),
        }
      : undefined,
  );

  const standing = followStanding(workspace, () => {
    void planning.revision;
    return saved;
  });
  const { changes, left } = $derived(standing.now);
  const slabs = $derived(released ? groupBy(standing.now.slabs, ({ layout }) => layout) : undefined);
</script>

<PlanHeader {shown} leftOut={left.find((kind) => kind !== job.kind)} {onback}>
  {#if view}<PlanFigures {view} stock={shown.job.stock} costBasis={shown.costBasis} />{/if}
  {#snippet actions()}
    <PlanActions plan={saved} overLimit={!!view?.crowded.length} outdated={changes.length > 0} />
  {/snippet}
</PlanHeader>
{#if !view}
  <EmptyState icon={Hourglass} {...t.planning.first} />
{:else}
  {#if released}<ReleasedBar plan={released} {view} standing={standing.now} {readOnly} />{/if}
  {#if changes.length > 0}<Outdated {changes} />{/if}
  {#if view.plan.unplaced.length > 0}<UnplacedPieces {view} />{/if}
  <PurchaseNote {view} {slabs} />
  <LotNote {job} />
  {#if view.layouts.length > 0}
    <PlanViewer {view} {ordering} {slabs}>
      {#snippet limitCost()}
        {#if saved && saved.stations !== null}<LimitCostNote plan={saved} stations={saved.stations} {readOnly} />{/if}
      {/snippet}
    </PlanViewer>
  {:else}
    <EmptyState icon={SearchX} {...t.plan.nothingPlaced} />
  {/if}
{/if}
