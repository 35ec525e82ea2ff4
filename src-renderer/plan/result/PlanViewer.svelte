<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { FloorSlab } from '../../../src-main/domain/floor.ts';
  import { t } from '../../text/index.ts';
  import Segmented from '../../ui/Segmented.svelte';
  import LayoutCanvas from '../canvas/LayoutCanvas.svelte';
  import { viewSawing, type PlanView } from '../plan-view.ts';
  import { carryOver, selectLayout, selectPiece, type Selection } from '../selection.ts';
  import StationPanel from '../stations/StationPanel.svelte';
  import CutList from './CutList.svelte';
  import LayoutList from './LayoutList.svelte';
  import type { Ordering } from './ordering.ts';
  import PieceList from './PieceList.svelte';

  interface Props {
    view: PlanView;
    /** Only a draft has one. */
    ordering: Ordering | undefined;
    /** By layout, once the plan is released. */
    slabs?: Map<number, FloorSlab[]>;
    limitCost: Snippet;
  }

  const { view, ordering, slabs, limitCost }: Props = $props();

  let chosen = $state.raw<{ selection: Selection; in?: PlanView }>({ selection: { layout: 0 } });
  let hoveredCut = $state<number>();
  let details = $state<'cuts' | 'pieces'>('cuts');

  const selection = $derived(
    chosen.in && chosen.in !== view ? carryOver(chosen.selection, chosen.in, view) : chosen.selection,
  );
  const layout = $derived(view.layouts[selection.layout]);
  const sawing = $derived(viewSawing(view.job, layout));
  const tabs = $derived({
    cuts: `${t.plan.cuts} (${sawing.steps.length})`,
    pieces: `${t.plan.pieces} (${layout.pieces.length})`,
  });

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
  <aside class="layouts">
    <LayoutList {view} {selection} {ordering} {slabs} onchoose={(index) => select(selectLayout(selection, index))} />
  </aside>
  <LayoutCanvas
    {layout}
    {sawing}
    {selection}
    {hoveredCut}
    layoutCount={view.layouts.length}
    onselect={selectOnCanvas}
    onhovercut={(cut) => (hoveredCut = cut)}
  />
  <aside class="details">
    <div class="tabs">
      <Segmented label={t.plan.details} options={tabs} value={details} onchange={(tab) => (details = tab)} />
    </div>
    {#key layout.index}
      {#if details === 'cuts'}
        <CutList
          {layout}
          {sawing}
          chosen={selection.cut}
          onchoose={(cut) => select({ layout: layout.index, cut })}
          onhover={(cut) => (hoveredCut = cut)}
        />
      {:else}
        <PieceList {layout} chosen={selection.piece} onchoose={(piece) => select(selectPiece(layout, piece))} />
      {/if}
    {/key}
  </aside>
</div>
<StationPanel {view} {selection} {limitCost} onselect={select} />

<style>
  .viewer {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / 252px minmax(0, 1fr) 288px;
    min-height: 0;
  }
  aside {
    display: flex;
    flex-direction: column;
    min-width: 0;
    background: var(--panel);
  }
  .layouts {
    border-right: 1px solid var(--line);
  }
  .details {
    border-left: 1px solid var(--line);
  }
  .tabs {
    display: grid;
    padding: 6px 10px;
    border-bottom: 1px solid var(--line);
  }
</style>
