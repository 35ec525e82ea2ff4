<script lang="ts">
  import Ban from '@lucide/svelte/icons/ban';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import type { CuttingState } from '../../src-main/domain/floor/state.ts';
  import { usePhotos } from '../photos/plan-photos.svelte.ts';
  import { t } from '../text/index.ts';
  import EmptyState from '../ui/EmptyState.svelte';
  import BrokenPieces from './BrokenPieces.svelte';
  import BrokenSlab from './BrokenSlab.svelte';
  import ChangeoverStep from './ChangeoverStep.svelte';
  import Controls from './Controls.svelte';
  import type { Cutting } from './cutting.svelte.ts';
  import SlabDrawing from './SlabDrawing.svelte';
  import SlabHeader from './SlabHeader.svelte';
  import StepCard from './StepCard.svelte';

  const { cutting, plan }: { cutting: Cutting; plan: CuttingState } = $props();
  const photos = usePhotos();
  const { kind, slabs, work, changeover } = $derived(plan);
  const { place } = $derived(cutting);
  const photo = $derived(photos.ofMarking(work?.photo));

  let controls: Controls;
  /** The id of the slab that is being written off. */
  let breaking = $state<number>();

  $effect(() => {
    if (breaking !== work?.slab.id) breaking = undefined;
  });

  /** A touch leaves the focus on the main button, so that the single key never presses what was touched last. */
  function keepFocus(event: MouseEvent): void {
    event.preventDefault();
    controls.focus();
  }
</script>

<!-- svelte-ignore a11y_no_static_element_interactions -->
<div class="cutting" onmousedown={keepFocus}>
  <SlabHeader {cutting} {plan} />
  {#if changeover}
    <ChangeoverStep {changeover} />
  {:else if work}
    <div class="work">
      <SlabDrawing {work} {place} {photo} />
      <StepCard {cutting} {work} hasPhoto={photo !== null} />
    </div>
  {:else if slabs.cut === slabs.all}
    <EmptyState icon={CircleCheck} {...t.floor.finished(kind, slabs.all)} />
  {:else}
    <EmptyState icon={Ban} {...t.floor.cancelled(kind, slabs.cut + slabs.broken, slabs.all)} />
  {/if}
  <Controls bind:this={controls} {cutting} {plan} onslabbroke={() => (breaking = work?.slab.id)} />
</div>

{#if cutting.marking}<BrokenPieces {cutting} {plan} number={cutting.marking} />{/if}
{#if work && work.slab.id === breaking}
  <BrokenSlab {cutting} {work} onclose={() => (breaking = undefined)} />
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
