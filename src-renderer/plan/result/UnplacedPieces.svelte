<script lang="ts">
  import { pieceOf, sizeInMetres, stackLabel } from '../../../src-main/domain/job.ts';
  import { sum } from '../../../src-main/domain/lists.ts';
  import { shortfalls } from '../../../src-main/domain/purchases.ts';
  import { format, t } from '../../text/index.ts';
  import { whyUnplaced } from '../../text/shared-wording.ts';
  import Callout from '../../ui/Callout.svelte';
  import type { PlanView } from '../plan-view.ts';

  const { view }: { view: PlanView } = $props();
  const { job, plan } = $derived(view);
  const missing = $derived(
    shortfalls(job, plan).map(({ material, size }) =>
      t.plan.shortfall(format.extent(job.kind, sizeInMetres(job.kind, { length: size, width: 1 })), material),
    ),
  );
</script>

<Callout tone="warning" title={t.plan.unplaced(sum(plan.unplaced, ({ quantity }) => quantity))}>
  <p>{t.plan.shortfalls(missing)}</p>
  <ul>
    {#each plan.unplaced as entry (entry)}
      {@const { label, stack } = pieceOf(job, entry.piece)}
      <li>
        <strong>{label} {t.plan.times(entry.quantity)}</strong>
        <span class="muted">({stackLabel(job, stack)}):</span>
        {whyUnplaced(job, entry)}
      </li>
    {/each}
  </ul>
</Callout>
