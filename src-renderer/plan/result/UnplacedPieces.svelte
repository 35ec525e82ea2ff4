<script lang="ts">
  import { pieceOf, sizeInMetres, stackLabel } from '../../../src-main/domain/job.ts';
  import { sum } from '../../../src-main/domain/lists.ts';
  import { shortfalls } from '../../../src-main/domain/purchases.ts';
  import { format, t } from '../../text/index.ts';
  import { whyUnplaced } from '../../text/shared-wording.ts';
  import Callout from '../../ui/Callout.svelte';
  import type { PlanView } from '../plan-view.ts';

  const { view, hasTray }: { view: PlanView; hasTray: boolean } = $props();
  const { job } = $derived(view);
  /** What a person has set aside needs no explaining beside the tray that holds it. */
  const unplaced = $derived(view.plan.unplaced.filter(({ cause }) => !hasTray || cause?.code !== 'set-aside'));
  const missing = $derived(
    shortfalls(job, { ...view.plan, unplaced }).map(({ material, size }) =>
      t.plan.shortfall(format.extent(job.kind, sizeInMetres(job.kind, { length: size, width: 1 })), material),
    ),
  );
</script>

{#if unplaced.length > 0}
  <Callout tone="warning" title={t.plan.unplaced(sum(unplaced, ({ quantity }) => quantity))}>
    <p>{t.plan.shortfalls(missing)}</p>
    <ul>
      {#each unplaced as entry (entry)}
        {@const { label, stack } = pieceOf(job, entry.piece)}
        <li>
          <strong>{label} {t.plan.times(entry.quantity)}</strong>
          <span class="muted">({stackLabel(job, stack)}):</span>
          {whyUnplaced(job, entry)}
        </li>
      {/each}
    </ul>
  </Callout>
{/if}
