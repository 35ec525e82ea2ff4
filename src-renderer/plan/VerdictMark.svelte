<script lang="ts">
  import BadgeCheck from '@lucide/svelte/icons/badge-check';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Plan } from '../../src-main/domain/plan.ts';
  import { verdictOn } from './verdict.ts';

  const { plan }: { plan: Pick<Plan, 'status' | 'summary'> } = $props();
  const { tone, text, help } = $derived(verdictOn(plan));
</script>

<span class={tone} title={help}>
  {#if tone === 'best'}<BadgeCheck size="1.1em" aria-hidden="true" />{/if}
  {#if tone === 'short'}<TriangleAlert size="1.1em" aria-hidden="true" />{/if}
  {text}
</span>

<style>
  span {
    display: flex;
    align-items: center;
    gap: 0.3em;
    white-space: nowrap;
  }
  .best {
    color: var(--accent);
  }
  .short {
    color: var(--warning);
  }
</style>
