<!-- The vein-matched sets of one layout, as they will be installed. It shows nothing for a layout without any. -->
<script lang="ts">
  import { stockOf, type Job } from '../../src-main/domain/job/job.ts';
  import { placedSets } from '../../src-main/domain/plan/placed-sets.ts';
  import type { Layout } from '../../src-main/domain/plan/plan.ts';
  import { usePhotos, type PlanWithStock } from '../photos/plan-photos.svelte.ts';
  import { format, t } from '../text/index.ts';
  import SetDrawing from './SetDrawing.svelte';

  interface Props {
    /** For its photos. Null while it is being made. */
    plan: PlanWithStock | null;
    job: Job;
    layout: Layout;
    /** The most that one set takes, in pixels. */
    height?: number;
  }

  const { plan, job, layout, height = 150 }: Props = $props();
  const photos = usePhotos();
  const sets = $derived(job.kind === 'slab' ? placedSets(job, layout) : []);
  const image = $derived(sets.length > 0 ? photos.ofPlan(plan, layout.stock) : null);
  const stone = $derived(image && { image, size: stockOf(job, layout.stock) });
</script>

{#if sets.length > 0}
  <section aria-label={t.matching.sets}>
    {#each sets as set, index (index)}
      {@const pieces = set.pieces.map((own) => ({ ...own, mark: String(own.placement + 1), label: own.piece.label }))}
      <div>
        <h3>{t.matching.set(set.number)}</h3>
        <SetDrawing {pieces} {stone} {height} />
        <ul class="small figures">
          {#each pieces as { mark, label, joined } (mark)}
            <li><b>{mark}</b> {label} <span class="muted">{format.size('slab', joined)}</span></li>
          {/each}
        </ul>
      </div>
    {/each}
  </section>
{/if}

<style>
  section {
    display: grid;
    gap: 16px;
    padding: 10px 14px;
  }
  div {
    display: grid;
    gap: 6px;
  }
  li {
    overflow-wrap: anywhere;
  }
</style>
