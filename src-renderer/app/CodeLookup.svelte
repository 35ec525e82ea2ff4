<script lang="ts">
  import ScanLine from '@lucide/svelte/icons/scan-line';
  import { flushSync } from 'svelte';
  import { t } from '../text/index.ts';
  import { isTextField, placedFocus } from '../ui/focus.ts';
  import { useWorkspace } from './workspace.svelte.ts';

  const { codes } = useWorkspace();
  const words = $derived(t.app.codes);

  let field: HTMLInputElement;
  let typed = $state('');
  let cameFrom: Element | null = null;

  /** Gives the keys back to the screen, where on the Floor they drive the saw's steps. */
  function leaveField(): void {
    typed = '';
    field.blur();
    if (isTextField(cameFrom)) placedFocus.expect();
    if (cameFrom instanceof HTMLElement) cameFrom.focus();
    cameFrom = null;
  }

  function inField(event: KeyboardEvent): void {
    const code = typed.trim();
    if (event.key === 'Escape') leaveField();
    if (code === '' || (event.key !== 'Enter' && event.key !== 'Tab')) return;
    event.preventDefault();
    codes.scanner.ended(event.timeStamp);
    leaveField();
    void codes.find(code);
  }

  function toField(event: KeyboardEvent): void {
    const { key, target, ctrlKey, metaKey, altKey } = event;
    if (!(metaKey || (ctrlKey && !altKey)) || key.toLowerCase() !== 'k') return;
    event.preventDefault();
    flushSync(() => codes.close());
    if (target !== field) cameFrom = document.activeElement;
    placedFocus.choose(field);
    field.focus();
  }
</script>

<svelte:window onkeydowncapture={toField} />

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
</style>
