<script lang="ts">
  import ScanLine from '@lucide/svelte/icons/scan-line';
  import { flushSync } from 'svelte';
  import type { CodeMatch } from '../../src-main/shop/api.ts';
  import { t } from '../text/index.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import CodeMatchCard from './CodeMatchCard.svelte';
  import { Scanner } from './scanner.ts';
  import { useWorkspace } from './workspace.svelte.ts';

  const workspace = useWorkspace();
  const words = $derived(t.app.codes);
  const scanner = new Scanner();

  let field: HTMLInputElement;
  let typed = $state('');
  let found = $state.raw<{ code: string; matches: CodeMatch[] }>();
  let cameFrom: Element | null = null;
  let asked = 0;

  async function find(code: string): Promise<void> {
    const turn = ++asked;
    await workspace.saves.flush();
    const matches = await workspace.backend.ask('codes.find', { code });
    if (matches && turn === asked) found = { code, matches };
  }

  function close(): void {
    asked++;
    found = undefined;
  }

  /** Gives the keys back to the screen, where on the Floor they drive the saw's steps. */
  function leaveField(): void {
    typed = '';
    field.blur();
    if (cameFrom instanceof HTMLElement) cameFrom.focus();
    cameFrom = null;
  }

  function inField(event: KeyboardEvent): void {
    const code = typed.trim();
    if (event.key === 'Escape') leaveField();
    if (code === '' || (event.key !== 'Enter' && event.key !== 'Tab')) return;
    event.preventDefault();
    scanner.ended(event.timeStamp);
    leaveField();
    void find(code);
  }

  function anywhere(event: KeyboardEvent): void {
    const { key, target, timeStamp, repeat } = event;
    // AltGr, which some layouts need for a mark in a code, comes as Ctrl and Alt together.
    if (event.metaKey || (event.ctrlKey && !event.altKey)) {
      if (key.toLowerCase() !== 'k') return;
      event.preventDefault();
      flushSync(close);
      if (target !== field) cameFrom = document.activeElement;
      field.focus();
    } else if (!repeat && !(target instanceof Element && target.closest('input, select, textarea'))) {
      const { taken, code } = scanner.hear(key, timeStamp);
      if (!taken) return;
      event.preventDefault();
      event.stopImmediatePropagation();
      if (code) void find(code);
    }
  }
</script>

<svelte:window onkeydowncapture={anywhere} />

<label>
  <ScanLine size={15} aria-hidden="true" />
  <input
    bind:this={field}
    bind:value={typed}
    class="control"
    aria-label={words.find}
    aria-keyshortcuts="Control+K Meta+K"
    placeholder={words.placeholder}
    maxlength="200"
    autocomplete="off"
    spellcheck="false"
    onkeydown={inField}
  />
</label>

{#if found}
  {@const { code, matches } = found}
  {@const isOnFloor = workspace.screen === 'floor'}
  <div class={{ 'from-afar': isOnFloor }}>
    <Dialog title={words.title(code)} width={isOnFloor ? 780 : 520} onclose={close}>
      {#each matches as match, index (index)}
        <CodeMatchCard {match} onchange={() => found && find(found.code)} onleave={close} />
      {:else}
        <p>{words.unknown}</p>
      {/each}
      {#snippet actions()}<Button label={words.close} data-autofocus onclick={close} />{/snippet}
    </Dialog>
  </div>
{/if}

<style>
  label {
    position: relative;
    display: flex;
    flex: 0 1 200px;
    align-items: center;
    min-width: 110px;
    color: var(--muted);
  }
  label > :global(svg) {
    position: absolute;
    left: 9px;
  }
  input {
    height: 30px;
    padding-left: 30px;
    color: var(--ink);
  }
  div {
    display: contents;
  }
</style>
