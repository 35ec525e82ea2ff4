<script lang="ts">
  import type { Scale } from '../../src-main/domain/measures/typed-length.ts';
  import { materialProblems, type MaterialField, type MaterialHead } from '../../src-main/domain/records/yard.ts';
  import { format, t } from '../text/index.ts';
  import CellField from '../ui/CellField.svelte';
  import { sideProblem } from '../ui/grid/cell-text.ts';

  interface Props {
    material: MaterialHead;
    onchange: (fields: Partial<MaterialHead>) => void;
    onkeydown: (event: KeyboardEvent) => void;
  }

  const { material, onchange, onkeydown }: Props = $props();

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

<div>
  {#each material.kind === 'slab' ? fields : fields.slice(0, -1) as [field, name] (field)}
    <CellField
      label={field === 'price' ? name : t.stock.inUnit(name, format.unitOf(scaleOf(field)))}
      width={134}
      holds={field === 'price' ? { pricePer: material.kind } : scaleOf(field)}
      cell={material[field]}
      problem={problemOf(field, name)}
      oncell={(cell) => onchange({ [field]: cell })}
      {onkeydown}
    />
  {/each}
  <p class="small muted">{t.stock.standardHelp}</p>
</div>

<style>
  div {
    display: flex;
    gap: 12px;
    padding: 10px 20px 0;
  }
  p {
    flex: 1;
    margin-top: 27px;
  }
</style>
