<script lang="ts">
  import { placedEdges } from '../../src-main/domain/records/edges.ts';
  import type { FloorSlab } from '../../src-main/domain/records/floor.ts';
  import Caution from '../plan/Caution.svelte';
  import type { PieceView } from '../plan/plan-view.ts';
  import { format, t } from '../text/index.ts';
  import type { Cutting } from './cutting.svelte.ts';
  import StationTags from './StationTags.svelte';

  const { cutting, slab, placed }: { cutting: Cutting; slab: FloorSlab; placed: PieceView } = $props();
  const { piece, number, rotated, stay } = $derived(placed);
  const { kind } = $derived(cutting.saved);
  const words = t.floor.steps;
</script>

<h2>{t.plan.piece(number)} · {cutting.codeOf(slab, 'piece', number - 1)}</h2>
<p class="lead">{piece.label}</p>
<p class="lead figures">{format.size(kind, piece)}</p>
{#if slab.broken.includes(number - 1)}
  <Caution text={words.broken} />
{:else}
  <StationTags tags={[{ stay }]} large />
{/if}
{#if piece.finished}
  <p>{words.edges(placedEdges(piece.finished.edges, rotated), format.size(kind, piece.finished))}</p>
{/if}
