<script lang="ts">
  import type { FloorSlab } from '../../../src-main/domain/records/floor.ts';
  import { purchases } from '../../../src-main/domain/plan/purchases.ts';
  import { format, t } from '../../text/index.ts';
  import Callout from '../../ui/Callout.svelte';
  import type { PlanView } from '../plan-view.ts';
  import { tally } from '../../../src-main/domain/floor/slab-tally.ts';

  /** `slabs` are by layout, and absent until the plan is released. */
  const { view, slabs }: { view: PlanView; slabs: Map<number, FloorSlab[]> | undefined } = $props();
  const { job, plan } = $derived(view);

  const uncut = $derived(
    plan.layouts.map((layout, index) =>
      slabs ? { ...layout, repeat: tally(slabs.get(index) ?? []).waiting } : layout,
    ),
  );
  const wanted = $derived(
    purchases(job, { ...plan, layouts: uncut })
      .filter(({ quantity }) => quantity > 0)
      .map(({ stock, quantity }) => t.plan.purchase(job.kind, quantity, stock.material, format.size(job.kind, stock))),
  );
</script>

{#if wanted.length > 0}<Callout tone="warning" title={t.plan.purchases(wanted)} />{/if}
