<script lang="ts">
  import type { Cell } from '../../src-main/domain/records/cell.ts';
  import { distinct } from '../../src-main/domain/lists.ts';
  import { valuesInUse, type StockQuery } from '../../src-main/domain/records/stock-search.ts';
  import { useWorkspace } from '../app/workspace.svelte.ts';
  import { format, read, t } from '../text/index.ts';
  import CellField from '../ui/CellField.svelte';
  import Field from '../ui/Field.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import { sideProblem } from '../ui/grid/cell-text.ts';
  import type { FinderName } from './finder.svelte.ts';

  const { name }: { name: FinderName } = $props();
  const { materials: yard } = useWorkspace();
  const finder = $derived(yard.finders[name]);
  const isFit = $derived(name === 'fit');
  const materials = $derived(yard.list);
  const words = t.stock.find;

  /** A whole size may be typed in either field. */
  function type(side: 'length' | 'width', cell: Cell): void {
    const both = typeof cell === 'string' && read.sizeCells(cell);
    if (both) [finder.length, finder.width] = both;
    else finder[side] = cell;
  }

  const narrow = (changes: StockQuery): void => void Object.assign(finder.query, changes);
  const orAny = <Value,>(options: [Value, string][]): [Value | undefined, string][] => [
    [undefined, words.any],
    ...options,
  ];

  /** Those of the chosen material, and the chosen one even if nothing has it any more. */
  function valuesOf(field: 'lot' | 'location'): [string, string][] {
    const { materialId, [field]: chosen } = finder.query;
    const inUse = valuesInUse(
      materials.filter(({ id }) => id === (materialId ?? id)),
      field,
    );
    return distinct(chosen === undefined ? inUse : [...inUse, chosen]).map((value) => [value, value]);
  }
</script>

<search>
  {#if isFit}
    <div>
      {#each ['length', 'width'] as const as side (side)}
        {@const cell = finder[side]}
        <CellField
          label={t.stock.inUnit(words.piece[side], format.unit)}
          width={134}
          holds="side"
          {cell}
          problem={typeof cell === 'string' && cell !== '' ? sideProblem(words.piece[side], cell) : undefined}
          oncell={(typed) => type(side, typed)}
        />
      {/each}
      <SelectField
        label={words.vein}
        width={190}
        options={[
          [undefined, words.veins.material],
          [true, words.veins.follow],
          [false, words.veins.turn],
        ]}
        value={finder.followVein}
        onchange={(follow) => (finder.followVein = follow)}
      />
      <p class="small muted">{words.fitHelp}</p>
    </div>
  {/if}
  <div>
    <Field
      label={words.text}
      width={isFit ? 280 : 220}
      type="search"
      placeholder={words.textHint}
      bind:value={() => finder.query.text ?? '', (text: string) => narrow({ text })}
    />
    <SelectField
      label={t.grid.columns.material}
      width={190}
      stretches
      options={orAny(materials.map(({ id, name }) => [id, name || t.stock.unnamed]))}
      value={finder.query.materialId}
      onchange={(materialId) => narrow({ materialId })}
    />
    <SelectField
      label={words.form}
      width={150}
      options={orAny<StockQuery['form']>([
        ['whole', words.forms.whole],
        ['remnant', words.forms.remnant],
      ])}
      value={finder.query.form}
      onchange={(form) => narrow({ form })}
    />
    {#each ['lot', 'location'] as const as field (field)}
      <SelectField
        label={t.stock[field]}
        width={140}
        options={orAny(valuesOf(field))}
        value={finder.query[field]}
        onchange={(value) => narrow({ [field]: value })}
      />
    {/each}
    {#if !isFit}
      <SelectField
        label={words.state}
        width={120}
        options={orAny<StockQuery['state']>([
          ['free', words.states.free],
          ['reserved', words.states.reserved],
        ])}
        value={finder.query.state}
        onchange={(state) => narrow({ state })}
      />
    {/if}
  </div>
</search>

<style>
  search {
    display: grid;
    gap: 10px;
    padding: 16px 20px 0;
  }
  div {
    display: flex;
    flex-wrap: wrap;
    gap: 10px 12px;
  }
  p {
    margin-top: 27px;
  }
</style>
