<script lang="ts">
  import DatabaseBackup from '@lucide/svelte/icons/database-backup';
  import type { Backup } from '../../../src-main/domain/records/backups.ts';
  import { useWorkspace } from '../../app/workspace.svelte.ts';
  import { Live } from '../../backend/live.svelte.ts';
  import { describeFailure } from '../../text/describe-failure.ts';
  import { format, t } from '../../text/index.ts';
  import Button from '../../ui/Button.svelte';
  import Callout from '../../ui/Callout.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import BackupTable from './BackupTable.svelte';
  import { Restoration } from './restoration.svelte.ts';
  import RestoreDialog from './RestoreDialog.svelte';

  const workspace = useWorkspace();
  const { backend, saves, notices } = workspace;
  const words = t.backups;

  const stored = new Live(backend, { topics: ['backups'], read: (shop) => shop.get('backups.list', null) });
  const list = $derived(stored.value);
  let isBackingUp = $state(false);
  let restoration = $state.raw<Restoration>();
  let doomed = $state.raw<Backup>();
  let picker: HTMLInputElement;

  async function backUp(): Promise<void> {
    if (isBackingUp) return;
    isBackingUp = true;
    await saves.flush();
    if (await backend.ask('backups.create', null)) notices.inform(words.backedUp);
    await stored.settled();
    isBackingUp = false;
  }

  function restorePicked(): void {
    const file = picker.files?.item(0);
    if (file) restoration = new Restoration(workspace, file);
    // Or picking the same file again would go unheard.
    picker.value = '';
  }

  async function remove(name: string): Promise<void> {
    doomed = undefined;
    await backend.ask('backups.delete', { name });
  }
</script>

<div class="panel">
  <div>
    <div class="bar">
      <Button
        label={isBackingUp ? words.backingUp : words.backUp}
        look="primary"
        aria-busy={isBackingUp}
        onclick={backUp}
      />
      <Button label={words.fromFile} onclick={() => picker.click()} />
      <input type="file" hidden bind:this={picker} onchange={restorePicked} />
    </div>
    {#if list}
      <div class="card framed">
        {#if list.failure}<Callout tone="error" title={words.dailyFailed}>{describeFailure(list.failure)}</Callout>{/if}
        {#if list.backups.length > 0}
          <BackupTable
            backups={list.backups}
            onrestore={({ name }) => (restoration = new Restoration(workspace, name))}
            ondelete={(backup) => (doomed = backup)}
          />
        {:else}
          <EmptyState icon={DatabaseBackup} title={words.none} advice={words.noneAdvice} />
        {/if}
      </div>
    {/if}
  </div>
  <aside>
    {#each Object.values(words.notes) as { title, text } (title)}
      <h2>{title}</h2>
      <p class="muted">{text}</p>
    {/each}
    <h2>{words.folder}</h2>
    <p class="muted">{list?.folder}</p>
  </aside>
</div>

{#if restoration}<RestoreDialog {restoration} onclose={() => (restoration = undefined)} />{/if}
{#if doomed}
  {@const { name, madeAt } = doomed}
  <Dialog title={words.deleteTitle} onclose={() => (doomed = undefined)}>
    <p>{words.deleteWarning(format.moment(madeAt))}</p>
    {#snippet actions()}
      <Button label={words.cancel} data-autofocus onclick={() => (doomed = undefined)} />
      <Button label={words.delete} look="primary" onclick={() => remove(name)} />
    {/snippet}
  </Dialog>
{/if}

<style>
  .panel {
    display: grid;
    grid-template-columns: 1fr minmax(200px, 25%);
    gap: 32px;
    margin-top: 18px;
  }
  .bar {
    display: flex;
    gap: 8px;
    margin-bottom: 12px;
  }
  .card {
    overflow: hidden;
  }
  aside {
    padding-top: 44px;
    overflow-wrap: anywhere;
  }
  h2 {
    font-size: var(--text-body);
  }
  aside p {
    margin: 2px 0 18px;
  }
</style>
