<!-- Whether what is carried could be sawn where it is; at rest, what is wrong with the layout. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { t } from '../../text/index.ts';
  import type { LayoutView } from '../plan-view.ts';
  import type { Desk } from './desk.svelte.ts';
  import { describeAim, describeObstacle, nameOfHand } from './words.ts';

  const { desk, layout }: { desk: Desk; layout: LayoutView } = $props();
  const { job } = $derived(desk.editor);
  const verdict = $derived.by((): { text: string; position?: string; isBad: boolean } | null => {
    if (desk.aim === 'tray') return { text: t.editing.toTray, isBad: false };
    if (desk.aim) return { ...describeAim(job, desk.aim), isBad: desk.aim.obstacle !== null };
    return layout.obstacle && !desk.hand ? { text: describeObstacle(job, layout.obstacle), isBad: true } : null;
  });
</script>

<div class="verdict" role="group" aria-label={t.editing.verdict} aria-live={desk.pointer ? 'off' : 'polite'}>
  {#if verdict}
    <p class={['small', { bad: verdict.isBad }]}>
      {#if verdict.isBad}<TriangleAlert size={14} aria-hidden="true" />{:else}<Check
          size={14}
          aria-hidden="true"
        />{/if}
      <strong>{verdict.text}</strong>
      {#if verdict.position}<span class="figures muted clipped">{verdict.position}</span>{/if}
    </p>
  {/if}
</div>
{#if desk.hand && desk.pointer && !desk.pointer.onDrawing}
  <p class={['chip small clipped', { bad: verdict?.isBad }]} style:translate="{desk.pointer.x}px {desk.pointer.y}px">
    {nameOfHand(job, desk.hand)}
  </p>
{/if}

<style>
  .verdict {
    position: absolute;
    inset: auto 0 2px;
    display: flex;
    justify-content: center;
    height: 21px;
    contain: strict;
    pointer-events: none;
  }
  p {
    min-width: 0;
    padding: 0 10px;
    border: 1px solid;
    border-radius: 12px;
    background: var(--panel);
    color: var(--success);
    white-space: nowrap;
  }
  .verdict p {
    display: flex;
    align-items: center;
    gap: 6px;
  }
  .bad {
    background: var(--danger-soft);
    color: var(--danger);
  }
  .chip {
    position: fixed;
    z-index: 20;
    top: 12px;
    left: 12px;
    max-width: 240px;
    font-weight: 600;
    pointer-events: none;
  }
</style>
