<!-- Slabs and rolls are planned apart, so a plan may hold less than was ticked for it. -->
<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import type { Kind } from '../../../src-main/domain/job/job.ts';
  import type { OrderSummary } from '../../../src-main/shop/api.ts';
  import { useWorkspace } from '../../app/workspace.svelte.ts';
  import { titleOf } from '../../orders/order-words.ts';
  import { t } from '../../text/index.ts';
  import Button from '../../ui/Button.svelte';
  import { leftOutOf } from '../left-out.ts';
  import NoteBar from './NoteBar.svelte';

  const { planned, orders, readOnly }: { planned: Kind; orders: OrderSummary[]; readOnly: boolean } = $props();
  const { planning } = useWorkspace();
  const { kind, left } = $derived(leftOutOf(planned, orders));
</script>

{#if left.length > 0}
  <NoteBar label={t.planning.kind}>
    <p>{t.planning.leftOut(kind, left.map(titleOf))}</p>
    {#if !readOnly}
      <Button
        label={t.planning.planKind[kind]}
        icon={Play}
        onclick={() => planning.start({ orderIds: left.map(({ id }) => id), kind })}
      />
    {/if}
  </NoteBar>
{/if}

<style>
  p {
    flex: 1;
  }
</style>
