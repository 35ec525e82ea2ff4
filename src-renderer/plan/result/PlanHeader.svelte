<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import Printer from '@lucide/svelte/icons/printer';
  import RotateCw from '@lucide/svelte/icons/rotate-cw';
  import Square from '@lucide/svelte/icons/square';
  import type { Snippet } from 'svelte';
  import type { Run, SavedPlan } from '../../../src-main/shop/api.ts';
  import { useWorkspace } from '../../app/workspace.svelte.ts';
  import { format, t } from '../../text/index.ts';
  import Button from '../../ui/Button.svelte';
  import { inheritFocus } from '../../ui/focus.ts';
  import RunProgress from './RunProgress.svelte';

  interface Props {
    shown: Run | SavedPlan;
    overLimit: boolean;
    children: Snippet;
  }

  const { shown, overLimit, children }: Props = $props();
  const { orders, planning } = useWorkspace();

  let printing = $state(false);
  const leftOut = $derived(
    orders.list
      .flatMap(({ id, kinds }) => (shown.orderIds.includes(id) ? kinds : []))
      .find((kind) => kind !== shown.job.kind),
  );

  async function print(plan: SavedPlan): Promise<void> {
    if (printing) return;
    printing = true;
    await planning.print(plan);
    printing = false;
  }
</script>

<header>
  <Button
    label={t.planning.back}
    icon={ArrowLeft}
    look="icon"
    disabled={'runId' in shown}
    onclick={() => planning.close()}
  />
  <div class="title">
    <h1 class="clipped" title={shown.job.name}>{shown.job.name}</h1>
    {#if 'runId' in shown}
      <RunProgress run={shown} />
    {:else}
      <p class="small muted clipped">
        {format.moment(shown.createdAt)}{leftOut ? ` · ${t.planning.leftOut[leftOut]}` : ''}
      </p>
    {/if}
  </div>
  {@render children()}
  <div class="actions">
    {#if 'runId' in shown}
      <Button label={t.planning.stop} icon={Square} onclick={() => planning.stop()} {@attach inheritFocus} />
    {:else}
      {@const plan = shown}
      <Button
        label={t.planning.again}
        icon={RotateCw}
        onclick={() => planning.start({ orderIds: plan.orderIds, kind: plan.kind })}
      />
      <Button
        label={t.planning.print}
        icon={Printer}
        aria-busy={printing}
        disabled={overLimit}
        title={overLimit ? t.stations.verdict.help : undefined}
        onclick={() => print(plan)}
        {@attach inheritFocus}
      />
      {#if plan.state === 'draft'}
        <Button label={t.planning.release} look="primary" disabled={overLimit} onclick={() => planning.release(plan)} />
      {/if}
    {/if}
  </div>
</header>

<style>
  header {
    position: relative;
    display: flex;
    flex: none;
    align-items: center;
    gap: 8px;
    height: 60px;
    padding: 0 16px 0 10px;
    border-bottom: 1px solid var(--line);
    background: var(--panel);
  }
  .title {
    flex: 1;
    min-width: 0;
  }
  h1 {
    font-size: var(--text-large);
  }
  .actions {
    display: flex;
    justify-content: end;
    gap: 8px;
    min-width: 204px;
  }
</style>
