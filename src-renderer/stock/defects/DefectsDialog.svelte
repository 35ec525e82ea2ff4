<script lang="ts">
  import { tick, untrack } from 'svelte';
  import { canSplit, splitRow } from '../../../src-main/domain/records/bundle.ts';
  import type { Box } from '../../../src-main/domain/measures/geometry.ts';
  import { isSameValue } from '../../../src-main/domain/records/clash.ts';
  import {
    MAX_DEFECTS,
    stockQuantity,
    type MaterialHead,
    type StockRow,
  } from '../../../src-main/domain/records/yard.ts';
  import { useWorkspace } from '../../app/workspace.svelte.ts';
  import { usePhotos } from '../../photos/plan-photos.svelte.ts';
  import { format, t } from '../../text/index.ts';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import type { CellName, GridHandle } from '../../ui/grid/columns.ts';
  import { putRow } from '../../ui/grid/row-edits.ts';
  import Grid from '../../ui/grid/Grid.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import CornerFields from './CornerFields.svelte';
  import { boxOf, defectGrid, draftFaults, isBlank, type Draft } from './defect-grid.ts';
  import DefectsDrawing, { type Tool } from './DefectsDrawing.svelte';
  import { OutlineDraft } from './outline-draft.svelte.ts';
  import OutlineNote from './OutlineNote.svelte';
  import { pointGrid } from './point-grid.ts';
  import { TrimDraft } from './trim-draft.svelte.ts';
  import TrimFields from './TrimFields.svelte';

  interface Props {
    material: MaterialHead;
    /** Its size can be read. */
    row: StockRow;
    /** Given the row with its defects, outline and trims, or the rows that it was split into. */
    onsave: (rows: StockRow[]) => void;
    onclose: () => void;
  }

  const { material, row, onsave, onclose }: Props = $props();
  const photos = usePhotos();
  const { settings } = useWorkspace();
  const { defects: words, edges } = t.stock;
  /** A roll has no width, so it is drawn as a strip this many times longer than wide. */
  const STRIP = 12;

  const draftsOf = ({ defects }: StockRow): Draft[] => defects.map((box) => ({ ...box, id: crypto.randomUUID() }));

  let typed = $state.raw(untrack(() => draftsOf(row)));
  let chosen = $state<string>();
  /** What the whole row has already may well be meant for all of it. */
  let splits = $state(untrack(() => row.defects.length === 0 && !row.outline));
  let grid = $state<GridHandle>();
  let panel = $state<HTMLElement>();
  const slabOutline = new OutlineDraft(() => row);
  const trim = new TrimDraft(() => ({ material, row, shopTrim: settings.values.trim }));

  const { kind } = $derived(material);
  const outline = $derived(kind === 'slab' ? slabOutline : undefined);
  let tool = $state<Tool>(untrack(firstTool));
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

  const areEdgesChanged = $derived(trim.isChanged || outline?.isChanged === true);
  const areDefectsChanged = $derived.by(() => {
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

  /** The one that shows what the row has, or what is amiss with it. */
  function firstTool(): Tool {
    if (row.defects.length > 0 && !outline?.isForOtherSize) return 'defects';
    if (outline?.outline) return outline.corners ? 'corners' : 'outline';
    return trim.trims ? 'trim' : 'defects';
  }

  /** Opens the tool that has a fault, with the cursor on it. */
  async function show(faulty: Tool, cell?: CellName): Promise<void> {
    tool = faulty;
    await tick();
    if (cell) return grid?.focus(cell);
    (panel?.querySelector<HTMLElement>('[aria-invalid=true]') ?? panel?.querySelector('input'))?.focus();
  }

  async function save(): Promise<void> {
    if (marks.length > MAX_DEFECTS) return show('defects');
    for (const [index, draft] of drafts.entries()) {
      const fault = draftFaults(draft, kind, stone).at(0);
      if (fault) return show('defects', { row: index + 1, column: fault.column });
    }
    if (outline?.hasBadCorner) return show('corners');
    if (outline?.badCell || outline?.problem) return show('outline', outline.badCell);
    if (trim.isBad) return show('trim');
    const marked = {
      ...row,
      defects: marks.map(({ box }) => box),
      ...(outline?.isChanged && { outline: outline.outline }),
      ...(trim.isChanged && { trims: trim.trims }),
    };
    onsave(
      splits && canSplit(row) && (marks.length > 0 || outline?.outline)
        ? splitRow(marked, () => crypto.randomUUID())
        : [marked],
    );
  }
</script>

<Dialog
  title={words.of(row.code.trim(), format.size(kind, stone))}
  width={840}
  {onclose}
  isUnsaved={areDefectsChanged || areEdgesChanged}
  onsave={save}
>
  <div class="tools">
    <Segmented
      label={edges.tool}
      options={outline ? edges.tools : { defects: edges.tools.defects, trim: edges.tools.trim }}
      value={tool}
      onchange={(own: Tool) => (tool = own)}
    />
    <p class={['small', lock ? 'warning-text' : 'muted']}>
      {lock ?? (tool === 'defects' ? words.advice : edges.advice[tool])}
    </p>
  </div>
  <DefectsDrawing
    {stone}
    {marks}
    {chosen}
    {outline}
    {tool}
    usable={trim.usable && (kind === 'slab' ? trim.usable : { ...trim.usable, width: stone.width })}
    photo={kind === 'slab' ? photos.ofRow(material.id, row.id) : null}
    isRoll={kind === 'roll'}
    veined={material.veined}
    readonly={lock !== undefined}
    onchoose={(id) => (chosen = id)}
    onplace={(id, box) => put({ ...box, id })}
  />
  <div class="panel" bind:this={panel}>
    {#if tool === 'trim'}
      <div class="fields"><TrimFields draft={trim} {kind} readonly={lock !== undefined} /></div>
    {:else if outline && tool === 'corners'}
      <div class="fields"><CornerFields draft={outline} readonly={lock !== undefined} /></div>
    {:else if outline && tool === 'outline'}
      <div class="list">
        <Grid
          bind:this={grid}
          title={edges.points}
          summary={edges.summary}
          model={pointGrid(stone, lock)}
          rows={outline.points}
          showKeys={false}
          onedit={(point) => putRow({ get: () => outline.points, set: (points) => outline.setPoints(points) }, point)}
          onenter={({ id }) => outline.choose(id)}
          onremove={(index) => outline.remove(index)}
        />
      </div>
    {:else}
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
    {/if}
    {#if outline && !lock && (tool === 'corners' || tool === 'outline')}
      <OutlineNote draft={outline} byPoints={tool === 'outline'} />
    {/if}
  </div>
  {#snippet actions()}
    {#if stockQuantity(row) > 1}
      {@const { shared, split } = outline?.outline ? edges : words}
      <div class="shared small">
        <p class="warning-text">{shared(stockQuantity(row))}</p>
        {#if canSplit(row)}
          <label class="tick-label">
            <input type="checkbox" bind:checked={splits} />
            {split(stockQuantity(row))}
          </label>
        {/if}
      </div>
    {/if}
    <Button label={lock ? words.close : t.stock.cancel} onclick={onclose} />
    {#if !lock}<Button
        label={tool === 'defects' && !areEdgesChanged ? words.save : edges.save}
        look="primary"
        disabled={marks.length > MAX_DEFECTS}
        onclick={save}
      />{/if}
  {/snippet}
</Dialog>

<style>
  .tools {
    display: flex;
    align-items: center;
    gap: 16px;
    min-height: 36px;
    margin-bottom: -10px;
  }
  /* A fixed height keeps the drawing still under the pointer as rows are added. */
  .panel {
    display: grid;
    grid: minmax(0, 1fr) / minmax(0, 1fr);
    grid-auto-flow: column;
    grid-auto-columns: 210px;
    gap: 20px;
    height: 172px;
    margin-bottom: -8px;
  }
  .fields {
    margin: -3px;
    padding: 3px;
    overflow: auto;
  }
  .list {
    --grid-padding: 0;
    display: flex;
    flex-direction: column;
    margin: -12px 0 -4px;
  }
  .shared {
    flex: 1;
    align-self: center;
  }
</style>
