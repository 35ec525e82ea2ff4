<script lang="ts">
  import type { Changeover } from '../../src-main/domain/floor/changeover.ts';
  import { t } from '../text/index.ts';
  import StationTags from './StationTags.svelte';

  const { changeover }: { changeover: Changeover } = $props();
  const words = $derived(t.floor.changeover);
  const clear = $derived(
    changeover.clear.map(({ stay, pieces, planId, goesOn }) => ({ stay, note: words.left(pieces, planId, goesOn) })),
  );
  const putBack = $derived(changeover.putBack.map(({ stay, pieces }) => ({ stay, note: t.app.pieces(pieces) })));
</script>

{#snippet part({ title, advice }: typeof words.clear, tags: typeof clear)}
  {#if tags.length > 0}
    <div>
      <h2>{title}</h2>
      <p>{advice}</p>
      <StationTags {tags} />
    </div>
  {/if}
{/snippet}

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<section aria-label={t.floor.step} tabindex="0">
  {@render part(words.clear, clear)}
  {@render part(words.putBack, putBack)}
</section>

<style>
  section {
    display: grid;
    flex: 1;
    grid-auto-columns: minmax(0, 900px);
    grid-auto-flow: column;
    justify-content: center;
    gap: 32px;
    min-height: 0;
    padding: 20px 32px;
    overflow-y: auto;
    line-height: 1.2;
  }
  h2 {
    font-size: 40px;
  }
  p {
    margin: 4px 0 14px;
    font-size: var(--text-large);
  }
</style>
