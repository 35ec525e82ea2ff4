<script lang="ts">
  import { untrack } from 'svelte';
  import { sceneOf, type SawWork } from '../../../src-main/domain/drawing/scene.ts';
  import { isLopsided, sizeOf, withoutRiders } from '../../../src-main/domain/editing/hand.ts';
  import { slice, type Box } from '../../../src-main/domain/measures/geometry.ts';
  import type { CutStep } from '../../../src-main/domain/plan/cut-steps.ts';
  import { useWorkspace } from '../../app/workspace.svelte.ts';
  import { screenWords } from '../../drawing/labels.ts';
  import { t } from '../../text/index.ts';
  import { runKey } from '../editing/commands.ts';
  import type { Desk } from '../editing/desk.svelte.ts';
  import EditToolbar from '../editing/EditToolbar.svelte';
  import LiveVerdict from '../editing/LiveVerdict.svelte';
  import { dragByPointer } from '../editing/pointer-drag.ts';
  import type { LayoutView } from '../plan-view.ts';
  import { selectPiece, type Selection } from '../selection.ts';
  import CanvasFooter from './CanvasFooter.svelte';
  import CanvasHeader from './CanvasHeader.svelte';
  import { describeLayout, describeSelection } from './describe.ts';
  import { cameraAfter, selectionAfter } from './keys.ts';
  import type { Gestures } from './stage.ts';
  import StageView from './StageView.svelte';
  import { bringIntoView, FITTED, locate, panBy, zoomBy } from './viewport.ts';

  interface Props {
    layout: LayoutView;
    layoutCount: number;
    sawing: SawWork;
    selection: Selection;
    hoveredCut: number | undefined;
    /** Only a draft has one. */
    desk: Desk | null;
    photo: HTMLCanvasElement | null;
    onselect: (selection: Selection) => void;
    onhovercut: (cut: number | undefined) => void;
  }

  const { layout, layoutCount, sawing, selection, hoveredCut, desk, photo, onselect, onhovercut }: Props = $props();
  const { planning } = useWorkspace();
  const id = $props.id();

  let drawing: HTMLDivElement;
  let width = $state(0);
  let height = $state(0);
  const frame = $derived({ kind: layout.kind, stock: layout.stock, width, height });
  const scene = $derived(sceneOf(layout, screenWords(layout.kind), sawing));
  const layoutIndex = $derived(layout.index);
  /** Starts fitted on each layout, and holds still while a better plan replaces this one. */
  let camera = $derived.by(() => {
    void layoutIndex;
    return FITTED;
  });

  const highlighted = $derived({ ...selection, cut: hoveredCut ?? selection.cut });
  const carried = $derived.by(() => {
    if (!desk?.hand) return null;
    const [{ from }, { place }] = [desk.hand, desk];
    const held = from?.layout === layoutIndex ? from.indexes : [];
    return {
      lifted: desk.aim === 'tray' ? withoutRiders(desk.hand, held) : held,
      aim: place?.landing.index === layoutIndex ? place : null,
    };
  });
  const hint = $derived.by(() => {
    if (!desk) return t.plan.drawingHint;
    return desk.pointer ? t.editing.dragHint : desk.hand ? t.editing.carryHint : t.editing.hint;
  });

  const hasTopKeys = $derived(desk?.editor.job.pieces.some((piece) => isLopsided(piece) || piece.lengths));

  const gestures: Gestures = {
    pick(hit) {
      if (hit?.kind === 'piece') onselect(selectPiece(layout, hit.number));
      else onselect({ layout: layout.index, cut: hit?.number });
    },
    hover: (hit) => onhovercut(hit?.kind === 'cut' ? hit.number : undefined),
    grab(piece, press) {
      if (!desk || press.button !== 0 || press.shiftKey || !press.isPrimary) return false;
      onselect(selectPiece(layout, piece));
      dragByPointer(desk, desk.handOf(piece), press);
      return true;
    },
    pan: (by) => (camera = panBy(frame, camera, by)),
    zoom: (factor, anchor) => (camera = zoomBy(frame, camera, factor, anchor)),
  };

  const bladeOf = ({ plate, cut: { axis, at } }: CutStep): Box => slice(plate, axis, at, at + sawing.kerf);

  $effect(() => {
    const { piece, cut } = selection;
    untrack(() => {
      const box = piece ? layout.pieces[piece - 1].box : cut && bladeOf(sawing.steps[cut - 1]);
      if (box) camera = bringIntoView(frame, camera, box);
    });
  });

  $effect(() => {
    const place = desk?.place;
    if (!place || untrack(() => desk.pointer)) return;
    untrack(
      () => (camera = bringIntoView(frame, camera, { ...place.at, ...sizeOf(desk.editor.job, place.landing.hand) })),
    );
  });
  $effect(() =>
    desk?.lieOn({
      locate({ x, y }) {
        const { left, top } = drawing.getBoundingClientRect();
        return locate(frame, camera, { x: x - left, y: y - top });
      },
      focus: () => drawing?.focus(),
    }),
  );

  /** A piece that the keys carry goes back when the user turns to anything but the tools. */
  function leave({ target }: Event): void {
    const keeps = target instanceof Element && target.closest('[data-keeps-hand]');
    if (desk?.hand && !desk.pointer && !keeps) desk.clear();
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey) return;
    if (desk && runKey(desk, event)) return event.preventDefault();
    if (event.altKey) return;
    const moved = cameraAfter(event, frame, camera);
    const chosen = moved ? null : selectionAfter(event, layout, layoutCount, selection);
    if (moved) camera = moved;
    if (chosen) onselect(chosen);
    if (moved || chosen) event.preventDefault();
  }
</script>

<svelte:document onpointerdowncapture={leave} onfocusin={(event) => event.target === drawing || leave(event)} />

<section>
  <CanvasHeader
    {layout}
    editor={desk?.editor}
    hasPhoto={photo !== null}
    zoom={camera.zoom}
    onzoom={(factor) => (camera = zoomBy(frame, camera, factor))}
    onfit={() => (camera = FITTED)}
  />
  {#if desk}<EditToolbar {desk} />{/if}
  <!-- ARIA has no widget role for a drawing with keys of its own; "application" hands them to it. -->
  <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
  <div
    class="drawing"
    role="application"
    tabindex="0"
    aria-label={t.plan.drawing(layout.index + 1)}
    aria-describedby={id}
    data-drop="drawing"
    bind:this={drawing}
    bind:clientWidth={width}
    bind:clientHeight={height}
    {onkeydown}
  >
    {#if width > 0 && height > 0}
      <StageView
        {layout}
        {scene}
        {frame}
        {camera}
        {gestures}
        {carried}
        photo={planning.showsPhotos ? photo : null}
        selection={highlighted}
      />
    {/if}
    {#if desk}<LiveVerdict {desk} {layout} />{/if}
  </div>
  <CanvasFooter status={desk?.hand ? '' : describeSelection(layout, sawing, selection)} {hint} {scene} />
  <div class="unseen">
    <p {id}>{t.plan.drawingKeys} {desk ? t.editing.keys : ''} {hasTopKeys ? t.editing.topKeys : ''}</p>
    <ul aria-label={t.plan.contents}>
      {#each describeLayout(layout) as line, index (index)}<li>{line}</li>{/each}
    </ul>
  </div>
</section>

<style>
  section {
    position: relative;
    display: grid;
    grid-template: auto minmax(0, 1fr) auto / auto minmax(0, 1fr);
  }
  section > :global(:is(header, footer)) {
    grid-column: 1 / -1;
  }
  .drawing {
    position: relative;
    grid-column: 2;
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
