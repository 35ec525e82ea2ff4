<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import SkipForward from '@lucide/svelte/icons/skip-forward';
  import { onMount } from 'svelte';
  import type { CuttingState } from '../../src-main/domain/floor/state.ts';
  import { useWorkspace } from '../app/workspace.svelte.ts';
  import { t } from '../text/index.ts';
  import Button from '../ui/Button.svelte';
  import type { Cutting } from './cutting.svelte.ts';
  import { keyAction, type FloorAction } from './keys.ts';

  const { cutting, plan, onslabbroke }: { cutting: Cutting; plan: CuttingState; onslabbroke: () => void } = $props();
  const { floor } = useWorkspace();
  const { place, gate, together } = $derived(cutting);
  const { kind, slabs, work, changeover } = $derived(plan);
  const ended = $derived(slabs.cut + slabs.broken);
  const last = $derived(work ? work.steps.length - 1 : 0);
  const isHeld = $derived(!gate.isOpen || cutting.busy);
  const mainLabel = $derived.by(() => {
    if (changeover) return t.floor.changeover.done;
    if (!work) return t.floor.allPlans;
    return place < last ? t.floor.next : t.floor.done(kind, together);
  });
  let main: HTMLButtonElement;

  export const focus = (): void => main.focus();
  onMount(focus);

  function act(action: FloorAction): void {
    if ((changeover && action !== 'on') || !gate.admit() || cutting.busy) return;
    if (changeover) void cutting.change('floor.changeOver', { id: plan.id });
    else if (action === 'back') cutting.goTo(place - 1);
    else if (action === 'end') cutting.goTo(last);
    else if (!work) floor.open(undefined);
    else if (place < last) cutting.goTo(place + 1);
    else void cutting.change('floor.done', { ids: work.alike.slice(0, together) });
  }

  /** Until the next slab is begun, it is the one before that a piece can have come from. */
  function markBroken(): void {
    cutting.marking = work && (place > 0 || ended === 0) ? work.slab.number : ended;
  }

  function onkeydown(event: KeyboardEvent): void {
    const action = keyAction(event);
    if (!action) return;
    event.preventDefault();
    if (!event.repeat) act(action);
  }

  /** The second half of a double press that closes a dialog must not go on as well. */
  function countInDialog(): void {
    if (document.querySelector('dialog[open]')) gate.awaitQuiet();
  }
</script>

<svelte:window {onkeydown} onkeydowncapture={countInDialog} onclickcapture={countInDialog} />

<footer>
  <progress value={work ? place : ended} max={work ? last : slabs.all} aria-label={t.floor.place}></progress>
  <div class={{ waiting: changeover }}>
    {#if work}
      <Button
        label={t.floor.back}
        icon={ArrowLeft}
        title={t.floor.backKey}
        disabled={place === 0}
        aria-disabled={isHeld}
        data-repeats
        onclick={() => act('back')}
      />
    {/if}
    {#if work || ended > 0}<Button label={t.floor.pieceBroke} onclick={markBroken} />{/if}
    {#if work}
      <Button label={t.floor.slabBroke[kind]} onclick={onslabbroke} />
      <Button
        label={t.floor.skip}
        icon={SkipForward}
        title={t.floor.skipKey}
        disabled={place === last}
        aria-disabled={isHeld}
        onclick={() => act('end')}
      />
    {/if}
  </div>
  <button
    bind:this={main}
    type="button"
    class={['main', { done: work && !changeover && place === last }]}
    data-goes-on
    aria-disabled={isHeld}
    aria-keyshortcuts="Space Enter"
    data-repeats
    onclick={() => act('on')}
  >
    {mainLabel}
    <kbd class="small" aria-hidden="true">{t.floor.nextKey}</kbd>
  </button>
</footer>

<style>
  footer {
    --control-height: 80px;
    display: grid;
    grid-template-columns: minmax(0, 1fr) max(440px, 38%);
    background: var(--panel);
  }
  progress {
    grid-column: 1 / -1;
    width: 100%;
    height: 6px;
    appearance: none;
  }
  progress::-webkit-progress-bar {
    background: var(--line);
  }
  progress::-webkit-progress-value {
    background: var(--accent);
  }
  div {
    display: flex;
    gap: 12px;
    padding: 12px 0 12px 16px;
  }
  .waiting {
    visibility: hidden;
  }
  div > :global(button[type]) {
    flex: 0 1 200px;
    min-width: 0;
    padding: 0 8px;
    line-height: 1.15;
    text-align: center;
    white-space: normal;
  }
  .main {
    display: flex;
    align-items: center;
    justify-content: center;
    gap: 20px;
    margin: 12px 16px;
    border-radius: var(--radius);
    outline-offset: 2px;
    background: var(--accent);
    color: var(--on-accent);
    font-size: 36px;
    font-weight: 600;
  }
  .done {
    background: var(--success);
  }
  .main[aria-disabled='true'] {
    opacity: 0.7;
  }
  kbd {
    padding: 2px 10px;
    border: 1px solid;
    border-radius: 6px;
    font-family: inherit;
    font-weight: 400;
  }
</style>
