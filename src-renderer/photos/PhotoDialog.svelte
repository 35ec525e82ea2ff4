<script lang="ts">
  import Camera from '@lucide/svelte/icons/camera';
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
  import RotateCw from '@lucide/svelte/icons/rotate-cw';
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import { cornerFault, PHOTO_SIDE, shapeDoubt, turned } from '../../src-main/domain/records/photo.ts';
  import { stockQuantity, type StockRow } from '../../src-main/domain/records/yard.ts';
  import { format, t } from '../text/index.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import CornerMarker from './CornerMarker.svelte';
  import type { PhotoDraft } from './photo-draft.svelte.ts';
  import StraightResult from './StraightResult.svelte';

  /** The row's size can be read. */
  const { draft, row, onclose }: { draft: PhotoDraft; row: StockRow; onclose: () => void } = $props();

  let chooser: HTMLInputElement;
  let marker = $state<CornerMarker>();

  const words = $derived(t.photos);
  const { picture, corners, busy } = $derived(draft);
  const code = $derived(row.code.trim());
  const stone = $derived({ length: Number(row.length), width: Number(row.width) });
  const fault = $derived(cornerFault(corners));
  const doubt = $derived(fault ? null : shapeDoubt(corners, stone));

  $effect(() => {
    if (picture) marker?.focus();
  });

  function take(): void {
    const file = chooser.files?.item(0);
    // Or choosing the same file again would be no change.
    chooser.value = '';
    if (file) void draft.take(file);
  }

  async function finish(action: 'save' | 'remove'): Promise<void> {
    if (!busy && (await draft[action](code))) onclose();
  }
</script>

<Dialog title={words.of(code, format.size('slab', stone))} width={1160} {onclose}>
  <div class="work" aria-busy={busy}>
    {#if picture}
      <CornerMarker bind:this={marker} bind:corners={draft.corners} photo={picture.bitmap} isFaulty={fault !== null} />
      <aside>
        <StraightResult photo={picture.bitmap} corners={fault ? null : corners} {stone} />
        <div class="turns">
          <Button
            label={words.turnLeft}
            icon={RotateCcw}
            data-repeats
            onclick={() => (draft.corners = turned(corners, -1))}
          />
          <Button
            label={words.turnRight}
            icon={RotateCw}
            data-repeats
            onclick={() => (draft.corners = turned(corners, 1))}
          />
        </div>
        <div class="notes" aria-live="polite">
          {#if draft.problem}<p class="error" role="alert">{draft.problem}</p>{/if}
          {#if fault}<p class="error">{words.faults[fault]}</p>{/if}
          {#if doubt}<p class="warning">{words.doubts[doubt]}</p>{/if}
          {#if stockQuantity(row) > 1}<p class="warning">{words.shared(stockQuantity(row))}</p>{/if}
        </div>
        <p class="muted">{words.advice} {words.keys}</p>
        {#if row.reserved > 0}<p class="muted">{words.released}</p>{/if}
      </aside>
    {:else}
      <div class="empty">
        <EmptyState icon={Camera} {...words.empty}>
          <Button label={words.choose} look="primary" data-autofocus onclick={() => chooser.click()} />
        </EmptyState>
        {#if draft.problem && !busy}<p class="error" role="alert">{draft.problem}</p>{/if}
        <p class="small muted" role="status">{busy ? words.reading : words.formats(PHOTO_SIDE)}</p>
      </div>
    {/if}
  </div>
  <!-- HEIC is offered so that it is refused with advice, and not just missing from the folder. -->
  <input bind:this={chooser} type="file" accept="image/*,.heic,.heif" hidden onchange={take} />
  {#snippet actions()}
    <div class="others">
      {#if picture}<Button label={words.replace} icon={Camera} onclick={() => chooser.click()} />{/if}
      {#if draft.stored}<Button label={words.remove} icon={Trash2} look="quiet" onclick={() => finish('remove')} />{/if}
    </div>
    <Button label={t.stock.cancel} onclick={onclose} />
    <Button
      label={words.save}
      look="primary"
      disabled={!picture || fault !== null}
      aria-busy={busy}
      onclick={() => finish('save')}
    />
  {/snippet}
</Dialog>

<style>
  .work {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) 344px;
    gap: 20px;
    height: clamp(300px, 100vh - 190px, 720px);
  }
  aside,
  .notes,
  .empty {
    display: flex;
    flex-direction: column;
    gap: 8px;
  }
  aside {
    padding-top: 2px;
    overflow: hidden auto;
  }
  .empty {
    grid-column: 1 / -1;
    align-items: center;
    padding: 16px;
    border: 2px dashed var(--line-strong);
    border-radius: 12px;
  }
  .turns,
  .others {
    display: flex;
    gap: 8px;
  }
  .turns {
    justify-content: center;
  }
  .others {
    flex: 1;
  }
  .error,
  .warning {
    max-width: 640px;
    padding: 7px 10px;
    border-radius: var(--radius);
    overflow-wrap: anywhere;
  }
  .error {
    background: var(--danger-soft);
    color: var(--danger);
  }
  .warning {
    background: var(--warning-soft);
    color: var(--warning);
  }
</style>
