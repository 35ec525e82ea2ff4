<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import Tags from '@lucide/svelte/icons/tags';
  import Undo2 from '@lucide/svelte/icons/undo-2';
  import { useWorkspace } from '../app/workspace.svelte.ts';
  import '../plan/parts.css';
  import { format, t } from '../text/index.ts';
  import Button from '../ui/Button.svelte';
  import type { Cutting } from './cutting.svelte.ts';

  const { cutting }: { cutting: Cutting } = $props();
  const workspace = useWorkspace();
  const { saved, work, slabs, undoable, toReplan, gate } = $derived(cutting);
  const undone = $derived(undoable.map(({ number }) => number));

  async function printLabels(slab: number): Promise<void> {
    await workspace.backend.save('plans.file', { id: saved.id, what: 'labels', slab });
  }
</script>

<header class="head-bar">
  <Button label={t.floor.allPlans} icon={ChevronLeft} look="icon" onclick={() => (workspace.floor.cutting = null)} />
  <div>
    {#if work}
      {@const { stock } = work.layout}
      <h1 class="clipped figures">{t.floor.slabOf(saved.kind, work.slab.number, slabs.length)} · {stock.label}</h1>
      <p class="clipped muted small">{stock.material} · {format.size(saved.kind, stock)} · {saved.name}</p>
    {:else}
      <h1 class="clipped">{saved.name}</h1>
    {/if}
  </div>
  {#if toReplan.length > 0}
    <Button label={t.floor.replanBroken} onclick={() => workspace.planOrders(toReplan)} />
  {/if}
  {#if undone.length > 0}
    <Button
      label={t.floor.undo(saved.kind, undone[0], undone[undone.length - 1])}
      icon={Undo2}
      aria-disabled={!gate.isOpen || cutting.busy}
      onclick={() => gate.admit() && cutting.undo()}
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
