<script lang="ts">
  import BadgeCheck from '@lucide/svelte/icons/badge-check';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Plan } from '../../src-main/domain/plan/plan.ts';
  import { t } from '../text/index.ts';
  import { verdictOn } from './verdict.ts';

  interface Props {
    plan: Pick<Plan, 'status' | 'summary'>;
    stations: number | null;
    /** Its pieces are bound to lots, so what is proven holds for that choice alone. */
    forLots?: boolean;
    /** Nothing near it says so, so it does. */
    saysLots?: boolean;
    /** How many of its layouts cannot be sawn. */
    unsawable?: number;
    /** Its search took remnants and the yard first, so a cheaper plan may have been passed over. */
    prefersYard?: boolean;
  }

  const { plan, stations, forLots = false, saysLots = false, unsawable = 0, prefersYard = false }: Props = $props();
  const { tone, text, help } = $derived(verdictOn(plan, stations ?? Infinity, unsawable));
  const hasCaveat = $derived(forLots && help !== undefined && tone !== 'broken');
  const title = $derived(
    help &&
      [help, prefersYard && tone === 'plain' && t.plan.yardFirst, hasCaveat && t.plan.lots.caveat]
        .filter(Boolean)
        .join(' '),
  );
</script>

<span class={['in-line', tone]} {title}>
  {#if tone === 'best'}<BadgeCheck size="1.1em" aria-hidden="true" />{/if}
  {#if tone === 'short' || tone === 'broken'}<TriangleAlert size="1.1em" aria-hidden="true" />{/if}
  {hasCaveat && saysLots ? t.plan.lots.verdict(text) : text}
</span>

<style>
  span {
    gap: 0.3em;
    white-space: nowrap;
  }
  .best {
    color: var(--accent);
  }
  .short {
    color: var(--warning);
  }
  .broken {
    color: var(--danger);
  }
</style>
