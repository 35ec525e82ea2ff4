<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Tags from '@lucide/svelte/icons/tags';
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import { tick } from 'svelte';
  import { codeKey, countCodes } from '../../src-main/domain/records/bundle.ts';
  import { searchStock, stockTotals } from '../../src-main/domain/records/stock-search.ts';
  import { isBlankStock, nameProblem, type Material, type StockRow } from '../../src-main/domain/records/yard.ts';
  import { useWorkspace } from '../app/workspace.svelte.ts';
  import type { Importer } from '../import/importer.svelte.ts';
  import { copyRows, pasteRows } from '../import/paste-rows.ts';
  import { usePhotos } from '../photos/plan-photos.svelte.ts';
  import { t } from '../text/index.ts';
  import Button from '../ui/Button.svelte';
  import EditorLayout from '../ui/EditorLayout.svelte';
  import Field from '../ui/Field.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import type { GridHandle } from '../ui/grid/columns.ts';
  import { putRow, removeRow } from '../ui/grid/row-edits.ts';
  import Grid from '../ui/grid/Grid.svelte';
  import AssumedUnlimited from './AssumedUnlimited.svelte';
  import BundleDialog from './BundleDialog.svelte';
  import DefectsDialog from './defects/DefectsDialog.svelte';
  import MaterialFacts from './MaterialFacts.svelte';
  import { describeTotals, onHand, stockGrid } from './stock-grid.ts';

  interface Props {
    material: Material;
    importer: Importer;
    onphoto: (row: StockRow) => void;
  }

  const { material, importer, onphoto }: Props = $props();
  const photos = usePhotos();
  const { materials, settings, notices } = useWorkspace();

  let grid = $state<GridHandle>();
  let isAddingBundle = $state(false);
  let defectsOf = $state<string>();

  const kind = $derived(material.kind);
  const codes = $derived(countCodes(materials.list));
  const markings = $derived(photos.markingsOf(material.id));
  const model = $derived(
    stockGrid({
      kind,
      isRepeated: (code) => (codes.get(codeKey(code)) ?? 0) > 1,
      openDefects: ({ id }) => (defectsOf = id),
      photos: { of: ({ id }) => markings(id), open: onphoto },
    }),
  );
  const marked = $derived(material.stock.find(({ id }) => id === defectsOf));
  const totals = $derived(stockTotals(searchStock([material], {}), settings.values.remnantPercent));
  const isNew = $derived(material.stock.every(isBlankStock));
  const problem = $derived(nameProblem(material, materials.list));

  const change = (fields: Partial<Material>): void => materials.change(material.id, fields);

  function toStock({ key }: KeyboardEvent): void {
    if (key === 'Enter') grid?.focus();
  }

  async function addBundle(rows: StockRow[]): Promise<void> {
    isAddingBundle = false;
    change({ stock: [...material.stock, ...rows] });
    // The dialog first hands the focus back to its button.
    await tick();
    materials.show(material.id, rows[0].id, 'length');
  }

  function replaceMarked(rows: StockRow[]): void {
    change({ stock: material.stock.flatMap((row) => (row.id === defectsOf ? rows : row)) });
    defectsOf = undefined;
  }

  function toLabels(): void {
    materials.finders.search.ask({ materialId: material.id });
    materials.finder = 'search';
  }

  function takeFocus(name: HTMLInputElement): void {
    if (materials.focus === null || !grid) return;
    if (materials.focus === 'heading') name.focus();
    // An outline is reached through the row's defects.
    else grid.focus(materials.focus.column === 'outline' ? { ...materials.focus, column: 'defects' } : materials.focus);
    materials.focus = null;
  }
</script>

<EditorLayout>
  {#snippet fields()}
    <Field
      label={t.stock.name}
      width={236}
      problem={problem && !(isNew && problem === 'missing') ? t.stock.nameProblems[problem] : undefined}
      bind:value={() => material.name, (name: string) => change({ name })}
      onkeydown={toStock}
      {@attach takeFocus}
    />
    <div class="kind">
      <span class="small muted" aria-hidden="true">{t.stock.kind}</span>
      <Segmented
        label={t.stock.kind}
        options={t.app.kinds}
        value={material.kind}
        onchange={(kind) => change({ kind })}
      />
    </div>
    {#if material.kind === 'slab'}
      <label class="tick-label">
        <input
          type="checkbox"
          bind:checked={() => material.veined, (veined) => change({ veined })}
          onkeydown={toStock}
        />
        <span class="words">{t.stock.veined} <span class="small muted">{t.stock.veinedHelp}</span></span>
      </label>
    {/if}
  {/snippet}
  <MaterialFacts {material} onchange={change} onkeydown={toStock} />
  <AssumedUnlimited owner={materials.stockOf(material.id)} />
  <Grid
    bind:this={grid}
    title={t.app.kinds[material.kind]}
    summary={isNew ? t.stock.advice[material.kind] : describeTotals(totals) || onHand(material)}
    {model}
    rows={material.stock}
    onedit={(row) => putRow(materials.stockOf(material.id), row)}
    onremove={(index) => removeRow(materials.stockOf(material.id), index, notices)}
    onpaste={(block, at) => pasteRows({ model, owner: materials.stockOf(material.id), notices, importer }, block, at)}
    oncopy={() => copyRows(model, material.stock, notices)}
  />
  {#snippet actions()}
    <Button label={t.app.delete} icon={Trash2} look="quiet" onclick={() => materials.remove(material)} />
    <Button label={t.stock.labels} icon={Tags} look="quiet" disabled={isNew} onclick={toLabels} />
    <Button label={t.stock.bundle.add} icon={Plus} onclick={() => (isAddingBundle = true)} />
  {/snippet}
</EditorLayout>

{#if isAddingBundle}
  <BundleDialog {material} {codes} onadd={addBundle} onclose={() => (isAddingBundle = false)} />
{/if}
{#if marked}
  <DefectsDialog {material} row={marked} onsave={replaceMarked} onclose={() => (defectsOf = undefined)} />
{/if}

<style>
  .kind {
    display: grid;
    align-content: start;
    gap: 3px;
    font-weight: 500;
  }
  .words {
    display: grid;
    line-height: 1.2;
  }
  label {
    height: var(--control-height);
    margin: 20px 0 0 8px;
  }
</style>
