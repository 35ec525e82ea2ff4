<script lang="ts">
  import type { Work } from '../../src-main/domain/floor/state.ts';
  import Caution from '../plan/Caution.svelte';
  import { describeCutouts, describeHiddenDefects, describeSides, finishedEdges } from '../plan/piece-words.ts';
  import { format, t } from '../text/index.ts';
  import RunningTotals from './RunningTotals.svelte';
  import StationTags from './StationTags.svelte';

  const { work, place, index, code }: { work: Work; place: number; index: number; code: string } = $props();
  const { kind, stock, pieces } = $derived(work.layout);
  const placed = $derived(pieces[index]);
  const { piece, number, stay } = $derived(placed);
  const words = t.floor.steps;

  const hidden = $derived(describeHiddenDefects(placed, stock.defects));
  const details = $derived([describeCutouts(placed).join(' · '), ...describeSides(placed)].filter(Boolean));
  /** A sawyer in gloves will not scroll, so the rest gives way to what there is to say of a top. */
  const isFull = $derived(details.length > 1 || hidden !== '');
</script>

<h2>{t.plan.piece(number)} · {code}</h2>
<p class={['lead', { smaller: isFull }]}>{piece.label}</p>
<p class={['lead figures', { smaller: isFull }]}>{format.size(kind, piece)}</p>
{#if work.slab.broken.includes(index)}
  <Caution text={words.broken} />
{:else}
  <StationTags tags={[{ stay }]} large={!isFull} dense={isFull} />
{/if}
{#if hidden}<Caution text={hidden} />{/if}
{#if piece.lengths}<RunningTotals {work} {place} piece={piece.id} />{/if}
{#if piece.finished && !piece.sides}
  <p>{words.edges(finishedEdges(placed), format.size(kind, piece.finished))}</p>
{/if}
{#if details.length > 0}
  <ul class="figures">
    {#each details as line (line)}<li>{line}</li>{/each}
  </ul>
{/if}

<style>
  p.lead.smaller {
    font-size: 32px;
  }
  ul {
    display: grid;
    gap: 4px;
    font-size: var(--text-body);
  }
</style>
