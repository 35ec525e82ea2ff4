<!-- Asks at once about all of a material's rows that are unlimited though nobody has said so. -->
<script lang="ts">
  import { isAssumedUnlimited, UNLIMITED, type StockRow } from '../../src-main/domain/records/yard.ts';
  import { useWorkspace } from '../app/workspace.svelte.ts';
  import { byId } from '../backend/changes.ts';
  import { t } from '../text/index.ts';
  import Button from '../ui/Button.svelte';
  import Callout from '../ui/Callout.svelte';
  import type { RowOwner } from '../ui/grid/row-edits.ts';

  const { owner }: { owner: RowOwner<StockRow> } = $props();
  const { notices } = useWorkspace();
  const words = $derived(t.stock.assumed);

  const assumed = $derived(owner.get().filter(isAssumedUnlimited));
  /** Plans wait for several of the others. */
  const mayBeOne = $derived(assumed.filter(({ reserved }) => reserved <= 1));

  function say(rows: StockRow[], quantity: 1 | typeof UNLIMITED): void {
    const [named, stock] = [byId(rows), owner];
    const put = (fields: Partial<StockRow>, over: StockRow['quantity']): void =>
      stock.set(stock.get().map((row) => (named.has(row.id) && row.quantity === over ? { ...row, ...fields } : row)));
    put({ quantity, assumedUnlimited: null }, '');
    notices.offerUndo(words.said(rows.length), () => put({ quantity: '', assumedUnlimited: true }, quantity));
  }
</script>

{#if assumed.length > 0}
  <div>
    <Callout tone="warning" title={words.title(assumed.length)}>
      {words.advice}
      {#snippet action()}
        <Button label={words.one} disabled={mayBeOne.length === 0} onclick={() => say(mayBeOne, 1)} />
        <Button label={words.unlimited} onclick={() => say(assumed, UNLIMITED)} />
      {/snippet}
    </Callout>
  </div>
{/if}

<style>
  div {
    flex: none;
    margin: 12px 20px 0;
    overflow: hidden;
    border-radius: var(--radius);
  }
</style>
