<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import Undo2 from '@lucide/svelte/icons/undo-2';
  import X from '@lucide/svelte/icons/x';
  import { t } from '../text/index.ts';
  import Button from './Button.svelte';
  import type { Notices } from './notices.svelte.ts';

  const { notices }: { notices: Notices } = $props();

  /** Once the user has typed again, Ctrl+Z belongs to the field and no longer to these notices. */
  let typedAfter = 0;

  function undoByKey(event: KeyboardEvent): void {
    if (event.key !== 'z' || !(event.ctrlKey || event.metaKey)) return;
    const notice = notices.list.findLast(({ id, undo }) => undo && id > typedAfter);
    if (!notice) return;
    event.preventDefault();
    notices.undo(notice);
  }
</script>

<svelte:window onkeydown={undoByKey} oninput={() => (typedAfter = notices.list.at(-1)?.id ?? typedAfter)} />

<div class="stack" aria-live="polite">
  {#each notices.list as notice (notice.id)}
    <div class={['notice', notice.tone]} role={notice.tone === 'error' ? 'alert' : undefined}>
      {#if notice.tone === 'error'}<CircleAlert size={16} aria-hidden="true" />{/if}
      <p>{notice.text}</p>
      {#if notice.undo}
        <Button label={t.app.undo} icon={Undo2} title={t.app.undoKey} onclick={() => notices.undo(notice)} />
      {/if}
      <Button label={t.app.dismiss} icon={X} look="icon" onclick={() => notices.dismiss(notice.id)} />
    </div>
  {/each}
</div>

<style>
  .stack {
    position: fixed;
    z-index: 10;
    right: 16px;
    bottom: 16px;
    display: grid;
    justify-items: end;
    gap: 8px;
  }
  .notice {
    display: flex;
    align-items: center;
    gap: 10px;
    max-width: 560px;
    padding: 8px 8px 8px 14px;
    border: 1px solid var(--line-strong);
    border-radius: 8px;
    background: var(--panel);
    box-shadow: var(--shadow);
    overflow-wrap: anywhere;
  }
  .error {
    border-color: var(--danger);
    color: var(--danger);
  }
</style>
