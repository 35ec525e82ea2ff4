<!-- A small piece whose four sides are switches. It is one stop for Tab, and a key turns each side on or off. -->
<script lang="ts">
  import { EDGES, finishedEdges, type Edge } from '../../src-main/domain/records/edges.ts';
  import type { OrderLine } from '../../src-main/domain/records/order.ts';
  import { t } from '../text/index.ts';
  import type { CellProps } from '../ui/grid/columns.ts';
  import TopMark from './tops/TopMark.svelte';

  const { row, control, readonly, onedit }: CellProps<OrderLine> = $props();

  const ARROWS: Record<Edge, string> = { top: 'ArrowUp', right: 'ArrowRight', bottom: 'ArrowDown', left: 'ArrowLeft' };
  const offered = $derived(finishedEdges({ ...row, edges: [...EDGES] }));
  const finished = $derived(finishedEdges(row));
  let group = $state<HTMLElement>();
  /** These are never taken for a scan. */
  const shortcuts = $derived([...Object.values(t.orders.edges.keys), 'Space'].join(' '));

  function finish(edges: Edge[]): void {
    if (!readonly) onedit((line) => (line.edges = edges));
  }

  const toggle = (edge: Edge): void => finish(offered.filter((own) => row.edges.includes(own) !== (own === edge)));

  function onkeydown(event: KeyboardEvent): void {
    const { key, shiftKey, ctrlKey, metaKey, altKey } = event;
    const edge = EDGES.find(
      (own) => key.toLowerCase() === t.orders.edges.keys[own] || (shiftKey && key === ARROWS[own]),
    );
    if (ctrlKey || metaKey || altKey || (!edge && key !== ' ')) return control.onkeydown(event);
    event.preventDefault();
    if (event.repeat) return;
    if (edge) toggle(edge);
    else finish(finished.length === offered.length ? [] : offered);
  }
</script>

{#if row.top}
  <TopMark {row} top={row.top} {control} />
{:else}
  <div
    bind:this={group}
    role="toolbar"
    tabindex="0"
    aria-disabled={readonly}
    aria-keyshortcuts={shortcuts}
    {...control}
    {onkeydown}
  >
    <span class={['piece', finished]}></span>
    {#each offered as edge (edge)}
      <button
        type="button"
        class={edge}
        tabindex="-1"
        title={readonly ? undefined : t.orders.edges.names[edge]}
        aria-label={t.orders.edges.names[edge]}
        aria-pressed={row.edges.includes(edge)}
        onfocus={() => group?.focus()}
        onclick={() => toggle(edge)}
      ></button>
    {/each}
  </div>
{/if}

<style>
  div {
    position: relative;
    height: 31px;
    scroll-margin: 68px 0;
  }
  .piece {
    --finished: 3px solid var(--accent);
    position: absolute;
    inset: 6px 13px;
    border: 1px dashed var(--line-control);
  }
  .piece.top {
    border-top: var(--finished);
  }
  .piece.right {
    border-right: var(--finished);
  }
  .piece.bottom {
    border-bottom: var(--finished);
  }
  .piece.left {
    border-left: var(--finished);
  }
  button {
    position: absolute;
    inset: 0;
    width: 100%;
  }
  [aria-disabled='true'] button {
    cursor: default;
  }
  [aria-disabled='false'] button:hover {
    background: color-mix(in srgb, var(--accent) 18%, transparent);
  }
  button.top {
    clip-path: polygon(0 0, 100% 0, 65% 50%, 35% 50%);
  }
  button.right {
    clip-path: polygon(100% 0, 100% 100%, 65% 50%);
  }
  button.bottom {
    clip-path: polygon(0 100%, 100% 100%, 65% 50%, 35% 50%);
  }
  button.left {
    clip-path: polygon(0 0, 0 100%, 35% 50%);
  }
</style>
