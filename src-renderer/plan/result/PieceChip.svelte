<script lang="ts">
  import type { PlacedPiece } from '../../../src-main/domain/drawing/drawn-layout.ts';

  const { placed }: { placed: PlacedPiece } = $props();
</script>

<span class="figures" style:background={placed.stay.colour}>{placed.number}</span>

<style>
  span {
    flex: none;
    min-width: 20px;
    padding: 0 3px;
    border-radius: 3px;
    color: var(--on-stone);
    font-size: var(--text-small);
    font-weight: 600;
    text-align: center;
  }
</style>
