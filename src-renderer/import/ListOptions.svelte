<script lang="ts">
  import { distinct, range } from '../../src-main/domain/lists.ts';
  import { UNLIMITED } from '../../src-main/domain/records/yard.ts';
  import { UNITS, type Unit } from '../../src-main/domain/measures/units.ts';
  import { titleOf } from '../orders/order-words.ts';
  import { t } from '../text/index.ts';
  import SelectField from '../ui/SelectField.svelte';
  import type { Destination } from './batch.ts';
  import type { Preview } from './preview.svelte.ts';

  const { preview, sheet }: { preview: Preview; sheet: number } = $props();
  const words = t.importing.options;
  const HEADER_ROWS = 30;

  const { list, shop } = $derived(preview);
  const { kind, decimalMark, sheets } = $derived(list.reading);
  const { headerRow } = $derived(sheets[sheet]);
  const unit = $derived(UNITS.find((own) => list.units.length === 1 && own === list.units[0]));

  const destinations = $derived.by(() => {
    const options: [Destination, string][] = [['new', words.newOrder]];
    if (preview.canSplit) options.push(['each', words.eachOrder(preview.orders.length)]);
    if (shop.openOrder) options.push([shop.openOrder.id, words.openOrder(titleOf(shop.openOrder))]);
    return options;
  });
  const units = $derived.by(() => {
    const options = UNITS.map((own): [Unit | undefined, string] => [own, t.importing.units[own]]);
    return unit ? options : [[undefined, words.byColumn] as const, ...options];
  });
  const headerRows = $derived(
    distinct([null, ...range(Math.min(HEADER_ROWS, list.sheets[sheet].rows.length)), headerRow]).map(
      (row) => [row, row === null ? words.noHeader : words.row(row + 1)] as const,
    ),
  );
</script>

<div>
  {#if list.type === 'pieces'}
    <SelectField
      label={words.destination}
      width={270}
      options={destinations}
      value={preview.destination}
      onchange={(to) => (preview.destination = to)}
    />
  {/if}
  <SelectField
    label={words.unit}
    width={140}
    options={units}
    value={unit}
    onchange={(own) => own && list.setUnit(own)}
  />
  <SelectField
    label={words.decimals}
    width={150}
    options={[
      [undefined, words.asWritten],
      [',', words.comma],
      ['.', words.point],
    ] as const}
    value={decimalMark?.mark}
    onchange={(mark) => list.choose({ decimalMark: mark })}
  />
  <SelectField
    label={words.header}
    width={120}
    options={headerRows}
    value={headerRow}
    onchange={(row) => list.chooseFor(sheet, { headerRow: row })}
  />
  <SelectField
    label={words.kind}
    width={120}
    options={(['slab', 'roll'] as const).map((own) => [own, t.app.kinds[own]] as const)}
    value={kind}
    onchange={(own) => list.choose({ kind: own })}
  />
  {#if list.choices.noQuantity || preview.stock.some(({ quantity, remnant }) => quantity === null && !remnant)}
    <SelectField
      label={words.noQuantity}
      width={190}
      options={[
        [undefined, words.byCode],
        [1, words.oneEach],
        [UNLIMITED, words.unlimited],
      ] as const}
      value={list.choices.noQuantity}
      onchange={(noQuantity) => list.choose({ noQuantity })}
    />
  {/if}
</div>

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    gap: 10px;
  }
</style>
