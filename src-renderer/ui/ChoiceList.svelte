<script lang="ts" generics="Item">
  import type { Snippet } from 'svelte';
  import type { Attachment } from 'svelte/attachments';
  import { revealWhen, roving } from './roving.ts';

  interface Props {
    label: string;
    items: readonly Item[];
    keyOf: (item: Item) => number;
    chosen: number | undefined;
    onchoose: (item: Item) => void;
    onhover?: (item: Item | null) => void;
    /** Further behaviour for the list, such as `sortable`. */
    attachment?: Attachment<HTMLElement>;
    row: Snippet<[Item]>;
  }

  const { label, items, keyOf, chosen, onchoose, onhover, attachment, row }: Props = $props();
  const chosenAt = $derived(items.findIndex((item) => keyOf(item) === chosen));
  const tabStop = $derived(Math.max(0, chosenAt));
</script>

<ul aria-label={label} {@attach roving} {@attach attachment}>
  {#each items as item, index (keyOf(item))}
    {@const current = keyOf(item) === chosen}
    <li>
      <button
        type="button"
        aria-current={current}
        tabindex={index === tabStop ? 0 : -1}
        onclick={() => onchoose(item)}
        onpointerenter={() => onhover?.(item)}
        onpointerleave={() => onhover?.(null)}
        {@attach revealWhen(current)}
      >
        {@render row(item)}
      </button>
    </li>
  {/each}
</ul>

<style>
  ul {
    position: relative;
    flex: 1;
    min-height: 0;
    overflow-y: auto;
    overflow-anchor: none;
  }
  button {
    display: block;
    width: 100%;
    border-bottom: 1px solid var(--line);
  }
  button:hover {
    background: var(--hover);
  }
  button[aria-current='true'] {
    background: var(--accent-soft);
    box-shadow: inset 3px 0 var(--accent);
  }
  ul:global([data-sorting]) button {
    background: none;
    cursor: grabbing;
  }
  ul:global([data-sorting]) button[aria-current='true'] {
    position: relative;
    background: var(--accent-soft);
    box-shadow:
      inset 0 0 0 2px var(--accent),
      var(--shadow);
  }
</style>
