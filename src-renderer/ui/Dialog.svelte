<!-- A modal that is open for as long as it is rendered. A child with `data-autofocus` takes the focus first. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { tick, type Snippet } from 'svelte';
  import { t } from '../text/index.ts';
  import Button from './Button.svelte';

  interface Props {
    title: string;
    /** Asked for by Escape and the corner button. The owner closes the dialog by no longer rendering it. */
    onclose: () => void;
    /** It holds work that closing would lose, so Escape and the corner button ask first. */
    isUnsaved?: boolean;
    /** Offered as an answer to that question. */
    onsave?: () => void;
    children: Snippet;
    actions?: Snippet;
    /** In pixels. */
    width?: number;
  }

  const { title, onclose, isUnsaved = false, onsave, children, actions, width = 480 }: Props = $props();
  const titleId = $props.id();

  let dialog: HTMLDialogElement;
  /** Where the focus was, while the user is asked about unsaved work. */
  let askedFrom = $state.raw<Element | null>(null);
  const isAsking = $derived(askedFrom !== null && isUnsaved);

  function dismiss(): void {
    if (!isUnsaved) return onclose();
    askedFrom ??= document.activeElement;
  }

  async function resume(then?: () => void): Promise<void> {
    const from = askedFrom;
    askedFrom = null;
    await tick();
    if (from instanceof HTMLElement) from.focus();
    then?.();
  }

  function onkeydown(event: KeyboardEvent): void {
    // Keys stop here, so that the shortcuts of the screen behind stay quiet.
    event.stopPropagation();
    if (event.key !== 'Escape' || event.defaultPrevented || event.isComposing || !isUnsaved) return;
    event.preventDefault();
    if (isAsking) void resume();
    else dismiss();
  }

  /** The browser has closed it, as it does on Escape while nothing in it has the focus. */
  function closed(): void {
    if (isUnsaved) dialog.showModal();
    dismiss();
  }

  function open(dialog: HTMLDialogElement): () => void {
    const opener = document.activeElement;
    dialog.showModal();
    dialog.querySelector<HTMLElement>('[data-autofocus]')?.focus();
    return () => {
      // The browser returns the focus only from a dialog that is still in the page.
      if (opener instanceof HTMLElement && document.activeElement === document.body) opener.focus();
    };
  }
</script>

<dialog
  bind:this={dialog}
  aria-labelledby={titleId}
  style:width="{width}px"
  onclose={closed}
  oninput={() => (askedFrom = null)}
  {onkeydown}
  {@attach open}
>
  <h2 id={titleId}>{title}</h2>
  <div class="body">{@render children()}</div>
  {#if isAsking}
    {@const words = t.grid.unsaved}
    <div class="actions question" role="group" aria-label={words.question}>
      <p class="warning-text" role="alert">{words.question}</p>
      <div>
        <Button label={words.discard} onclick={() => onclose()} />
        <Button label={words.resume} onclick={() => resume()} {@attach (button) => button.focus()} />
        {#if onsave}<Button label={words.save} look="primary" onclick={() => resume(onsave)} />{/if}
      </div>
    </div>
  {/if}
  {#if actions}<div class="actions" style:display={isAsking ? 'none' : null}>{@render actions()}</div>{/if}
  <div class="corner"><Button label={t.app.dismiss} icon={X} look="icon" onclick={dismiss} /></div>
</dialog>

<style>
  dialog {
    max-width: calc(100vw - 48px);
    max-height: calc(100vh - 48px);
    padding: 0;
    border: 1px solid var(--line);
    border-radius: 10px;
    background: var(--panel);
    box-shadow: var(--shadow);
    color: inherit;
  }
  dialog[open] {
    display: flex;
    flex-direction: column;
  }
  dialog::backdrop {
    background: rgb(0 0 0 / 45%);
  }
  h2 {
    padding: 18px calc(var(--icon-button, 28px) + 28px) 8px 20px;
    line-height: max(1.4em, var(--icon-button, 28px) - 8px);
    overflow-wrap: anywhere;
  }
  .body {
    display: grid;
    gap: 12px;
    min-height: 0;
    padding: 4px 20px 20px;
    overflow: auto;
  }
  .actions {
    display: flex;
    flex-wrap: wrap;
    justify-content: flex-end;
    gap: 8px;
    padding: 12px 20px;
    border-top: 1px solid var(--line);
  }
  .question {
    align-items: center;
    background: var(--warning-soft);
  }
  .question div {
    display: flex;
    gap: 8px;
  }
  .question p {
    flex: 1 0 auto;
    font-weight: 500;
  }
  .corner {
    position: absolute;
    top: 14px;
    right: 14px;
  }
</style>
