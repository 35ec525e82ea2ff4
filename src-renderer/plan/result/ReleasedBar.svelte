<script lang="ts">
  import Ban from '@lucide/svelte/icons/ban';
  import RotateCw from '@lucide/svelte/icons/rotate-cw';
  import type { SavedPlan } from '../../../src-main/shop/api.ts';
  import { useWorkspace } from '../../app/workspace.svelte.ts';
  import { format, t } from '../../text/index.ts';
  import Button from '../../ui/Button.svelte';
  import type { PlanView } from '../plan-view.ts';
  import { tally } from '../../../src-main/domain/floor/slab-tally.ts';
  import type { Standing } from '../standing.svelte.ts';
  import StateMark from '../StateMark.svelte';
  import CancelDialog from './CancelDialog.svelte';
  import NoteBar from './NoteBar.svelte';

  interface Props {
    plan: SavedPlan;
    view: PlanView;
    standing: Standing;
    readOnly: boolean;
  }

  const { plan, view, standing, readOnly }: Props = $props();
  const { planning } = useWorkspace();
  const { slabs, unplanned } = $derived(standing);
  const hasRest = $derived(unplanned.some(({ id, kinds }) => plan.orderIds.includes(id) && kinds.includes(plan.kind)));

  let asking = $state(false);

  function cancel(): void {
    asking = false;
    void planning.cancel(plan);
  }
</script>

<NoteBar label={t.planning.progress}>
  <StateMark state={plan.state} />
  <p class="clipped">
    {#if slabs.length > 0}<strong class="figures">{t.planning.slabsCut(plan.kind, tally(slabs))}</strong>{/if}
    {#if plan.releasedAt}<span class="muted">{t.planning.releasedAt(format.moment(plan.releasedAt))}</span>{/if}
  </p>
  {#if !readOnly && hasRest}
    <Button label={t.planning.rest} icon={RotateCw} onclick={() => planning.again(plan)} />
  {/if}
  {#if !readOnly && plan.state === 'released'}
    <Button label={t.planning.cancel.action} icon={Ban} onclick={() => (asking = true)} />
  {/if}
</NoteBar>
{#if asking && plan.state === 'released' && slabs.length > 0}
  <CancelDialog id={plan.id} {view} {slabs} onconfirm={cancel} onclose={() => (asking = false)} />
{/if}

<style>
  p {
    flex: 1;
    line-height: var(--control-height);
  }
  strong {
    margin-right: 8px;
  }
</style>
