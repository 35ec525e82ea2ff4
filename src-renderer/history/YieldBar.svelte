<!-- The stock that was cut as one column: pieces solid at its foot, remnants striped above them, and waste left empty. -->
<script lang="ts">
  import type { Amounts } from './yield-rows.ts';

  const { amounts }: { amounts: Omit<Amounts, 'slabs'> } = $props();
  const share = (size: number): string => `${(100 * size) / amounts.stock}%`;
</script>

<span class="bar">
  <span class="pieces" style:height={share(amounts.pieces)}></span>
  <span class="remnants" style:height={share(amounts.remnants)}></span>
</span>

<style>
  .bar {
    display: flex;
    flex-direction: column-reverse;
    height: 100%;
    box-shadow: inset 0 0 0 1px var(--line-strong);
    forced-color-adjust: none;
  }
  .pieces {
    background: var(--accent);
  }
  .remnants {
    background: repeating-linear-gradient(135deg, var(--accent) 0 1.5px, transparent 1.5px 5px);
  }
</style>
