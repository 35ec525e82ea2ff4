<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import type { CuttingState, SlabView } from '../../src-main/domain/floor/state.ts';
  import { indexesIn } from '../../src-main/domain/floor/steps.ts';
  import { useWorkspace } from '../app/workspace.svelte.ts';
  import { t } from '../text/index.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import type { Cutting } from './cutting.svelte.ts';
  import PieceToggles from './PieceToggles.svelte';

  const { cutting, plan, picked }: { cutting: Cutting; plan: CuttingState; picked: SlabView } = $props();
  const workspace = useWorkspace();
  const words = t.floor.breakPiece;

  const { work, slabs, toReplan } = $derived(plan);
  const { slab, layout } = $derived(picked);
  const number = $derived(cutting.marking ?? slab.number);
  const latest = $derived(work?.slab.number ?? slabs.cut + slabs.broken);
  const latestPiece = $derived(
    work?.slab.id === slab.id ? indexesIn(work.steps.slice(0, cutting.place + 1), 'piece').at(-1) : undefined,
  );

  const onclose = (): unknown => (cutting.marking = undefined);
  const toggle = (placement: number): unknown =>
    cutting.change('floor.breakPiece', { id: slab.id, placement, broken: !slab.broken.includes(placement) });
</script>

<Dialog title={words.title} width={1180} {onclose}>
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
    ontoggle={toggle}
  />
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
