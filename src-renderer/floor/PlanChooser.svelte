<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Disc3 from '@lucide/svelte/icons/disc-3';
  import type { FloorState } from '../../src-main/domain/floor/state.ts';
  import { useWorkspace } from '../app/workspace.svelte.ts';
  import { format, t } from '../text/index.ts';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import { keyAction } from './keys.ts';
  import './tile.css';

  const { plans }: Pick<FloorState, 'plans'> = $props();
  const workspace = useWorkspace();

  function openFirst(event: KeyboardEvent): void {
    if (plans.length === 0 || keyAction(event) !== 'on') return;
    event.preventDefault();
    if (!event.repeat) workspace.floor.open(plans[0].id);
  }
</script>

<svelte:window onkeydown={openFirst} />

{#if plans.length === 0}
  <EmptyState icon={Disc3} title={t.floor.empty.title} advice={t.floor.empty.advice} isScreen>
    <Button label={t.floor.empty.action} onclick={() => (workspace.screen = 'plan')} />
  </EmptyState>
{:else}
  <section>
    <h1>{t.floor.choose}</h1>
    <ul aria-label={t.floor.released}>
      {#each plans as plan (plan.id)}
        <li>
          <button type="button" class="tile" onclick={() => workspace.floor.open(plan.id)}>
            <span class="name">
              <strong>{plan.name}</strong>
              <span class="muted">{t.floor.releasedAt(plan.id, format.moment(plan.releasedAt ?? ''))}</span>
            </span>
            <span class="progress figures">
              {t.floor.progress(plan.kind, plan.slabsDone, plan.slabs)}
              <progress value={plan.slabsDone} max={plan.slabs} aria-hidden="true"></progress>
            </span>
            <ChevronRight size={36} aria-hidden="true" />
          </button>
        </li>
      {/each}
    </ul>
    <p class="muted small">{t.floor.chooseKeys}</p>
  </section>
{/if}

<style>
  section {
    display: grid;
    flex: 1;
    grid-template-columns: minmax(0, 1200px);
    place-content: start center;
    gap: 16px;
    padding: 32px;
    overflow-y: auto;
  }
  li + li {
    margin-top: 12px;
  }
  button {
    gap: 28px;
    padding: 20px 20px 20px 28px;
  }
  li:first-child button {
    border-color: var(--accent);
  }
  button:hover {
    background: var(--hover);
  }
  strong {
    font-size: var(--text-title);
    line-height: 1.2;
    overflow-wrap: anywhere;
  }
  .progress {
    display: grid;
    min-width: 230px;
    white-space: nowrap;
  }
  progress {
    width: 100%;
  }
</style>
