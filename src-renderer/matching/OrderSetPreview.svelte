<!-- A set as it is typed, with the stone that the newest plan gives it. -->
<script lang="ts">
  import { AS_INSTALLED, layOutSet, setSize, type LineSet } from '../../src-main/domain/records/line-sets.ts';
  import { lineQuantity } from '../../src-main/domain/records/order.ts';
  import { useWorkspace } from '../app/workspace.svelte.ts';
  import { Live } from '../backend/live.svelte.ts';
  import { usePhotos } from '../photos/plan-photos.svelte.ts';
  import { format, t } from '../text/index.ts';
  import type { DrawnPiece } from './drawn-piece.ts';
  import type { Memberships } from './order-sets.ts';
  import { findPlanned, readLatestPlans, setsIn } from './planned-set.ts';
  import SetDrawing from './SetDrawing.svelte';

  interface Props {
    orderId: number;
    set: LineSet;
    memberships: Memberships;
    chosenId: string;
  }

  const { orderId, set, memberships, chosenId }: Props = $props();
  const { backend, materials, settings } = useWorkspace();
  const photos = usePhotos();

  const plans = new Live(backend, { topics: ['plans'], of: () => orderId, read: readLatestPlans });
  const stored = $derived(plans.current?.flatMap((plan) => setsIn(plan, orderId)) ?? []);

  const material = $derived(materials.list.find(({ id }) => id === set[0].line.materialId)?.name ?? '');
  const planned = $derived(findPlanned(stored, set, material));
  const image = $derived(planned && photos.ofPlan(planned.plan, planned.stock.id));
  const pieces = $derived(
    layOutSet(set, AS_INSTALLED)?.map(({ piece: { line, row }, ...joined }): DrawnPiece => ({
      mark: String(row),
      label: line.label,
      joined,
      onSlab: planned?.pieces.get(line.id)?.onSlab,
      look: memberships.get(line.id)?.problem ? 'faulty' : line.id === chosenId ? 'chosen' : undefined,
    })),
  );
  const facts = $derived.by(() => {
    const size = setSize(set, settings.values) ?? { length: 0, width: 0 };
    const sets = lineQuantity(set[0].line);
    return [t.matching.together(format.size('slab', size)), ...(sets > 1 ? [t.matching.times(sets)] : [])];
  });
  const origin = $derived.by(() => {
    if (!planned) return t.matching.notPlanned;
    const words = t.matching.fromPlan(planned.plan.id, planned.stock.label);
    return image ? words : `${words} · ${t.matching.noPhoto}`;
  });
</script>

{#if pieces}
  <SetDrawing {pieces} stone={planned && image ? { image, size: planned.stock } : null} height={260} />
  <p class="small figures">{facts.join(' · ')}<br /><span class="muted">{origin}</span></p>
{:else}
  <p class="muted">{t.matching.unsized}</p>
{/if}

<style>
  p {
    text-align: center;
  }
</style>
