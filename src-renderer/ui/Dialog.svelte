<!-- A modal that is open for as long as it is rendered. A child with `data-autofocus` takes the focus first. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import { t } from '../text/index.ts';
  import Button from './Button.svelte';

  interface Props {
    title: string;
    /** Asked for by Escape and the corner button. The owner closes the dialog by no longer rendering it. */
    onclose: () => void;
    children: Snippet;
    actions?: Snippet;
    /** In pixels. */
    width?: number;
  }

  const { title, onclose, children, actions, width = 480 }: Props = $props();
  const titleId = $props.id();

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

<!-- Keys stop here, so that the shortcuts of the screen behind stay quiet. -->
<dialog
  aria-labelledby={titleId}
  style:width="{width}px"
  onclose={() => onclose()}
  onkeydown={(event) => event.stopPropagation()}
  {@attach open}
>
  <h2 id={titleId}>{title}</h2>
  <div class="body">{@render children()}</div>
  {#if actions}<div class="actions">{@render actions()}</div>{/if}
  <div class="corner"><Button label={t.app.dismiss} icon={X} look="icon" onclick={() => onclose()} /></div>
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
  .corner {
    position: absolute;
    top: 14px;
    right: 14px;
  }
</style>
