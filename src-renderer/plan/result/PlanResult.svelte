<script lang="ts">
  import Hourglass from '@lucide/svelte/icons/hourglass';
  import SearchX from '@lucide/svelte/icons/search-x';
  import Undo2 from '@lucide/svelte/icons/undo-2';
  import { parseJob } from '../../../src-main/domain/job/job-file.ts';
  import { groupBy } from '../../../src-main/domain/lists.ts';
  import { parsePlan } from '../../../src-main/domain/plan/plan-file.ts';
  import type { Run, SavedPlan } from '../../../src-main/shop/api.ts';
  import { useWorkspace } from '../../app/workspace.svelte.ts';
  import UnmatchedNote from '../../matching/UnmatchedNote.svelte';
  import { t } from '../../text/index.ts';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import AddStock from '../editing/AddStock.svelte';
  import { undoByKey } from '../editing/undo-keys.ts';
  import { viewPlan, viewSaved, type PlanView } from '../plan-view.ts';
  import SeamNotes from '../seams/SeamNotes.svelte';
  import { followStanding, UNKNOWN_STANDING } from '../standing.svelte.ts';
  import LimitCostNote from '../stations/LimitCostNote.svelte';
  import LotNote from './LotNote.svelte';
  import OtherKindNote from './OtherKindNote.svelte';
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

  const saved = $derived('runId' in shown ? null : shown);
  const editor = $derived(saved?.state === 'draft' ? planning.editor : null);
  const released = $derived(editor ? null : saved);
  const job = $derived(editor?.job ?? parseJob(shown.job));
  const costing = $derived({ kind: job.kind, costBasis: shown.costBasis, weighted: shown.weighted });
  const view = $derived(editor?.view ?? viewFixed());

  /** A run's best plan so far, or a released one. */
  function viewFixed(): PlanView | null {
    if (saved) return viewSaved(job, saved);
    return shown.plan && viewPlan(job, parsePlan(shown.plan));
  }

  const followed = followStanding(workspace.backend, () => saved);
  const standing = $derived(followed.current ?? UNKNOWN_STANDING);
  const { changes, unplanned } = $derived(standing);
  const slabs = $derived(released ? groupBy(standing.slabs, ({ layout }) => layout) : undefined);
</script>

<svelte:document onkeydown={(event) => editor && undoByKey(editor, event)} />

<PlanHeader {shown} {onback}>
  {#if view}<PlanFigures {view} {costing} />{/if}
  {#snippet actions()}
    <PlanActions plan={saved} {view} outdated={changes.length > 0} />
  {/snippet}
</PlanHeader>
{#if !view}
  <EmptyState icon={Hourglass} {...t.planning.first} />
{:else}
  {#if released}<ReleasedBar plan={released} {view} {standing} {readOnly} />{/if}
  {#if changes.length > 0}<Outdated {changes} />{/if}
  <UnplacedPieces {view} hasTray={editor !== null} />
  <PurchaseNote {view} {slabs} />
  <LotNote {job} />
  <SeamNotes
    {view}
    {costing}
    {saved}
    isOpenToChange={editor !== null && changes.length === 0}
    isEdited={editor?.draft.edited ?? false}
  />
  <OtherKindNote planned={job.kind} orders={unplanned} {readOnly} />
  {#if saved}<UnmatchedNote plan={saved} />{/if}
  {#if view.layouts.length > 0}
    <PlanViewer {view} {shown} {editor} {slabs}>
      {#snippet limitCost()}
        {#if saved && saved.stations !== null}<LimitCostNote plan={saved} stations={saved.stations} {readOnly} />{/if}
      {/snippet}
    </PlanViewer>
  {:else if editor?.draft.edited}
    <EmptyState icon={SearchX} {...t.editing.noLayouts}>
      <AddStock {editor} />
      <Button label={t.app.undo} icon={Undo2} disabled={!editor.canUndo} onclick={() => editor.undo()} />
    </EmptyState>
  {:else}
    <EmptyState icon={SearchX} {...t.plan.nothingPlaced} />
  {/if}
{/if}
