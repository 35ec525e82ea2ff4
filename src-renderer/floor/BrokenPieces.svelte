<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import type { CuttingState } from '../../src-main/domain/floor/state.ts';
  import { piecesOff } from '../../src-main/domain/floor/steps.ts';
  import { useWorkspace } from '../app/workspace.svelte.ts';
  import { t } from '../text/index.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import type { Cutting } from './cutting.svelte.ts';
  import PieceToggles from './PieceToggles.svelte';

  const { cutting, plan, number }: { cutting: Cutting; plan: CuttingState; number: number } = $props();
  const workspace = useWorkspace();
  const words = t.floor.breakPiece;

  const { work, slabs, toReplan } = $derived(plan);
  /** The dialog opens at the press, so that the pedal cannot go on behind it. An earlier slab comes a moment later. */
  const shown = $derived(work?.slab.number === number ? work : plan.picked);
  const latest = $derived(work?.slab.number ?? slabs.cut + slabs.broken);
  const latestPiece = $derived(work && work === shown ? piecesOff(work.steps, cutting.place).at(-1) : undefined);

  const onclose = (): unknown => (cutting.marking = undefined);
</script>

<Dialog title={words.title} width={1180} {onclose}>
  {#if shown}
    {@const { slab, layout } = shown}
    <div>
      <Button
        label={words.earlier}
        icon={ChevronLeft}
        disabled={number === 1}
        data-repeats
        onclick={() => (cutting.marking = number - 1)}
      />
      <strong class="clipped">{t.floor.slabOf(layout.kind, slab.number, slabs.all)} · {layout.stock.label}</strong>
      <Button
        label={words.later}
        icon={ChevronRight}
        disabled={number >= latest}
        data-repeats
        onclick={() => (cutting.marking = number + 1)}
      />
    </div>
    <PieceToggles
      {layout}
      chosen={slab.broken}
      latest={latestPiece}
      words={words.states}
      tone="danger"
      ontoggle={(placement) =>
        cutting.change('floor.breakPiece', { id: slab.id, placement, broken: !slab.broken.includes(placement) })}
    />
  {/if}
  <p class="muted small">{words.advice}</p>
  {#snippet actions()}
    {#if toReplan.length > 0}
      <Button label={t.floor.replanBroken} onclick={() => workspace.planOrders(toReplan)} />
    {/if}
    <Button label={words.close} look="primary" data-autofocus onclick={onclose} />
  {/snippet}
</Dialog>

<style>
  div {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 12px;
  }
</style>
