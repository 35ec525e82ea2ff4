<script lang="ts">
  import { pieceOf, stackLabel } from '../../../src-main/domain/job.ts';
  import { sum } from '../../../src-main/domain/lists.ts';
  import { t } from '../../text/index.ts';
  import Callout from '../../ui/Callout.svelte';
  import type { PlanView } from '../plan-view.ts';

  const { view }: { view: PlanView } = $props();
  const { job, plan } = $derived(view);
</script>

<Callout tone="warning" title={t.plan.unplaced(sum(plan.unplaced, ({ quantity }) => quantity))}>
  <ul>
    {#each plan.unplaced as entry (entry)}
      {@const { label, stack } = pieceOf(job, entry.piece)}
      <li>
        <strong>{label} {t.plan.times(entry.quantity)}</strong>
        <span class="muted">({stackLabel(job, stack)}):</span>
        {entry.reason}
      </li>
    {/each}
  </ul>
</Callout>
