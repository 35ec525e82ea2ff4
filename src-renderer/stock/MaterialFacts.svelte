<script lang="ts">
  import { tick } from 'svelte';
  import type { Scale } from '../../src-main/domain/measures/typed-length.ts';
  import { materialProblems, type MaterialField, type MaterialHead } from '../../src-main/domain/records/yard.ts';
  import { useWorkspace } from '../app/workspace.svelte.ts';
  import { format, t } from '../text/index.ts';
  import Button from '../ui/Button.svelte';
  import CellField from '../ui/CellField.svelte';
  import { sideProblem } from '../ui/grid/cell-text.ts';
  import DistanceField from './DistanceField.svelte';

  interface Props {
    material: MaterialHead;
    onchange: (fields: Partial<MaterialHead>) => void;
    onkeydown: (event: KeyboardEvent) => void;
  }

  const { material, onchange, onkeydown }: Props = $props();
  const { settings } = useWorkspace();
  const { own } = t.stock;

  /** Once shown they stay, or emptying the last would take the field from under the cursor. */
  let showsOwn = $state(false);
  let ownFields = $state<HTMLElement>();
  $effect.pre(() => {
    if ([material.trim, material.remnantLength, material.remnantWidth].some((cell) => cell !== '')) showsOwn = true;
  });

  async function showOwn(): Promise<void> {
    showsOwn = true;
    await tick();
    ownFields?.querySelector('input')?.focus();
  }

  const fields: [MaterialField, string][] = $derived([
    ['thickness', t.stock.thickness],
    ['price', t.stock.price(format.measure(material.kind))],
    ['standardLength', t.stock.standard.length],
    ['standardWidth', t.stock.standard.width],
  ]);

  const scaleOf = (field: MaterialField): Scale => (field === 'thickness' ? 'fine' : 'side');

  function problemOf(field: MaterialField, name: string): string | undefined {
    const cause = materialProblems(material).find(({ column }) => column === field)?.cause;
    if (cause !== 'unreadable') return cause && t.grid.missing(name);
    return field === 'price' ? t.stock.badPrice : sideProblem(name, String(material[field]), scaleOf(field));
  }
</script>

{#snippet fact(field: MaterialField, name: string, width: number, usual?: number)}
  <CellField
    label={field === 'price' ? name : t.stock.inUnit(name, format.unitOf(scaleOf(field)))}
    {width}
    placeholder={usual === undefined ? undefined : format.sideCell(usual)}
    holds={field === 'price' ? { pricePer: material.kind } : scaleOf(field)}
    cell={material[field]}
    problem={problemOf(field, name)}
    oncell={(cell) => onchange({ [field]: cell })}
    {onkeydown}
  />
{/snippet}

<div>
  {#each material.kind === 'slab' ? fields : fields.slice(0, -1) as [field, name] (field)}
    {@render fact(field, name, 134)}
  {/each}
  <p class="small muted">{t.stock.standardHelp}</p>
  {#if !showsOwn}<span><Button label={own.show} look="quiet" onclick={showOwn} /></span>{/if}
</div>
{#if showsOwn}
  {@const { trim, minRemnant } = settings.values}
  <div bind:this={ownFields}>
    <DistanceField
      label={own.trim}
      width={134}
      scale="fine"
      cell={material.trim}
      placeholder={format.sideCell(trim, 'fine')}
      oncell={(cell) => onchange({ trim: cell })}
      {onkeydown}
    />
    {@render fact('remnantLength', own.remnantLength, 207, minRemnant?.length)}
    {#if material.kind === 'slab'}{@render fact('remnantWidth', own.remnantWidth, 207, minRemnant?.width)}{/if}
    <p class="small muted">{own.help}</p>
  </div>
{/if}

<style>
  div {
    display: flex;
    gap: 12px;
    padding: 10px 20px 0;
  }
  span {
    margin-top: 20px;
  }
  p {
    display: grid;
    flex: 1;
    align-content: end;
    height: calc(var(--control-height) + 20px);
  }
</style>
