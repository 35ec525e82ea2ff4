<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import type { FloorSlab } from '../../../src-main/domain/records/floor.ts';
  import { t } from '../../text/index.ts';
  import { tally } from '../../../src-main/domain/floor/slab-tally.ts';

  /** The slabs of one layout. */
  const { slabs }: { slabs: FloorSlab[] } = $props();
  const counts = $derived(tally(slabs));
</script>

<span class={['in-line figures', { begun: counts.cut > 0, broken: counts.broken > 0 }]}>
  {#if counts.cut === counts.all}<Check size={13} strokeWidth={3} aria-hidden="true" />{/if}
  {t.plan.slabsCut(counts)}
</span>

<style>
  span {
    gap: 3px;
    color: var(--muted);
    font-weight: 600;
    white-space: nowrap;
  }
  .begun {
    color: var(--accent);
  }
  .broken {
    color: var(--danger);
  }
</style>
