<script lang="ts">
  import type { Stock } from '../../src-main/domain/job/job.ts';
  import { t } from '../text/index.ts';

  const { stock }: { stock: Stock } = $props();
</script>

{#if stock.buy}
  <span class="small buy">{t.plan.toBuy}</span>
{:else if stock.remnant}
  <span class="small">{t.plan.remnant}</span>
{/if}

<style>
  span {
    flex: none;
    padding: 0 5px;
    border-radius: 4px;
    outline: 1px dashed var(--muted);
    outline-offset: -1px;
    background: var(--panel);
    font-weight: 500;
    white-space: nowrap;
  }
  .buy {
    outline: 1px solid var(--warning);
    background: var(--warning-soft);
    color: var(--warning);
  }
</style>
