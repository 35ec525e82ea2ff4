<script lang="ts">
  import type { Snippet } from 'svelte';
  import ProblemMark from './ProblemMark.svelte';

  interface Props {
    title: string;
    detail: string | Snippet;
    problems?: number;
    /** For a title whose end matters as much as its start. */
    wraps?: boolean;
    /** Beside the title. */
    mark?: Snippet;
  }

  const { title, detail, problems = 0, wraps = false, mark }: Props = $props();
</script>

<span class="entry">
  <span><strong class={wraps ? 'wraps' : 'clipped'} {title}>{title}</strong> {@render mark?.()}</span>
  <span>
    <span class="small muted clipped">
      {#if typeof detail === 'string'}{detail}{:else}{@render detail()}{/if}
    </span>
    <ProblemMark count={problems} />
  </span>
</span>

<style>
  .entry {
    display: grid;
    gap: 1px;
    padding: 9px 16px;
  }
  .wraps {
    overflow-wrap: anywhere;
  }
  .entry > span {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 8px;
    min-width: 0;
  }
</style>
