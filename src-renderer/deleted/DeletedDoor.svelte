<!-- The foot of a list, which leads to what was deleted from it. There is none until something has been. -->
<script lang="ts">
  import ArchiveRestore from '@lucide/svelte/icons/archive-restore';
  import type { RecordKind } from '../../src-main/domain/records/deleted.ts';
  import { useWorkspace } from '../app/workspace.svelte.ts';
  import { Live } from '../backend/live.svelte.ts';
  import { t } from '../text/index.ts';
  import Button from '../ui/Button.svelte';
  import DeletedDialog from './DeletedDialog.svelte';

  interface Props {
    what: RecordKind;
    /** It stands among the buttons of an empty screen. */
    isAlone?: boolean;
  }

  const { what, isAlone = false }: Props = $props();
  const { backend } = useWorkspace();
  const deleted = new Live(backend, {
    topics: ['orders', 'stock', 'plans'],
    read: (shop) => shop.get('deleted.search', { what, limit: 1 }),
  });
  let isOpen = $state(false);
</script>

{#if deleted.value?.total}
  <div class={{ foot: !isAlone }}>
    <Button label={t.deleted.titles[what]} icon={ArchiveRestore} look="quiet" onclick={() => (isOpen = true)} />
  </div>
{/if}
{#if isOpen}<DeletedDialog {what} onclose={() => (isOpen = false)} />{/if}

<style>
  .foot {
    margin-top: auto;
    padding: 4px;
    border-top: 1px solid var(--line);
  }
</style>
