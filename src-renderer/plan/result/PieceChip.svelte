<script lang="ts">
  import type { PieceView } from '../plan-view.ts';

  const { placed }: { placed: PieceView } = $props();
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
