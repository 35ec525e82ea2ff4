<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Disc3 from '@lucide/svelte/icons/disc-3';
  import type { FloorPlan } from '../../src-main/domain/floor.ts';
  import { useWorkspace } from '../app/workspace.svelte.ts';
  import { format, t } from '../text/index.ts';
  import { planName } from '../text/shared-wording.ts';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import { keyAction } from './keys.ts';

  const { plans }: { plans: FloorPlan[] } = $props();
  const workspace = useWorkspace();

  function openFirst(event: KeyboardEvent): void {
    if (plans.length === 0 || keyAction(event) !== 'on') return;
    event.preventDefault();
    if (!event.repeat) void workspace.floor.open(plans[0].id);
  }
</script>

<svelte:window onkeydown={openFirst} />

{#if plans.length === 0}
  <EmptyState icon={Disc3} title={t.floor.empty.title} advice={t.floor.empty.advice}>
    <Button label={t.floor.empty.action} onclick={() => (workspace.screen = 'plan')} />
  </EmptyState>
{:else}
  <section>
    <h1>{t.floor.choose}</h1>
    <ul aria-label={t.floor.released}>
      {#each plans as plan (plan.id)}
        <li>
          <button type="button" onclick={() => workspace.floor.open(plan.id)}>
            <span class="name">
              <strong class="clipped">{planName(plan.name)}</strong>
              <span class="muted">{t.floor.releasedAt(plan.id, format.moment(plan.releasedAt ?? plan.createdAt))}</span>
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
    grid-template-columns: minmax(0, 1000px);
    place-content: start center;
    gap: 16px;
    padding: 32px;
    overflow-y: auto;
  }
  li + li {
    margin-top: 12px;
  }
  button {
    display: flex;
    align-items: center;
    gap: 28px;
    width: 100%;
    padding: 20px 20px 20px 28px;
    border: 2px solid var(--line-strong);
    border-radius: var(--radius);
    background: var(--panel);
  }
  li:first-child button {
    border-color: var(--accent);
  }
  button:hover {
    background: var(--hover);
  }
  .name {
    display: grid;
    flex: 1;
  }
  strong {
    font-size: var(--text-title);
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
