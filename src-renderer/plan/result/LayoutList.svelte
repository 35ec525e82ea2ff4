<script lang="ts">
  import GripVertical from '@lucide/svelte/icons/grip-vertical';
  import Pin from '@lucide/svelte/icons/pin';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { FloorSlab } from '../../../src-main/domain/records/floor.ts';
  import { toLayoutOrder, type LayoutOrder } from '../../../src-main/domain/plan/layout-order.ts';
  import { distinct, greatest } from '../../../src-main/domain/lists.ts';
  import { format, t } from '../../text/index.ts';
  import ChoiceList from '../../ui/ChoiceList.svelte';
  import ClippedName from '../../ui/ClippedName.svelte';
  import { sortable } from '../../ui/sortable.ts';
  import type { Desk } from '../editing/desk.svelte.ts';
  import DraftFooter from '../editing/DraftFooter.svelte';
  import { describeObstacle } from '../editing/words.ts';
  import { whereabouts } from '../lots.ts';
  import type { PlanView } from '../plan-view.ts';
  import type { Selection } from '../selection.ts';
  import StockMark from '../StockMark.svelte';
  import CutMark from './CutMark.svelte';
  import Thumbnail from './Thumbnail.svelte';

  interface Props {
    view: PlanView;
    selection: Selection;
    desk: Desk | null;
    slabs: Map<number, FloorSlab[]> | undefined;
    onchoose: (layout: number) => void;
  }

  const { view, selection, desk, slabs, onchoose }: Props = $props();
  const largest = $derived({
    length: greatest(view.layouts, ({ stock }) => stock.length),
    width: greatest(view.layouts, ({ stock }) => stock.width),
  });
  const materials = $derived(distinct(view.layouts.map(({ stock }) => stock.material)));
  const crowded = $derived(new Set(view.crowded.map(({ layout }) => layout)));
  /** Then every row gets the line, since dragging needs rows of one height. */
  const hasWhereabouts = $derived(view.layouts.some(({ stock }) => whereabouts(stock)));
  const editor = $derived(desk?.editor);
  const isSortable = $derived(editor !== undefined && view.layouts.length > 1);
  /** The row that a piece is being dragged over. */
  const aimed = $derived(desk?.pointer?.onDrawing === false ? desk.place?.landing.index : undefined);

  let announcement = $state('');
  let keysAtLift: number[] = [];

  function moved(from: number, to: number): LayoutOrder {
    return toLayoutOrder(keysAtLift.toSpliced(from, 1).toSpliced(to, 0, keysAtLift[from]));
  }

  const sorting = sortable({
    lift(index) {
      keysAtLift = view.layouts.map(({ key }) => key);
      onchoose(index);
    },
    over(from, to) {
      if (editor) editor.triedOrder = moved(from, to);
    },
    drop(from, to) {
      if (editor) editor.triedOrder = undefined;
      if (from === to) return;
      editor?.apply('reorder', { order: moved(from, to) });
      announcement = t.stations.moved(from + 1, to + 1);
    },
  });
</script>

<ChoiceList
  label={t.plan.layouts}
  items={view.layouts}
  keyOf={({ key }) => key}
  chosen={view.layouts[selection.layout].key}
  attachment={isSortable ? sorting : undefined}
  onchoose={({ index }) => onchoose(index)}
>
  {#snippet row(entry)}
    {@const own = slabs?.get(entry.index)}
    <span class={['in-line row', { aimed: aimed === entry.index }]} data-drop={entry.index}>
      <span class={['place', { 'error-text': crowded.has(entry.index) || entry.obstacle }]}>
        <strong class="figures">{entry.index + 1}</strong>
        {#if crowded.has(entry.index)}<TriangleAlert size={13} role="img" aria-label={t.stations.verdict.text} />{/if}
        {#if editor && entry.layout.pinned}<Pin
            size={13}
            color="var(--accent)"
            role="img"
            aria-label={t.editing.pinned}
          />{/if}
      </span>
      <span class="picture">
        <Thumbnail layout={entry} {largest} />
        <span class="mark"><StockMark stock={entry.stock} /></span>
      </span>
      <span class="facts small">
        <span class="stock">
          <strong class="clipped">{entry.stock.label}</strong>
          {#if entry.layout.repeat > 1}<strong class="repeat">{t.plan.times(entry.layout.repeat)}</strong>{/if}
        </span>
        <span class="muted clipped"><ClippedName name={entry.stock.material} among={materials} /></span>
        {#if hasWhereabouts}
          <span class="where muted clipped" title={whereabouts(entry.stock)}>{whereabouts(entry.stock)}</span>
        {/if}
        {#if entry.obstacle}
          <strong class="error-text clipped" title={describeObstacle(view.job, entry.obstacle)}>
            {entry.obstacle.code === 'empty' ? t.editing.empty : t.editing.marked}
          </strong>
        {:else}
          <span class="muted figures">{t.plan.yieldOf(format.percent(entry.yield))}</span>
        {/if}
        {#if own}<CutMark slabs={own} />{/if}
      </span>
      {#if isSortable}<span class="grip muted"><GripVertical size={14} aria-hidden="true" /></span>{/if}
    </span>
  {/snippet}
</ChoiceList>
{#if editor}
  <DraftFooter {editor} />
  <p class="unseen" aria-live="polite">{announcement}</p>
{/if}

<style>
  .row {
    gap: 8px;
    padding: 7px 0 7px 4px;
    user-select: none;
  }
  .aimed {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }
  .place {
    display: grid;
    flex: none;
    justify-items: end;
    min-width: 20px;
  }
  /* A finger scrolls the list, except here. */
  .grip {
    display: grid;
    align-items: center;
    align-self: stretch;
    margin-left: -8px;
    padding: 0 3px;
    cursor: grab;
    touch-action: none;
  }
  .facts {
    display: grid;
    flex: 1;
    min-width: 0;
    line-height: 1.3;
  }
  .stock {
    display: flex;
    gap: 6px;
    min-width: 0;
  }
  .picture {
    position: relative;
    display: flex;
  }
  .mark {
    position: absolute;
    bottom: -5px;
    left: 0;
    display: flex;
  }
  .where {
    height: 1lh;
  }
  .repeat {
    color: var(--accent);
    white-space: nowrap;
  }
</style>
