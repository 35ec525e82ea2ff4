<!-- What is amiss with a slab's outline, and what can be done to all of it. -->
<script lang="ts">
  import { t } from '../../text/index.ts';
  import Button from '../../ui/Button.svelte';
  import type { OutlineDraft } from './outline-draft.svelte.ts';

  const { draft, byPoints }: { draft: OutlineDraft; byPoints: boolean } = $props();
  const words = t.stock.edges;

  const chosen = $derived(draft.points.findIndex(({ id }) => id === draft.chosen));
  /** An outline that has only been begun is not wrong yet. */
  const isWrong = $derived(draft.problem !== undefined && draft.placed.length >= 3);
  const doubt = $derived(draft.isForOtherSize ? words.otherSize : draft.isChangedElsewhere && words.changedElsewhere);
</script>

<div>
  <p role="status" class={isWrong ? 'error-text' : 'warning-text'}>{draft.problem ?? (doubt || '')}</p>
  {#if draft.isForOtherSize}<Button label={words.refit} onclick={() => draft.refit()} />{/if}
  {#if byPoints}<Button label={words.removePoint} disabled={chosen < 0} onclick={() => draft.remove(chosen)} />{/if}
  <Button label={words.remove} disabled={draft.points.length === 0} onclick={() => draft.setPoints([])} />
</div>

<style>
  div {
    display: flex;
    flex-direction: column;
    gap: 8px;
    min-width: 0;
  }
  p {
    flex: 1;
  }
</style>
