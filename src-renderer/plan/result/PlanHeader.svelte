<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import type { Snippet } from 'svelte';
  import type { Kind } from '../../../src-main/domain/job.ts';
  import type { Run, SavedPlan } from '../../../src-main/shop/api.ts';
  import { format, t } from '../../text/index.ts';
  import { planName } from '../../text/shared-wording.ts';
  import Button from '../../ui/Button.svelte';
  import RunProgress from './RunProgress.svelte';

  interface Props {
    shown: Run | SavedPlan;
    /** The other kind, if its orders have such pieces to plan. */
    leftOut: Kind | undefined;
    onback: () => void;
    children: Snippet;
    actions: Snippet;
  }

  const { shown, leftOut, onback, children, actions }: Props = $props();
</script>

<header>
  <Button label={t.planning.back} icon={ArrowLeft} look="icon" disabled={'runId' in shown} onclick={onback} />
  <div class="title">
    <h1 class="clipped" title={planName(shown.job.name)}>{planName(shown.job.name)}</h1>
    {#if 'runId' in shown}
      <RunProgress run={shown} />
    {:else}
      {@const facts = [
        t.planning.number(shown.id),
        format.moment(shown.createdAt),
        leftOut && t.planning.leftOut[leftOut],
      ]}
      {@const line = facts.filter(Boolean).join(' · ')}
      <p class="small muted clipped" title={line}>{line}</p>
    {/if}
  </div>
  {@render children()}
  <div class="actions">{@render actions()}</div>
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
    align-items: center;
    justify-content: end;
    gap: 8px;
  }
</style>
