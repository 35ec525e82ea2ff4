<script lang="ts">
  import { untrack } from 'svelte';
  import { sum } from '../../src-main/domain/lists.ts';
  import { t } from '../text/index.ts';
  import Button from '../ui/Button.svelte';
  import Callout from '../ui/Callout.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import BadCells from './BadCells.svelte';
  import type { Importer } from './importer.svelte.ts';
  import ListNotes from './ListNotes.svelte';
  import ListOptions from './ListOptions.svelte';
  import ListQuestions from './ListQuestions.svelte';
  import MaterialChoices from './MaterialChoices.svelte';
  import type { Preview } from './preview.svelte.ts';
  import RowCautions from './RowCautions.svelte';
  import SheetTabs from './SheetTabs.svelte';
  import SheetView from './SheetView.svelte';

  const { importer, preview }: { importer: Importer; preview: Preview } = $props();
  const words = t.importing;
  const { list, source, obstacle, cautions } = $derived(preview);
  let isTouched = $state(false);
  let sheet = $state(untrack(() => list.usedSheets.at(0) ?? 0));

  function pasteAnyway(): void {
    source.paste?.pasteAnyway();
    importer.close();
  }
</script>

<Dialog
  title={source.paste ? words.pastedTitle : words.title(source.fileName)}
  width={1300}
  isUnsaved={isTouched}
  onclose={() => importer.close()}
>
  {#if importer.failure}<Callout tone="error" title={words.failed}>{importer.failure}</Callout>{/if}
  <div class="panes" inert={importer.isSaving} oninput={() => (isTouched = true)}>
    <!-- It shows on the right but comes first, or Tab would reach it only after every cell of the file. -->
    <aside tabindex="-1" data-autofocus={obstacle === undefined ? undefined : true}>
      <ListQuestions {list} />
      <BadCells {list} />
      <RowCautions {preview} />
      <ListNotes {preview} />
      <MaterialChoices {preview} />
    </aside>
    <div class="cells">
      {#if source.paste}<p class="muted">{words.paste.doubts[source.paste.doubt]}</p>{/if}
      <ListOptions {preview} {sheet} />
      {#if list.sheets.length > 1}<SheetTabs {list} bind:shown={sheet} />{/if}
      {#key sheet}<SheetView {list} {sheet} {cautions} />{/key}
    </div>
  </div>
  {#snippet actions()}
    <p role="status" class={{ 'warning-text': obstacle ?? cautions.length > 0 }}>
      {obstacle ??
        words.ready(
          list.reading.rows.length,
          sum(preview.pieces, ({ quantity }) => quantity),
        )}
      {#if !obstacle && cautions.length > 0}{words.cautions.count[list.type](cautions.length)}{/if}
    </p>
    <Button label={words.cancel} look="quiet" disabled={importer.isSaving} onclick={() => importer.close()} />
    {#if source.paste}<Button label={words.paste.anyway} disabled={importer.isSaving} onclick={pasteAnyway} />{/if}
    <Button
      label={words.button}
      look="primary"
      disabled={obstacle !== undefined}
      aria-busy={importer.isSaving}
      data-autofocus
      onclick={() => importer.apply()}
    />
  {/snippet}
</Dialog>

<style>
  .panes {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) 320px;
    gap: 20px;
    height: calc(100vh - 190px);
  }
  .cells,
  aside {
    display: flex;
    flex-direction: column;
    gap: 10px;
  }
  aside {
    position: relative;
    order: 1;
    outline: none;
    gap: 16px;
    padding-right: 6px;
    overflow-y: auto;
    overflow-wrap: anywhere;
  }
  aside :global(:is(section, ul, li)) {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 6px;
  }
  [role='status'] {
    flex: 1;
    align-self: center;
  }
</style>
