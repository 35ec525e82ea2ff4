<script lang="ts">
  import Disc3 from '@lucide/svelte/icons/disc-3';
  import RotateCw from '@lucide/svelte/icons/rotate-cw';
  import Send from '@lucide/svelte/icons/send';
  import Square from '@lucide/svelte/icons/square';
  import type { SavedPlan } from '../../../src-main/shop/api.ts';
  import { useWorkspace } from '../../app/workspace.svelte.ts';
  import CompareButton from '../../compare/CompareButton.svelte';
  import { t } from '../../text/index.ts';
  import Button from '../../ui/Button.svelte';
  import { inheritFocus } from '../../ui/focus.ts';
  import { describeUnfinished } from '../editing/words.ts';
  import type { PlanView } from '../plan-view.ts';
  import PrintMenu from './PrintMenu.svelte';

  interface Props {
    /** Null while it is being made. */
    plan: SavedPlan | null;
    view: PlanView | null;
    outdated: boolean;
  }

  const { plan, view, outdated }: Props = $props();
  const workspace = useWorkspace();
  const { planning } = workspace;

  const uncuttable = $derived.by(() => {
    if (view?.layouts.some(({ obstacle }) => obstacle)) return t.editing.unsawable.help;
    if (view?.unfinished.length) return describeUnfinished(view.unfinished[0]);
    return view?.crowded.length ? t.stations.verdict.help : undefined;
  });
  const obstacle = $derived.by(() => {
    if (outdated) return t.planning.outdated.title;
    return uncuttable ?? (view?.layouts.length === 0 ? t.plan.nothingPlaced.title : undefined);
  });

  function toFloor(id: number): void {
    workspace.floor.open(id);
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
    look={outdated ? 'primary' : 'icon'}
    onclick={() => planning.again(plan)}
  />
  {#if !outdated}<CompareButton {plan} {obstacle} />{/if}
  <PrintMenu {plan} {uncuttable} />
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
  <PrintMenu {plan} {uncuttable} />
  {#if plan.state === 'released'}
    <Button label={t.planning.toFloor} icon={Disc3} look="primary" onclick={() => toFloor(plan.id)} />
  {/if}
{/if}
