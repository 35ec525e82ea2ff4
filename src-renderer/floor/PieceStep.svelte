<script lang="ts">
  import { placedEdges } from '../../src-main/domain/records/edges.ts';
  import type { Work } from '../../src-main/domain/floor/state.ts';
  import Caution from '../plan/Caution.svelte';
  import { format, t } from '../text/index.ts';
  import StationTags from './StationTags.svelte';

  const { work, index, code }: { work: Work; index: number; code: string } = $props();
  const { piece, number, rotated, stay } = $derived(work.layout.pieces[index]);
  const { kind } = $derived(work.layout);
  const words = t.floor.steps;
</script>

<h2>{t.plan.piece(number)} · {code}</h2>
<p class="lead">{piece.label}</p>
<p class="lead figures">{format.size(kind, piece)}</p>
{#if work.slab.broken.includes(index)}
  <Caution text={words.broken} />
{:else}
  <StationTags tags={[{ stay }]} large />
{/if}
{#if piece.finished}
  <p>{words.edges(placedEdges(piece.finished.edges, rotated), format.size(kind, piece.finished))}</p>
{/if}
