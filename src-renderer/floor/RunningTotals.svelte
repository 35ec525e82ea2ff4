<!-- What the plan will have given of pieces by the metre once this step is done. -->
<script lang="ts">
  import { totalsWith } from '../../src-main/domain/floor/running-totals.ts';
  import type { Work } from '../../src-main/domain/floor/state.ts';
  import { piecesIn } from '../../src-main/domain/floor/steps.ts';
  import { range } from '../../src-main/domain/lists.ts';
  import { shareOfTotal } from '../plan/piece-words.ts';

  interface Props {
    work: Work;
    place: number;
    /** The id of the only piece to show, which then needs no name. */
    piece?: string;
    /** How many rolls that are cut alike end together. */
    together?: number;
  }

  const { work, place, piece, together = 1 }: Props = $props();
  const { layout, steps, slab, totals: before = [] } = $derived(work);
  const totals = $derived.by(() => {
    const off = piecesIn(steps.slice(0, place + 1));
    const whole = [...off.filter((index) => !slab.broken.includes(index)), ...range(together - 1).flatMap(() => off)];
    return totalsWith(before, layout, whole).filter((total) => total.piece === (piece ?? total.piece));
  });
</script>

{#each totals as { piece: id, label, made, wanted } (id)}
  <p class={['figures', { lead: piece }]}>
    {#if !piece}{label}:{/if}
    <strong>{shareOfTotal(made, wanted)}</strong>
  </p>
{/each}
