<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import type { FloorSlab } from '../../../src-main/domain/records/floor.ts';
  import { placedSets } from '../../../src-main/domain/plan/placed-sets.ts';
  import type { Run, SavedPlan } from '../../../src-main/shop/api.ts';
  import { useWorkspace } from '../../app/workspace.svelte.ts';
  import SetPreview from '../../matching/SetPreview.svelte';
  import { usePhotos } from '../../photos/plan-photos.svelte.ts';
  import { t } from '../../text/index.ts';
  import Segmented from '../../ui/Segmented.svelte';
  import LayoutCanvas from '../canvas/LayoutCanvas.svelte';
  import { Desk } from '../editing/desk.svelte.ts';
  import type { Editor } from '../editing/editor.svelte.ts';
  import Tray from '../editing/Tray.svelte';
  import { viewSawing, type PlanView } from '../plan-view.ts';
  import { carryOver, selectLayout, selectPiece, type Selection } from '../selection.ts';
  import StationPanel from '../stations/StationPanel.svelte';
  import CutList from './CutList.svelte';
  import LayoutList from './LayoutList.svelte';
  import PieceList from './PieceList.svelte';

  type Tab = 'cuts' | 'pieces' | 'sets';

  interface Props {
    view: PlanView;
    shown: Run | SavedPlan;
    /** Only a draft has one. */
    editor: Editor | null;
    /** By layout, once the plan is released. */
    slabs?: Map<number, FloorSlab[]>;
    limitCost: Snippet;
  }

  const { view, shown, editor, slabs, limitCost }: Props = $props();
  const workspace = useWorkspace();
  const { notices } = workspace;
  const photos = usePhotos();

  let chosen = $state.raw(firstChoice());
  let hoveredCut = $state<number>();
  let details = $state<Tab>('cuts');

  const selection = $derived(
    chosen.in && chosen.in !== view ? carryOver(chosen.selection, chosen.in, view) : chosen.selection,
  );
  const layout = $derived(view.layouts[selection.layout]);
  const sawing = $derived(viewSawing(view.job, layout));
  const hasSets = $derived(view.job.kind === 'slab' && placedSets(view.job, layout.layout).length > 0);
  const tab = $derived(details === 'sets' && !hasSets ? 'cuts' : details);
  const tabs: Partial<Record<Tab, string>> = $derived({
    cuts: `${t.plan.cuts} (${sawing.steps.length})`,
    pieces: `${t.plan.pieces} (${layout.pieces.length})`,
    ...(hasSets && { sets: t.matching.tab }),
  });

  const desk = $derived(
    editor && new Desk(editor, { selection: () => selection, select, say: (text) => notices.inform(text) }),
  );

  $effect(() => {
    const own = editor;
    if (!own) return;
    own.onfocus = ({ layout, piece }) =>
      select(piece === undefined ? { layout } : selectPiece(view.layouts[layout], piece + 1));
    return () => (own.onfocus = undefined);
  });
  // What is carried was picked out of one state of the draft, and means nothing in another.
  $effect.pre(() => {
    void editor?.draft;
    hoveredCut = undefined;
    untrack(() => desk?.clear());
  });

  $effect(() => {
    workspace.layoutOnShow = 'runId' in shown ? undefined : { plan: shown.id, layout: selection.layout };
    return () => (workspace.layoutOnShow = undefined);
  });

  /** The first layout, or the one that was on show before a reload. */
  function firstChoice(): { selection: Selection; in?: PlanView } {
    const { plan, layout = 0 } = workspace.layoutOnShow ?? {};
    const isKept = 'id' in shown && shown.id === plan && layout < view.layouts.length;
    return isKept ? { selection: { layout }, in: view } : { selection: { layout: 0 } };
  }

  function select(next: Selection): void {
    chosen = { selection: next, in: view };
    hoveredCut = undefined;
  }

  function selectOnCanvas(next: Selection): void {
    select(next);
    if (next.cut) details = 'cuts';
  }
</script>

<div class="viewer">
  <div class="side layouts">
    <LayoutList {view} {selection} {desk} {slabs} onchoose={(index) => select(selectLayout(selection, index))} />
  </div>
  <LayoutCanvas
    {layout}
    {sawing}
    {selection}
    {hoveredCut}
    {desk}
    photo={photos.ofPlan(shown, layout.stock.id)}
    layoutCount={view.layouts.length}
    onselect={selectOnCanvas}
    onhovercut={(cut) => (hoveredCut = cut)}
  />
  <aside class="side details">
    <div class="tabs">
      <Segmented label={t.plan.details} options={tabs} value={tab} onchange={(next) => (details = next)} />
    </div>
    {#key layout.index}
      {#if tab === 'cuts'}
        <CutList
          {layout}
          {sawing}
          chosen={selection.cut}
          onchoose={(cut) => select({ layout: layout.index, cut })}
          onhover={(cut) => (hoveredCut = cut)}
        />
      {:else if tab === 'sets'}
        <div class="sets">
          <SetPreview plan={'runId' in shown ? null : shown} job={view.job} layout={layout.layout} />
        </div>
      {:else}
        <PieceList {layout} chosen={selection.piece} onchoose={(piece) => select(selectPiece(layout, piece))} />
      {/if}
    {/key}
    {#if desk}<Tray {desk} />{/if}
  </aside>
</div>
<StationPanel {view} {selection} {limitCost} onselect={select} />

<style>
  .viewer {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / clamp(252px, 21.5vw, 320px) minmax(0, 1fr) clamp(288px, 22vw, 320px);
    /* Under notes, the stations give way before the drawing does. */
    min-height: min(350px, 45vh);
  }
  .side {
    display: flex;
    flex-direction: column;
    min-width: 0;
    background: var(--panel);
  }
  .layouts {
    position: relative;
    border-right: 1px solid var(--line);
  }
  .details {
    border-left: 1px solid var(--line);
  }
  .sets {
    flex: 1;
    min-height: 0;
    overflow: auto;
  }
  .tabs {
    display: grid;
    padding: 6px 10px;
    border-bottom: 1px solid var(--line);
  }
</style>
