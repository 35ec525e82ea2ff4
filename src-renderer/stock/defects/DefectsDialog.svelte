<script lang="ts">
  import { untrack } from 'svelte';
  import { canSplit, splitRow } from '../../../src-main/domain/records/bundle.ts';
  import type { Box } from '../../../src-main/domain/measures/geometry.ts';
  import { isSameValue } from '../../../src-main/domain/records/clash.ts';
  import {
    MAX_DEFECTS,
    stockQuantity,
    type MaterialHead,
    type StockRow,
  } from '../../../src-main/domain/records/yard.ts';
  import { usePhotos } from '../../photos/plan-photos.svelte.ts';
  import { format, t } from '../../text/index.ts';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import type { GridHandle } from '../../ui/grid/columns.ts';
  import { putRow } from '../../ui/grid/row-edits.ts';
  import Grid from '../../ui/grid/Grid.svelte';
  import { boxOf, defectGrid, draftFaults, isBlank, type Draft } from './defect-grid.ts';
  import DefectsDrawing from './DefectsDrawing.svelte';

  interface Props {
    material: MaterialHead;
    /** Its size can be read. */
    row: StockRow;
    /** Given the row with its defects, or the rows that it was split into. */
    onsave: (rows: StockRow[]) => void;
    onclose: () => void;
  }

  const { material, row, onsave, onclose }: Props = $props();
  const photos = usePhotos();
  const words = t.stock.defects;
  /** A roll has no width, so it is drawn as a strip this many times longer than wide. */
  const STRIP = 12;

  const draftsOf = ({ defects }: StockRow): Draft[] => defects.map((box) => ({ ...box, id: crypto.randomUUID() }));

  let typed = $state.raw(untrack(() => draftsOf(row)));
  let chosen = $state<string>();
  /** Defects that the whole row has already may well be meant for all of it. */
  let splits = $state(untrack(() => row.defects.length === 0));
  let grid = $state<GridHandle>();

  const { kind } = $derived(material);
  const length = $derived(Number(row.length));
  const stone = $derived({ length, width: kind === 'slab' ? Number(row.width) : Math.ceil(length / STRIP) });
  const lock = $derived(row.reserved > 0 ? t.stock.locked : undefined);
  const drafts = $derived(lock ? draftsOf(row) : typed);
  const marks = $derived(
    drafts.flatMap((draft, index) => {
      const box = boxOf(draft, kind, stone);
      return box ? { id: draft.id, number: index + 1, box } : [];
    }),
  );

  const isChanged = $derived.by(() => {
    const boxes = drafts
      .filter((draft) => !isBlank(draft, kind))
      .map(({ x, y, length, width }) => ({ x, y, length, width }));
    return !isSameValue(boxes, row.defects);
  });

  /** Saving replaces the row's defects, so those that another window marks or removes meanwhile are taken in. */
  let seen = untrack(() => row.defects);
  $effect(() => {
    const [before, now] = [seen, row.defects];
    const isIn = (boxes: Box[], { x, y, length, width }: Omit<Draft, 'id'>): boolean =>
      boxes.some((box) => isSameValue(box, { x, y, length, width }));
    if (isSameValue(before, now)) return;
    seen = now;
    const kept = untrack(() => typed).filter((draft) => isIn(now, draft) || !isIn(before, draft));
    typed = [...kept, ...draftsOf(row).filter((draft) => !isIn(before, draft))];
  });

  const put = (draft: Draft): void => putRow({ get: () => typed, set: (rows) => (typed = rows) }, draft);

  function save(): void {
    if (marks.length > MAX_DEFECTS) return;
    for (const [index, draft] of drafts.entries()) {
      const fault = draftFaults(draft, kind, stone).at(0);
      if (fault) return grid?.focus({ row: index + 1, column: fault.column });
    }
    const marked = { ...row, defects: marks.map(({ box }) => box) };
    onsave(splits && canSplit(row) && marks.length > 0 ? splitRow(marked, () => crypto.randomUUID()) : [marked]);
  }
</script>

<Dialog
  title={words.of(row.code.trim(), format.size(kind, stone))}
  width={760}
  {onclose}
  isUnsaved={isChanged}
  onsave={save}
>
  <p class={lock ? 'warning-text' : 'muted'}>{lock ?? words.advice}</p>
  <DefectsDrawing
    {stone}
    {marks}
    {chosen}
    photo={kind === 'slab' ? photos.ofRow(material.id, row.id) : null}
    isRoll={kind === 'roll'}
    veined={material.veined}
    readonly={lock !== undefined}
    onchoose={(id) => (chosen = id)}
    onplace={(id, box) => put({ ...box, id })}
  />
  <div class="list">
    <Grid
      bind:this={grid}
      title={words.title}
      summary={marks.length > MAX_DEFECTS ? words.tooMany(MAX_DEFECTS) : words.summary}
      model={defectGrid(kind, stone, lock)}
      rows={drafts}
      showKeys={false}
      onedit={put}
      onenter={({ id }) => (chosen = id)}
      onremove={(index) => (typed = typed.toSpliced(index, 1))}
    />
  </div>
  {#snippet actions()}
    {#if stockQuantity(row) > 1}
      <div class="shared small">
        <p class="warning-text">{words.shared(stockQuantity(row))}</p>
        {#if canSplit(row)}
          <label class="tick-label">
            <input type="checkbox" bind:checked={splits} />
            {words.split(stockQuantity(row))}
          </label>
        {/if}
      </div>
    {/if}
    <Button label={lock ? words.close : t.stock.cancel} onclick={onclose} />
    {#if !lock}<Button label={words.save} look="primary" disabled={marks.length > MAX_DEFECTS} onclick={save} />{/if}
  {/snippet}
</Dialog>

<style>
  /* A fixed height keeps the drawing still under the pointer as rows are added. */
  .list {
    --grid-padding: 0;
    display: flex;
    flex-direction: column;
    height: 188px;
    margin: -12px 0;
  }
  .shared {
    flex: 1;
    align-self: center;
  }
</style>
