<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import type { FloorSlab } from '../../src-main/domain/records/floor.ts';
  import { useWorkspace } from '../app/workspace.svelte.ts';
  import { t } from '../text/index.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import type { Cutting } from './cutting.svelte.ts';
  import PieceToggles from './PieceToggles.svelte';
  import { indexesIn } from './steps.ts';

  const { cutting, first, onclose }: { cutting: Cutting; first: FloorSlab; onclose: () => void } = $props();
  const workspace = useWorkspace();
  const words = t.floor.breakPiece;

  let number = $derived(first.number);
  const latest = $derived(cutting.work?.slab.number ?? cutting.ended.length);
  const slab = $derived(cutting.slabs[number - 1]);
  const layout = $derived(cutting.view.layouts[slab.layout]);
  const latestPiece = $derived.by(() => {
    const { work, place } = cutting;
    return work?.slab.id === slab.id ? indexesIn(work.steps.slice(0, place + 1), 'piece').at(-1) : undefined;
  });
</script>

<Dialog title={words.title} width={1180} {onclose}>
  <div>
    <Button label={words.earlier} icon={ChevronLeft} disabled={number === 1} data-repeats onclick={() => number--} />
    <strong class="clipped">{t.floor.slabOf(layout.kind, number, cutting.slabs.length)} · {layout.stock.label}</strong>
    <Button label={words.later} icon={ChevronRight} disabled={number >= latest} data-repeats onclick={() => number++} />
  </div>
  <PieceToggles
    {layout}
    chosen={slab.broken}
    latest={latestPiece}
    words={words.states}
    tone="danger"
    ontoggle={(index) => cutting.toggleBroken(slab, index)}
  />
  <p class="muted small">{words.advice}</p>
  {#snippet actions()}
    {#if cutting.toReplan.length > 0}
      <Button label={t.floor.replanBroken} onclick={() => workspace.planOrders(cutting.toReplan)} />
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
