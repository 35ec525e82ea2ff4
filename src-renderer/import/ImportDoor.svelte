<!-- Takes a file that is dropped anywhere in the window, unless something took it first, and shows the importer's dialogs. -->
<script lang="ts" module>
  import { guardAgainstDrops, holdsFiles } from './drop-guard.ts';

  guardAgainstDrops();
</script>

<script lang="ts">
  import { useWorkspace } from '../app/workspace.svelte.ts';
  import { t } from '../text/index.ts';
  import Dialog from '../ui/Dialog.svelte';
  import type { Importer } from './importer.svelte.ts';
  import PreviewDialog from './PreviewDialog.svelte';

  const { importer }: { importer: Importer } = $props();
  const { notices } = useWorkspace();
  let isOver = $state(false);

  const isWanted = (event: DragEvent): boolean =>
    holdsFiles(event) && !event.defaultPrevented && !document.querySelector('dialog[open]');

  function ondragover(event: DragEvent): void {
    isOver = isWanted(event);
    if (isOver) event.preventDefault();
  }

  function ondrop(event: DragEvent): void {
    isOver = false;
    if (!isWanted(event)) return;
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length === 1) void importer.openFile(files[0]);
    else notices.warn(t.importing.oneFile);
  }
</script>

<svelte:document {ondragover} {ondrop} ondragleave={({ relatedTarget }) => (isOver &&= relatedTarget !== null)} />

{#if isOver}<div class="drop-zone"><h2>{t.importing.drop[importer.type]}</h2></div>{/if}
{#if importer.opening}
  <Dialog title={t.importing.title(importer.opening.name)} onclose={() => importer.close()}>
    <p role="status">{t.importing.reading}</p>
  </Dialog>
{:else if importer.preview}
  <PreviewDialog {importer} preview={importer.preview} />
{/if}

<style>
  div {
    inset: 12px;
  }
</style>
