<script lang="ts">
  import { untrack } from 'svelte';
  import { t } from '../../text/index.ts';
  import type { LayoutView, SawingView } from '../plan-view.ts';
  import { selectPiece, type Selection } from '../selection.ts';
  import CanvasFooter from './CanvasFooter.svelte';
  import CanvasHeader from './CanvasHeader.svelte';
  import { describeLayout, describeSelection } from './describe.ts';
  import { cameraAfter, selectionAfter } from './keys.ts';
  import { bladeBox } from './scene.ts';
  import type { Gestures } from './stage.ts';
  import StageView from './StageView.svelte';
  import { bringIntoView, FITTED, panBy, zoomBy } from './viewport.ts';

  interface Props {
    layout: LayoutView;
    layoutCount: number;
    sawing: SawingView;
    selection: Selection;
    hoveredCut: number | undefined;
    onselect: (selection: Selection) => void;
    onhovercut: (cut: number | undefined) => void;
  }

  const { layout, layoutCount, sawing, selection, hoveredCut, onselect, onhovercut }: Props = $props();
  const id = $props.id();

  let width = $state(0);
  let height = $state(0);
  const frame = $derived({ kind: layout.kind, stock: layout.stock, width, height });
  const layoutIndex = $derived(layout.index);
  /** Starts fitted on each layout, and holds still while a better plan replaces this one. */
  let camera = $derived.by(() => {
    void layoutIndex;
    return FITTED;
  });

  const gestures: Gestures = {
    pick(hit) {
      if (hit?.kind === 'piece') onselect(selectPiece(layout, hit.number));
      else onselect({ layout: layout.index, cut: hit?.number });
    },
    hover: (hit) => onhovercut(hit?.kind === 'cut' ? hit.number : undefined),
    pan: (by) => (camera = panBy(frame, camera, by)),
    zoom: (factor, anchor) => (camera = zoomBy(frame, camera, factor, anchor)),
  };

  $effect(() => {
    const { piece, cut } = selection;
    untrack(() => {
      const box = piece ? layout.pieces[piece - 1].box : cut && bladeBox(sawing.steps[cut - 1], sawing.kerf);
      if (box) camera = bringIntoView(frame, camera, box);
    });
  });

  function onkeydown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const moved = cameraAfter(event, frame, camera);
    const chosen = moved ? null : selectionAfter(event, layout, layoutCount, selection);
    if (moved) camera = moved;
    if (chosen) onselect(chosen);
    if (moved || chosen) event.preventDefault();
  }
</script>

<section>
  <CanvasHeader
    {layout}
    zoom={camera.zoom}
    onzoom={(factor) => (camera = zoomBy(frame, camera, factor))}
    onfit={() => (camera = FITTED)}
  />
  <!-- ARIA has no widget role for a drawing with keys of its own; "application" hands them to it. -->
  <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
  <div
    class="drawing"
    role="application"
    tabindex="0"
    aria-label={t.plan.drawing(layout.index + 1)}
    aria-describedby={id}
    bind:clientWidth={width}
    bind:clientHeight={height}
    {onkeydown}
  >
    {#if width > 0 && height > 0}
      <StageView
        {layout}
        {sawing}
        {frame}
        {camera}
        {gestures}
        selection={{ ...selection, cut: hoveredCut ?? selection.cut }}
      />
    {/if}
  </div>
  <CanvasFooter
    status={describeSelection(layout, sawing, selection)}
    hasDefects={layout.stock.defects.length > 0}
    hasEdges={layout.pieces.some(({ piece }) => piece.finished)}
  />
  <div class="unseen">
    <p {id}>{t.plan.drawingKeys}</p>
    <ul aria-label={t.plan.contents}>
      {#each describeLayout(layout) as line, index (index)}<li>{line}</li>{/each}
    </ul>
  </div>
</section>

<style>
  section {
    position: relative;
    display: grid;
    grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr);
  }
  .drawing {
    position: relative;
    overflow: hidden;
  }
  .drawing:focus-visible::after {
    position: absolute;
    inset: 0;
    border: 2px solid var(--accent);
    content: '';
    pointer-events: none;
  }
</style>
