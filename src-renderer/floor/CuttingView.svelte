<script lang="ts">
  import Ban from '@lucide/svelte/icons/ban';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import type { FloorSlab } from '../../src-main/domain/records/floor.ts';
  import { useWorkspace } from '../app/workspace.svelte.ts';
  import { usePhotos } from '../photos/plan-photos.svelte.ts';
  import { t } from '../text/index.ts';
  import EmptyState from '../ui/EmptyState.svelte';
  import BrokenPieces from './BrokenPieces.svelte';
  import BrokenSlab from './BrokenSlab.svelte';
  import ChangeoverStep from './ChangeoverStep.svelte';
  import Controls from './Controls.svelte';
  import type { Cutting, Work } from './cutting.svelte.ts';
  import SlabDrawing from './SlabDrawing.svelte';
  import SlabHeader from './SlabHeader.svelte';
  import StepCard from './StepCard.svelte';

  const { cutting }: { cutting: Cutting } = $props();
  const workspace = useWorkspace();
  const photos = usePhotos();
  const { work, place, slabs, ended, saved } = $derived(cutting);
  const photo = $derived(work && photos.ofPlan(saved, work.layout.stock.id));

  let controls: Controls;
  let marking = $state.raw<FloorSlab>();
  let breaking = $state.raw<Work | null>(null);

  $effect(() => {
    if (breaking && breaking.slab.id !== work?.slab.id) breaking = null;
  });

  /** A touch leaves the focus on the main button, so that the single key never presses what was touched last. */
  function keepFocus(event: MouseEvent): void {
    event.preventDefault();
    controls.focus();
  }
</script>

<!-- svelte-ignore a11y_no_static_element_interactions -->
<div class="cutting" onmousedown={keepFocus}>
  <SlabHeader {cutting} />
  {#if cutting.changeover}
    <ChangeoverStep changeover={cutting.changeover} />
  {:else if work}
    <div class="work">
      <SlabDrawing {work} {place} {photo} />
      <StepCard {cutting} {work} hasPhoto={photo !== null} />
    </div>
  {:else if slabs.every(({ state }) => state === 'cut')}
    <EmptyState icon={CircleCheck} {...t.floor.finished(saved.kind, slabs.length)} />
  {:else}
    <EmptyState icon={Ban} {...t.floor.cancelled(saved.kind, ended.length, slabs.length)} />
  {/if}
  <Controls
    bind:this={controls}
    {cutting}
    onpiecebroke={() => (marking = work && (place > 0 || ended.length === 0) ? work.slab : ended.at(-1))}
    onslabbroke={() => (breaking = work)}
    onleave={() => (workspace.floor.cutting = null)}
  />
</div>

{#if marking}<BrokenPieces {cutting} first={marking} onclose={() => (marking = undefined)} />{/if}
{#if breaking}
  <BrokenSlab {cutting} work={breaking} onclose={() => (breaking = null)} />
{/if}

<style>
  .cutting {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
  }
  .work {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) max(440px, 38%);
    min-height: 0;
  }
</style>
