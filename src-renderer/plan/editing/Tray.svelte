<script lang="ts">
  import { sizeOf } from '../../../src-main/domain/editing/hand.ts';
  import { pieceOf, stackLabel } from '../../../src-main/domain/job/job.ts';
  import { sum } from '../../../src-main/domain/lists.ts';
  import { format, t } from '../../text/index.ts';
  import Button from '../../ui/Button.svelte';
  import { oneStop } from '../lists/one-stop.ts';
  import { runningLength } from '../piece-words.ts';
  import { fetchFromTray } from './commands.ts';
  import type { Desk } from './desk.svelte.ts';
  import { dragByPointer } from './pointer-drag.ts';
  import { describeUnfinished, nameOfHand } from './words.ts';

  const { desk }: { desk: Desk } = $props();
  const { job, view, tray: entries } = $derived(desk.editor);
  const pieces = $derived(sum(entries, ({ hand, quantity }) => quantity * hand.members.length));
  const reasons = $derived(view.unfinished.map(describeUnfinished));
</script>

<section class={{ open: desk.hand?.from, aimed: desk.aim === 'tray' }} aria-label={t.editing.tray} data-drop="tray">
  <h3>{t.editing.tray}{pieces > 0 ? ` (${pieces})` : ''}</h3>
  <div aria-live="polite">
    {#if reasons.length > 0}
      <p class="small warning-text" title={reasons.join('\n')}>
        <strong>{t.editing.unfinished.title}</strong>
        {reasons[0]}
        {reasons.length > 1 ? t.editing.unfinished.more(reasons.length - 1) : ''}
      </p>
    {/if}
  </div>
  {#if view.unfinished.length > 0}
    {@const [{ pieces: ids }] = view.unfinished}
    <div class="way-out">
      <Button label={t.editing.unfinished.setAside} onclick={() => desk.editor.apply('setAllAside', { pieces: ids })} />
    </div>
  {/if}
  {#if entries.length === 0}
    <p class="small muted">{t.editing.emptyTray}</p>
  {:else}
    <ul {@attach oneStop}>
      {#each entries as { hand, quantity, missing } (hand.members[0].piece)}
        {@const { stack, material } = pieceOf(job, hand.members[0].piece)}
        <li>
          <button
            type="button"
            title={t.editing.fromTray}
            data-repeats
            onclick={() => fetchFromTray(desk, hand)}
            onpointerdown={(event) => event.button === 0 && dragByPointer(desk, hand, event)}
          >
            <strong class="clipped">{nameOfHand(job, hand)} {quantity > 1 ? t.plan.times(quantity) : ''}</strong>
            <span class="figures">{format.size(job.kind, sizeOf(job, hand))}</span>
            {#if missing}<span class="whose small figures">{t.editing.missing(runningLength(missing))}</span>{/if}
            <span class="whose small muted">{stackLabel(job, stack)} · {material}</span>
          </button>
        </li>
      {/each}
    </ul>
  {/if}
</section>

<style>
  section {
    display: flex;
    flex: none;
    flex-direction: column;
    max-height: 40%;
    margin-top: auto;
    border-top: 1px solid var(--line-strong);
    outline-offset: -4px;
  }
  section:has(.warning-text) {
    max-height: 60%;
  }
  .open {
    outline: 1px dashed var(--accent);
  }
  .aimed {
    outline: 2px solid var(--accent);
    background: var(--accent-soft);
  }
  h3 {
    padding: 8px 12px 2px;
  }
  p {
    padding: 0 12px 8px;
  }
  .way-out {
    --control-height: 26px;
    display: grid;
    padding: 0 12px 4px;
  }
  ul {
    overflow-y: auto;
  }
  button {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    gap: 0 8px;
    width: 100%;
    padding: 4px 12px;
    cursor: grab;
    touch-action: pan-y;
    user-select: none;
  }
  button:hover {
    background: var(--hover);
  }
  .whose {
    grid-column: 1 / -1;
  }
</style>
