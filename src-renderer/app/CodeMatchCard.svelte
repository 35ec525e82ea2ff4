<script lang="ts">
  import { flushSync } from 'svelte';
  import type { CodeMatch } from '../../src-main/shop/api.ts';
  import { describeFailure } from '../text/describe-failure.ts';
  import { t } from '../text/index.ts';
  import Button from '../ui/Button.svelte';
  import { describeMatch } from './describe-match.ts';
  import { useWorkspace, type Screen } from './workspace.svelte.ts';

  const { match, onleave }: { match: CodeMatch; onleave: () => void } = $props();
  const workspace = useWorkspace();
  const words = t.app.codes;
  const { title, facts } = $derived(describeMatch(match));
  const names = $derived(Object.keys(facts) as (keyof typeof facts)[]);
  const planId = $derived((match.what === 'stock' ? match.slabs.at(0) : match.slab)?.planId);
  /** Shown here, since a notice would lie behind the dialog. */
  let refusal = $state.raw<{ of: CodeMatch; text: string }>();

  function go(screen: Screen, show: () => unknown): void {
    // Nothing behind an open dialog can take the focus.
    flushSync(onleave);
    show();
    workspace.screen = screen;
  }

  async function openStock(materialId: number, rowId: string): Promise<void> {
    await workspace.materials.stored.settled();
    go('stock', () => workspace.materials.show(materialId, rowId));
  }

  async function mark(id: number, placement: number, broken: boolean): Promise<void> {
    const result = await workspace.backend.call('floor.breakPiece', { id, placement, broken });
    if (!result.ok) refusal = { of: match, text: describeFailure(result.error) };
  }
</script>

<article>
  <h3>{title}</h3>
  <dl>
    {#each names.filter((name) => facts[name]) as name (name)}
      <dt class="muted">{words.facts[name]}</dt>
      <dd>{facts[name]}</dd>
    {/each}
  </dl>
  {#if refusal?.of === match}<p class="error-text" role="alert">{refusal.text}</p>{/if}
  <div>
    {#if match.what === 'piece'}
      <Button label={words.openOrder} onclick={() => go('orders', () => workspace.orders.show(match.orderId))} />
    {:else if match.what === 'stock' && match.inYard}
      <Button label={words.openStock} onclick={() => openStock(match.materialId, match.row.id)} />
    {/if}
    {#if planId !== undefined}
      <Button label={words.openPlan} onclick={() => go('plan', () => workspace.planning.show(planId))} />
    {/if}
    {#if match.what === 'piece' && match.slab.state !== 'cancelled'}
      {@const { slab, placement, orderId } = match}
      {@const isBroken = slab.broken.includes(placement)}
      <Button label={isBroken ? words.unmark : words.markBroken} onclick={() => mark(slab.id, placement, !isBroken)} />
      {#if isBroken}
        <Button label={words.planAgain} onclick={() => go('plan', () => workspace.planOrders([orderId]))} />
      {/if}
    {/if}
  </div>
</article>

<style>
  article {
    display: grid;
    gap: 12px;
    overflow-wrap: anywhere;
  }
  article:not(:first-child) {
    padding-top: 12px;
    border-top: 1px solid var(--line);
  }
  dl {
    display: grid;
    grid-template-columns: 7em 1fr;
    gap: 4px 12px;
  }
  dd {
    white-space: pre-line;
  }
  div {
    display: flex;
    flex-wrap: wrap;
    gap: 8px;
  }
</style>
