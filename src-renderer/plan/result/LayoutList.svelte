<script lang="ts">
  import GripVertical from '@lucide/svelte/icons/grip-vertical';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import Undo2 from '@lucide/svelte/icons/undo-2';
  import type { FloorSlab } from '../../../src-main/domain/floor.ts';
  import { toLayoutOrder, type LayoutOrder } from '../../../src-main/domain/layout-order.ts';
  import { greatest } from '../../../src-main/domain/lists.ts';
  import { format, t } from '../../text/index.ts';
  import Button from '../../ui/Button.svelte';
  import ChoiceList from '../../ui/ChoiceList.svelte';
  import { sortable } from '../../ui/sortable.ts';
  import { whereabouts } from '../lots.ts';
  import type { PlanView } from '../plan-view.ts';
  import type { Selection } from '../selection.ts';
  import StockMark from '../StockMark.svelte';
  import CutMark from './CutMark.svelte';
  import type { Ordering } from './ordering.ts';
  import Thumbnail from './Thumbnail.svelte';

  interface Props {
    view: PlanView;
    selection: Selection;
    ordering: Ordering | undefined;
    slabs: Map<number, FloorSlab[]> | undefined;
    onchoose: (layout: number) => void;
  }

  const { view, selection, ordering, slabs, onchoose }: Props = $props();
  const largest = $derived({
    length: greatest(view.layouts, ({ stock }) => stock.length),
    width: greatest(view.layouts, ({ stock }) => stock.width),
  });
  const crowded = $derived(new Set(view.crowded.map(({ layout }) => layout)));
  /** Then every row gets the line, since dragging needs rows of one height. */
  const hasWhereabouts = $derived(view.layouts.some(({ stock }) => whereabouts(stock)));
  const isSortable = $derived(ordering !== undefined && view.layouts.length > 1);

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
    over: (from, to) => ordering?.preview(moved(from, to)),
    drop(from, to) {
      ordering?.preview(undefined);
      if (from === to) return;
      ordering?.keep(moved(from, to));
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
    <span class="row">
      <span class={['place', { crowded: crowded.has(entry.index) }]}>
        <strong class="figures">{entry.index + 1}</strong>
        {#if crowded.has(entry.index)}<TriangleAlert size={13} role="img" aria-label={t.stations.verdict.text} />{/if}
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
        <span class="muted clipped">{entry.stock.material}</span>
        {#if hasWhereabouts}
          <span class="where muted clipped" title={whereabouts(entry.stock)}>{whereabouts(entry.stock)}</span>
        {/if}
        <span class="muted figures">{t.plan.yieldOf(format.percent(entry.yield))}</span>
        {#if own}<CutMark slabs={own} />{/if}
      </span>
      {#if isSortable}<span class="grip muted"><GripVertical size={14} aria-hidden="true" /></span>{/if}
    </span>
  {/snippet}
</ChoiceList>
{#if ordering && isSortable}
  <footer>
    {#if ordering.isBest}
      <p class="small muted">{t.stations.howToMove}</p>
    {:else}
      <Button label={t.stations.restore} icon={Undo2} onclick={ordering.restore} />
    {/if}
    <p class="unseen" aria-live="polite">{announcement}</p>
  </footer>
{/if}

<style>
  .row {
    display: flex;
    align-items: center;
    gap: 8px;
    padding: 7px 0 7px 4px;
    user-select: none;
  }
  .place {
    display: grid;
    flex: none;
    justify-items: end;
    min-width: 20px;
  }
  .crowded {
    color: var(--danger);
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
  footer {
    position: relative;
    display: grid;
    flex: none;
    align-items: center;
    height: 45px;
    padding: 0 10px;
    border-top: 1px solid var(--line);
    text-align: center;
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
