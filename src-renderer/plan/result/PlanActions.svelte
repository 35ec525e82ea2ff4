<script lang="ts">
  import Disc3 from '@lucide/svelte/icons/disc-3';
  import RotateCw from '@lucide/svelte/icons/rotate-cw';
  import Send from '@lucide/svelte/icons/send';
  import Square from '@lucide/svelte/icons/square';
  import type { SavedPlan } from '../../../src-main/shop/api.ts';
  import { useWorkspace } from '../../app/workspace.svelte.ts';
  import { t } from '../../text/index.ts';
  import Button from '../../ui/Button.svelte';
  import { inheritFocus } from '../../ui/focus.ts';
  import PrintMenu from './PrintMenu.svelte';

  interface Props {
    /** Null while it is being made. */
    plan: SavedPlan | null;
    overLimit: boolean;
    outdated: boolean;
  }

  const { plan, overLimit, outdated }: Props = $props();
  const workspace = useWorkspace();
  const { planning } = workspace;

  const obstacle = $derived.by(() => {
    if (outdated) return t.planning.outdated.title;
    if (overLimit) return t.stations.verdict.help;
    return plan?.summary.stockUsed === 0 ? t.plan.nothingPlaced.title : undefined;
  });

  async function toFloor(id: number): Promise<void> {
    await workspace.floor.open(id);
    workspace.screen = 'floor';
  }
</script>

{#if !plan}
  <Button label={t.planning.stop} icon={Square} onclick={() => planning.stop()} {@attach inheritFocus} />
  <!-- Holds Release's place, so that a click that comes too late for Stop cannot release the plan. -->
  <Button label={t.planning.release} icon={Send} style="visibility: hidden" />
{:else if plan.state === 'draft'}
  <Button
    label={t.planning.again}
    icon={RotateCw}
    look={outdated ? 'primary' : 'plain'}
    onclick={() => planning.again(plan)}
  />
  <PrintMenu {plan} {overLimit} />
  <Button
    label={t.planning.release}
    icon={Send}
    look={outdated ? 'plain' : 'primary'}
    aria-busy={planning.releasing}
    disabled={obstacle !== undefined}
    title={obstacle ?? t.planning.releaseHelp}
    onclick={() => planning.release(plan)}
  />
{:else}
  <PrintMenu {plan} {overLimit} />
  {#if plan.state === 'released'}
    <Button label={t.planning.toFloor} icon={Disc3} look="primary" onclick={() => toFloor(plan.id)} />
  {/if}
{/if}
