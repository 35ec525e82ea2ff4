<script lang="ts">
  import { greatest } from '../../../src-main/domain/lists.ts';
  import { format, t } from '../../text/index.ts';
  import ChoiceList from '../../ui/ChoiceList.svelte';
  import type { PlanView } from '../plan-view.ts';
  import type { Selection } from '../selection.ts';
  import Thumbnail from './Thumbnail.svelte';

  interface Props {
    view: PlanView;
    selection: Selection;
    onchoose: (layout: number) => void;
  }

  const { view, selection, onchoose }: Props = $props();
  const largest = $derived({
    length: greatest(view.layouts, ({ stock }) => stock.length),
    width: greatest(view.layouts, ({ stock }) => stock.width),
  });
</script>

<ChoiceList
  label={t.plan.layouts}
  items={view.layouts}
  keyOf={({ index }) => index}
  chosen={selection.layout}
  onchoose={({ index }) => onchoose(index)}
>
  {#snippet row(entry)}
    <span class="row">
      <strong class="number figures">{entry.index + 1}</strong>
      <Thumbnail layout={entry} {largest} />
      <span class="facts small">
        <span class="stock">
          <strong class="clipped">{entry.stock.label}</strong>
          {#if entry.layout.repeat > 1}<strong class="repeat">{t.plan.times(entry.layout.repeat)}</strong>{/if}
        </span>
        <span class="muted clipped">{entry.stock.material}</span>
        <span class="muted figures">{t.plan.yieldOf(format.percent(entry.yield))}</span>
      </span>
    </span>
  {/snippet}
</ChoiceList>

<style>
  .row {
    display: flex;
    align-items: center;
    gap: 8px;
    padding: 7px 6px 7px 4px;
  }
  .number {
    min-width: 20px;
    text-align: end;
  }
  .facts {
    display: grid;
    line-height: 1.3;
  }
  .stock {
    display: flex;
    gap: 6px;
    min-width: 0;
  }
  .repeat {
    color: var(--accent);
    white-space: nowrap;
  }
</style>
