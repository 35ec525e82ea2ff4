<script lang="ts">
  import Minus from '@lucide/svelte/icons/minus';
  import Plus from '@lucide/svelte/icons/plus';
  import type { Work } from '../../src-main/domain/floor/state.ts';
  import { t } from '../text/index.ts';
  import Button from '../ui/Button.svelte';
  import type { Cutting } from './cutting.svelte.ts';
  import RunningTotals from './RunningTotals.svelte';
  import StationTags from './StationTags.svelte';

  const { cutting, work }: { cutting: Cutting; work: Work } = $props();
  const { slab, layout } = $derived(work);
  const { together } = $derived(cutting);
  const left = $derived(work.alike.length);
  const closing = $derived(
    (together === left ? work.closing : []).map(({ stay, pieces }) => ({
      stay,
      note: pieces > 0 ? t.floor.steps.short(pieces) : undefined,
    })),
  );
  const pieces = $derived(layout.pieces.length * together - slab.broken.length);
  const words = t.floor.steps;

  const set = (amount: number): unknown => (cutting.together = amount);
</script>

<h2>{words.allCut}</h2>
<p>{words.gives(pieces, slab.broken.length, layout.remnants.length * together)}</p>
<RunningTotals {work} place={cutting.place} {together} />
{#if layout.kind === 'roll' && left > 1}
  <div role="group" aria-label={words.together}>
    <span>{words.together}</span>
    <Button
      label={words.fewer}
      icon={Minus}
      look="icon"
      disabled={together === 1}
      data-repeats
      onclick={() => set(together - 1)}
    />
    <output class="lead figures">{together}</output>
    <Button
      label={words.more}
      icon={Plus}
      look="icon"
      disabled={together === left}
      data-repeats
      onclick={() => set(together + 1)}
    />
    <Button label={words.all(left)} onclick={() => set(left)} />
  </div>
{/if}
{#if closing.length > 0}
  <p><strong>{words.carryAway}</strong></p>
  <StationTags tags={closing} />
{:else}
  <p class="muted">{words.carryNothing}</p>
{/if}

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px 12px;
    margin: 8px 0;
  }
  span {
    width: 100%;
    font-weight: 600;
  }
  div > :global(button.icon) {
    border-color: var(--line-control);
  }
  output {
    min-width: 80px;
    text-align: center;
  }
</style>
