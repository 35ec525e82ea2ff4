<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import Tags from '@lucide/svelte/icons/tags';
  import Undo2 from '@lucide/svelte/icons/undo-2';
  import type { CuttingState } from '../../src-main/domain/floor/state.ts';
  import { useWorkspace } from '../app/workspace.svelte.ts';
  import '../plan/parts.css';
  import { format, t } from '../text/index.ts';
  import Button from '../ui/Button.svelte';
  import type { Cutting } from './cutting.svelte.ts';

  const { cutting, plan }: { cutting: Cutting; plan: CuttingState } = $props();
  const workspace = useWorkspace();
  const { kind, name, work, slabs, undoable, toReplan } = $derived(plan);

  function undo(): void {
    if (cutting.gate.admit()) void cutting.change('floor.takeBack', { ids: undoable.map(({ id }) => id) });
  }

  async function printLabels(slab: number): Promise<void> {
    await workspace.backend.save('plans.file', { id: plan.id, what: 'labels', slab });
  }
</script>

<header class="head-bar">
  <Button label={t.floor.allPlans} icon={ChevronLeft} look="icon" onclick={() => workspace.floor.open(undefined)} />
  <div>
    {#if work}
      {@const { stock } = work.layout}
      <h1 class="clipped figures">{t.floor.slabOf(kind, work.slab.number, slabs.all)} · {stock.label}</h1>
      <p class="clipped muted small">{stock.material} · {format.size(kind, stock)} · {name}</p>
    {:else}
      <h1 class="clipped">{name}</h1>
    {/if}
  </div>
  {#if toReplan.length > 0}
    <Button label={t.floor.replanBroken} onclick={() => workspace.planOrders(toReplan)} />
  {/if}
  {#if undoable.length > 0}
    <Button
      label={t.floor.undo(kind, undoable[0].number, undoable[undoable.length - 1].number)}
      icon={Undo2}
      aria-disabled={!cutting.gate.isOpen || cutting.busy}
      onclick={undo}
    />
  {/if}
  {#if work}<Button label={t.floor.labels} icon={Tags} onclick={() => printLabels(work.slab.number)} />{/if}
</header>

<style>
  header {
    gap: 12px;
    height: 80px;
    padding: 0 16px;
  }
  header > :global(button.icon) {
    border-color: var(--line-control);
    color: inherit;
  }
  div {
    flex: 1;
    min-width: 0;
    line-height: 1.25;
  }
</style>
