<script lang="ts" generics="Row">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { t } from '../../text/index.ts';
  import Button from '../../ui/Button.svelte';
  import type { Paged } from './paged.svelte.ts';

  const { list, label }: { list: Pick<Paged<Row>, 'rows' | 'offset' | 'size' | 'total' | 'turnTo'>; label: string } =
    $props();
  const { offset, size, total } = $derived(list);
  const words = t.planning.pages;
</script>

{#if total > size}
  <div role="group" aria-label={label}>
    <span class="small muted figures" aria-live="polite">{words.at(offset + 1, offset + list.rows.length, total)}</span>
    <Button
      label={words.previous}
      icon={ChevronLeft}
      look="icon"
      disabled={offset === 0}
      data-repeats
      onclick={() => list.turnTo(offset - size)}
    />
    <Button
      label={words.next}
      icon={ChevronRight}
      look="icon"
      disabled={offset + size >= total}
      data-repeats
      onclick={() => list.turnTo(offset + size)}
    />
  </div>
{/if}

<style>
  div {
    display: flex;
    align-items: center;
    margin-left: auto;
    white-space: nowrap;
  }
  span {
    margin-right: 6px;
  }
</style>
