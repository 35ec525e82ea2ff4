<!-- Warns of the pieces that a plan cuts without the rest of their set. It shows nothing if there are none. -->
<script lang="ts">
  import { distinct } from '../../src-main/domain/lists.ts';
  import type { PieceSource } from '../../src-main/domain/plan/placed-sets.ts';
  import type { SavedPlan } from '../../src-main/shop/api.ts';
  import { t } from '../text/index.ts';
  import Callout from '../ui/Callout.svelte';

  const { plan }: { plan: SavedPlan } = $props();
  const sources: PieceSource[] = $derived(plan.sources?.pieces ?? []);
  const lone = $derived(plan.job.pieces.filter((_, index) => sources.at(index)?.unmatched));
  const names = $derived(distinct(lone.map(({ id, label }) => (label ? `${id} ${label}` : id))));
</script>

{#if names.length > 0}
  <Callout tone="warning" title={t.matching.unmatched.title}>{t.matching.unmatched.detail(names)}</Callout>
{/if}
