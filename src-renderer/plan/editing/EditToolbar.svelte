<script lang="ts">
  import Inbox from '@lucide/svelte/icons/inbox';
  import Move from '@lucide/svelte/icons/move';
  import MoveHorizontal from '@lucide/svelte/icons/move-horizontal';
  import Pin from '@lucide/svelte/icons/pin';
  import Redo2 from '@lucide/svelte/icons/redo-2';
  import RefreshCw from '@lucide/svelte/icons/refresh-cw';
  import RotateCwSquare from '@lucide/svelte/icons/rotate-cw-square';
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import Undo2 from '@lucide/svelte/icons/undo-2';
  import { isLopsided } from '../../../src-main/domain/editing/hand.ts';
  import { t } from '../../text/index.ts';
  import Button from '../../ui/Button.svelte';
  import { COMMANDS } from './commands.ts';
  import type { Desk } from './desk.svelte.ts';

  const { desk }: { desk: Desk } = $props();
  const { editor } = $derived(desk);
  const words = $derived(t.editing.tools);

  const ICONS = { carry: Move, turn: RotateCwSquare, halfTurn: RefreshCw, fit: MoveHorizontal, setAside: Inbox };
  const hasLopsided = $derived(editor.job.pieces.some(isLopsided));
  const hasLengths = $derived(editor.job.pieces.some(({ lengths }) => lengths));
  /** No piece takes both of these, so they share a place, which only a plan with such pieces has. */
  const special = $derived.by((): ('halfTurn' | 'fit')[] => {
    if (hasLopsided && !COMMANDS.fit.can(desk)) return ['halfTurn'];
    return hasLengths ? ['fit'] : [];
  });
  const onPiece = $derived(['carry', 'turn', ...special, 'setAside'] as const);

  function runOnPiece(name: keyof typeof COMMANDS): void {
    COMMANDS[name].run(desk);
    desk.surface?.focus();
  }
</script>

<div role="group" aria-label={words.title} data-keeps-hand>
  <Button
    label={words.undo}
    icon={Undo2}
    look="icon"
    disabled={!editor.canUndo}
    data-repeats
    onclick={() => editor.undo()}
  />
  <Button
    label={words.redo}
    icon={Redo2}
    look="icon"
    disabled={!editor.canRedo}
    data-repeats
    onclick={() => editor.redo()}
  />
  <hr />
  {#each onPiece as name (name)}
    <Button
      label={words[name]}
      icon={ICONS[name]}
      look="icon"
      disabled={!COMMANDS[name].can(desk)}
      data-repeats
      onclick={() => runOnPiece(name)}
    />
  {/each}
  <hr />
  <Button
    label={words.pin}
    icon={Pin}
    look="icon"
    aria-pressed={editor.draft.layouts[desk.layout]?.pinned ?? false}
    disabled={!COMMANDS.pin.can(desk)}
    onclick={() => COMMANDS.pin.run(desk)}
  />
  <Button
    label={words.dropStock(editor.job.kind)}
    icon={Trash2}
    look="icon"
    disabled={!COMMANDS.dropStock.can(desk)}
    onclick={() => COMMANDS.dropStock.run(desk)}
  />
</div>

<style>
  div {
    display: grid;
    align-self: start;
    gap: 2px;
    margin: 0 4px 0 8px;
    padding: 3px;
    border: 1px solid var(--line);
    border-radius: 8px;
    background: var(--panel);
  }
  div :global(button:enabled) {
    color: var(--ink);
  }
  div :global(button[aria-pressed='true']:enabled) {
    background: var(--accent);
    color: var(--on-accent);
  }
  hr {
    margin: 2px 4px;
    border: 0;
    border-top: 1px solid var(--line);
  }
</style>
