<!-- The foot of a list, which leads to what was deleted from it. There is none until something has been. -->
<script lang="ts">
  import ArchiveRestore from '@lucide/svelte/icons/archive-restore';
  import { untrack } from 'svelte';
  import type { RecordKind } from '../../src-main/domain/records/deleted.ts';
  import { useWorkspace } from '../app/workspace.svelte.ts';
  import { t } from '../text/index.ts';
  import Button from '../ui/Button.svelte';
  import DeletedDialog from './DeletedDialog.svelte';

  interface Props {
    what: RecordKind;
    /** Any value that changes when a record leaves the list or comes back. */
    listed: unknown;
    /** It stands among the buttons of an empty screen. */
    isAlone?: boolean;
  }

  const { what, listed, isAlone = false }: Props = $props();
  const { backend } = useWorkspace();
  const change = $derived(listed);
  let hasAny = $state(false);
  let isOpen = $state(false);
  let asked = 0;

  async function count(): Promise<void> {
    const turn = ++asked;
    const result = await backend.call('deleted.search', { what, limit: 1 });
    if (result.ok && turn === asked) hasAny = result.value.total > 0;
  }

  function close(): void {
    isOpen = false;
    void count();
  }

  $effect(() => {
    void change;
    if (backend.connection === 'open') untrack(count);
  });
</script>

{#if hasAny}
  <div class={{ foot: !isAlone }}>
    <Button label={t.deleted.titles[what]} icon={ArchiveRestore} look="quiet" onclick={() => (isOpen = true)} />
  </div>
{/if}
{#if isOpen}<DeletedDialog {what} onclose={close} />{/if}

<style>
  .foot {
    margin-top: auto;
    padding: 4px;
    border-top: 1px solid var(--line);
  }
</style>
