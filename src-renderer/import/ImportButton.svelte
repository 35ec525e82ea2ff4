<script lang="ts">
  import FileInput from '@lucide/svelte/icons/file-input';
  import { t } from '../text/index.ts';
  import Button from '../ui/Button.svelte';
  import type { Importer } from './importer.svelte.ts';

  /** `bar` makes it a row of a side list, with a word on dropping. */
  const { importer, bar = false }: { importer: Importer; bar?: boolean } = $props();
  let chooser = $state<HTMLInputElement>();

  function take(input: HTMLInputElement): void {
    const file = input.files?.item(0);
    // Or choosing the same file again would be no change.
    input.value = '';
    if (file) void importer.openFile(file);
  }
</script>

<div class={{ bar }}>
  <Button label={t.importing.button} icon={FileInput} title={t.importing.formats} onclick={() => chooser?.click()} />
  {#if bar}<span class="small muted">{t.importing.orDrop}</span>{/if}
  <input
    bind:this={chooser}
    type="file"
    accept=".csv,.tsv,.txt,.xlsx,.xlsm,.ods,.xls"
    hidden
    onchange={({ currentTarget }) => take(currentTarget)}
  />
</div>

<style>
  .bar {
    display: flex;
    align-items: center;
    gap: 10px;
    padding: 8px 16px;
    border-bottom: 1px solid var(--line);
  }
</style>
