<!-- Takes a picture that is dropped on the Stock screen, ahead of the importer, and shows a row's photo dialog. -->
<script lang="ts">
  import { extentOf } from '../../src-main/domain/records/stock-value.ts';
  import type { Material, StockRow } from '../../src-main/domain/records/yard.ts';
  import { useWorkspace } from '../app/workspace.svelte.ts';
  import { holdsFiles } from '../import/drop-guard.ts';
  import { t } from '../text/index.ts';
  import { isPicture } from './file-kind.ts';
  import { PhotoDraft } from './photo-draft.svelte.ts';
  import PhotoDialog from './PhotoDialog.svelte';

  /** The one whose rows are on show. */
  const { material }: { material: Material | undefined } = $props();
  const workspace = useWorkspace();

  let draft = $state.raw<PhotoDraft | null>(null);
  let over = $state.raw<{ row: StockRow; frame: DOMRect } | 'elsewhere' | null>(null);

  const slabs = $derived(material?.kind === 'slab' ? material.stock : []);
  const row = $derived(slabs.find(({ id }) => id === draft?.row.rowId));

  // The slab was cut, or deleted in another window.
  $effect(() => {
    if (draft && !row) draft = null;
  });

  export function open({ id }: StockRow): void {
    if (material) draft = new PhotoDraft(workspace, { materialId: material.id, rowId: id });
  }

  function slabUnder({ target }: DragEvent): { row: StockRow; frame: DOMRect } | undefined {
    const line = target instanceof Element ? target.closest('tbody tr') : null;
    // The heading is row 1.
    const row: StockRow | undefined = slabs[Number(line?.ariaRowIndex) - 2];
    return line && row && extentOf('slab', row) !== null ? { row, frame: line.getBoundingClientRect() } : undefined;
  }

  /** Marks the event as handled if it is ours. Until the drop, a file shows its type but not its name. */
  function claim(event: DragEvent, files: Iterable<DataTransferItem | File> = []): boolean {
    const isOurs = draft !== null || ([...files].some(isPicture) && !document.querySelector('dialog[open]'));
    if (!isOurs || !holdsFiles(event)) return false;
    event.preventDefault();
    return true;
  }

  function ondragovercapture(event: DragEvent): void {
    over = claim(event, event.dataTransfer?.items) && !draft ? (slabUnder(event) ?? 'elsewhere') : null;
  }

  function ondropcapture(event: DragEvent): void {
    over = null;
    const files = [...(event.dataTransfer?.files ?? [])];
    if (!claim(event, files)) return;
    if (files.length !== 1) return warn(t.photos.onePhoto);
    const slab = draft ? undefined : slabUnder(event);
    if (slab) open(slab.row);
    if (draft) void draft.take(files[0]);
    else warn(t.photos.needsRow);
  }

  function warn(text: string): void {
    if (draft) draft.problem = text;
    else workspace.notices.warn(text);
  }
</script>

<svelte:document
  {ondragovercapture}
  {ondropcapture}
  ondragleave={({ relatedTarget }) => relatedTarget === null && (over = null)}
/>

{#if over === 'elsewhere'}
  <div class="drop-zone advice">{t.photos.drop}</div>
{:else if over}
  {@const { x, y, width, height } = over.frame}
  <div class="drop-zone" style:left="{x}px" style:top="{y}px" style:width="{width}px" style:height="{height}px">
    {t.photos.dropOn(over.row.code.trim())}
  </div>
{/if}
{#if draft && row}<PhotoDialog {draft} {row} onclose={() => (draft = null)} />{/if}

<style>
  .advice {
    bottom: 24px;
    left: 50%;
    padding: 12px 24px;
    translate: -50%;
  }
</style>
