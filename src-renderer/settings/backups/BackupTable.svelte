<script lang="ts">
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import { SvelteSet } from 'svelte/reactivity';
  import type { Backup } from '../../../src-main/domain/records/backups.ts';
  import { useWorkspace } from '../../app/workspace.svelte.ts';
  import { format, t } from '../../text/index.ts';
  import Button from '../../ui/Button.svelte';

  interface Props {
    backups: Backup[];
    onrestore: (backup: Backup) => void;
    ondelete: (backup: Backup) => void;
  }

  const { backups, onrestore, ondelete }: Props = $props();
  const { backend, notices } = useWorkspace();
  const words = t.backups;
  const saving = new SvelteSet<string>();

  async function saveCopy({ name }: Backup): Promise<void> {
    if (saving.has(name)) return;
    saving.add(name);
    // Saving says only whether the user has the file. Its first part says what it lacks.
    const first = await backend.ask('backups.file', { name });
    const isSaved = first && (await backend.save('backups.file', { name }));
    if (isSaved && first.missingPhotos) notices.warn(words.missingPhotos(first.missingPhotos));
    saving.delete(name);
  }
</script>

<table aria-label={words.title}>
  <thead>
    <tr class="small muted">
      <th>{words.columns.made}</th>
      <th>{words.columns.kind}</th>
      <th class="size">{words.columns.size}</th>
      <th><span class="unseen">{words.columns.actions}</span></th>
    </tr>
  </thead>
  <tbody>
    {#each backups as backup (backup.name)}
      {@const isSaving = saving.has(backup.name)}
      <tr>
        <th scope="row" class="figures">{format.moment(backup.madeAt)}</th>
        <td>{words.kinds[backup.kind]}</td>
        <td class="size figures muted">{words.size(backup.bytes)}</td>
        <td>
          <div class="actions">
            <!-- An unreadable database is whole only with the log beside it. -->
            {#if backup.kind !== 'unreadable'}
              <Button
                label={isSaving ? words.saving : words.saveCopy}
                look="quiet"
                aria-busy={isSaving}
                onclick={() => saveCopy(backup)}
              />
            {/if}
            <Button label={words.restore} look="quiet" onclick={() => onrestore(backup)} />
            <Button label={words.delete} icon={Trash2} look="icon" onclick={() => ondelete(backup)} />
          </div>
        </td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table {
    width: 100%;
    border-collapse: collapse;
  }
  th,
  td {
    padding: 4px 8px 4px 16px;
    text-align: start;
  }
  th {
    font-weight: 500;
    white-space: nowrap;
  }
  thead th {
    position: relative;
    padding-block: 8px;
  }
  tbody tr {
    border-top: 1px solid var(--line);
  }
  .size {
    text-align: end;
    white-space: nowrap;
  }
  .actions {
    display: flex;
    align-items: center;
    justify-content: flex-end;
  }
</style>
