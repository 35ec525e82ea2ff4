<script lang="ts">
  import { format, t } from '../../text/index.ts';
  import ChoiceList from '../../ui/ChoiceList.svelte';
  import { describeWork } from '../canvas/describe.ts';
  import type { LayoutView } from '../plan-view.ts';
  import PieceChip from './PieceChip.svelte';

  interface Props {
    layout: LayoutView;
    chosen: number | undefined;
    onchoose: (piece: number) => void;
  }

  const { layout, chosen, onchoose }: Props = $props();
</script>

<ChoiceList
  label={t.plan.pieces}
  items={layout.pieces}
  keyOf={({ number }) => number}
  {chosen}
  onchoose={({ number }) => onchoose(number)}
>
  {#snippet row(placed)}
    <span class="piece">
      <PieceChip {placed} />
      <strong class="clipped">{placed.piece.label}</strong>
      <span class="figures">{format.size(layout.kind, placed.piece)}</span>
      <span class="stack small muted clipped">{t.plan.station(placed.stay.station)} · {placed.stay.label}</span>
      {#each describeWork(layout, placed) as line (line)}<span class="stack small figures">{line}</span>{/each}
    </span>
  {/snippet}
</ChoiceList>

<style>
  .piece {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr) auto;
    align-items: baseline;
    gap: 0 8px;
    padding: 6px 12px;
  }
  .stack {
    grid-column: 2 / -1;
  }
</style>
