<script lang="ts">
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import { isBlankStock, nameProblem, type Material } from '../../src-main/domain/yard.ts';
  import { useWorkspace } from '../app/workspace.svelte.ts';
  import { t } from '../text/index.ts';
  import Button from '../ui/Button.svelte';
  import EditorLayout from '../ui/EditorLayout.svelte';
  import Field from '../ui/Field.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import type { SheetHandle } from '../ui/sheet/columns.ts';
  import { removeRow } from '../ui/sheet/remove-row.ts';
  import Sheet from '../ui/sheet/Sheet.svelte';
  import { onHand, stockSheet } from './stock-sheet.ts';

  const { material }: { material: Material } = $props();
  const { materials, orders, saves, notices } = useWorkspace();

  let sheet = $state<SheetHandle>();
  const model = $derived(stockSheet(material.kind));
  const isNew = $derived(material.stock.every(isBlankStock));
  const problem = $derived(nameProblem(material, materials.list));

  function change(fields: Partial<Material>): void {
    materials.save(Object.assign(material, fields));
  }

  /** The kind decides whether a piece needs a width, so the orders' problems are counted again. */
  async function changeKind(kind: Material['kind']): Promise<void> {
    change({ kind });
    if (await saves.flush()) await orders.load();
  }

  function removeStock(index: number): void {
    // Undo may come after another material has been opened.
    const owner = material;
    removeRow(owner.stock, index, () => materials.save(owner), notices);
  }

  function takeFocus(name: HTMLInputElement): void {
    if (materials.focus === null || !sheet) return;
    if (materials.focus === 'heading') name.focus();
    else sheet.focus(materials.focus);
    materials.focus = null;
  }
</script>

<EditorLayout>
  {#snippet fields()}
    <Field
      label={t.stock.name}
      width={300}
      problem={problem && !(isNew && problem === 'missing') ? t.stock.nameProblems[problem] : undefined}
      bind:value={() => material.name, (name: string) => change({ name })}
      onkeydown={({ key }) => key === 'Enter' && sheet?.focus()}
      {@attach takeFocus}
    />
    <div class="kind">
      <span class="small muted" aria-hidden="true">{t.stock.kind}</span>
      <Segmented label={t.stock.kind} options={t.app.kinds} value={material.kind} onchange={changeKind} />
    </div>
    {#if material.kind === 'slab'}
      <label>
        <input type="checkbox" bind:checked={() => material.veined, (veined) => change({ veined })} />
        {t.stock.veined}
        <span class="small muted">{t.stock.veinedHelp}</span>
      </label>
    {/if}
  {/snippet}
  <Sheet
    bind:this={sheet}
    title={t.app.kinds[material.kind]}
    summary={isNew ? t.stock.advice[material.kind] : onHand(material)}
    {model}
    rows={material.stock}
    onadd={(row) => material.stock.push(row)}
    onedit={() => materials.save(material)}
    onremove={removeStock}
  />
  <p class="small muted">{t.stock.help}</p>
  {#snippet actions()}
    <Button label={t.app.delete} icon={Trash2} look="quiet" onclick={() => materials.remove(material)} />
  {/snippet}
</EditorLayout>

<style>
  .kind {
    display: grid;
    align-content: start;
    gap: 3px;
    font-weight: 500;
  }
  label {
    display: flex;
    align-items: center;
    gap: 7px;
    height: var(--control-height);
    margin: 20px 0 0 8px;
  }
  p {
    max-width: 720px;
    padding: 0 20px 16px;
  }
</style>
