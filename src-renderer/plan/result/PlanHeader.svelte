<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import type { Snippet } from 'svelte';
  import type { Run, SavedPlan } from '../../../src-main/shop/api.ts';
  import { format, t } from '../../text/index.ts';
  import Button from '../../ui/Button.svelte';
  import '../parts.css';
  import RunProgress from './RunProgress.svelte';

  interface Props {
    shown: Run | SavedPlan;
    onback: () => void;
    children: Snippet;
    actions: Snippet;
  }

  const { shown, onback, children, actions }: Props = $props();
  const name = $derived('runId' in shown ? shown.job.name : shown.name);
</script>

<header class="head-bar">
  <Button label={t.planning.back} icon={ArrowLeft} look="icon" disabled={'runId' in shown} onclick={onback} />
  <div class="title">
    <h1 class="clipped" title={name}>{name}</h1>
    {#if 'runId' in shown}
      <RunProgress run={shown} />
    {:else}
      {@const line = `${t.planning.number(shown.id)} · ${format.moment(shown.createdAt)}`}
      <p class="small muted clipped" title={line}>{line}</p>
    {/if}
  </div>
  {@render children()}
  <div class="in-line actions">{@render actions()}</div>
</header>

<style>
  header {
    position: relative;
    gap: 8px;
    height: 60px;
    padding: 0 16px 0 10px;
  }
  .title {
    flex: 1;
    min-width: 0;
  }
  h1 {
    font-size: var(--text-large);
  }
  .actions {
    justify-content: end;
    gap: 8px;
  }
</style>
