<script lang="ts">
  import { untrack } from 'svelte';
  import { codeKey, codesFrom, MAX_BUNDLE } from '../../src-main/domain/records/bundle.ts';
  import { MAX_TEXT, readQuantityCell } from '../../src-main/domain/records/cell.ts';
  import { isSameValue } from '../../src-main/domain/records/clash.ts';
  import {
    blankStock,
    stockRowProblems,
    type MaterialHead,
    type StockColumn,
    type StockRow,
  } from '../../src-main/domain/records/yard.ts';
  import { format, t } from '../text/index.ts';
  import Button from '../ui/Button.svelte';
  import CellField from '../ui/CellField.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Field from '../ui/Field.svelte';
  import { faultOf } from '../ui/grid/cell-text.ts';

  interface Props {
    material: MaterialHead;
    /** The codes in the yard, by `codeKey`. */
    codes: ReadonlyMap<string, number>;
    onadd: (rows: StockRow[]) => void;
    onclose: () => void;
  }

  const { material, codes, onadd, onclose }: Props = $props();
  const formId = $props.id();
  const words = t.stock.bundle;
  /** Leaves room for the digits that counting on may add. */
  const MAX_CODE = MAX_TEXT - 4;

  let countText = $state('');
  let hasTried = $state(false);
  const untyped = untrack(() => ({
    ...blankStock(''),
    quantity: 1,
    length: material.standardLength,
    width: material.standardWidth,
  }));
  const each: StockRow = $state({ ...untyped });
  const isTyped = $derived(countText !== '' || !isSameValue(each, untyped));

  const sides = $derived(material.kind === 'slab' ? (['length', 'width'] as const) : (['length'] as const));
  const count = $derived.by(() => {
    const cell = readQuantityCell(countText);
    return typeof cell === 'number' && cell <= MAX_BUNDLE ? cell : null;
  });
  const newCodes = $derived(count && each.code.trim() ? codesFrom(each.code, count) : []);
  const taken = $derived(newCodes.filter((code) => codes.has(codeKey(code))));
  const faults = $derived(stockRowProblems(each, material.kind).map((problem) => faultOf(problem, each)));

  const problemOf = (key: StockColumn): string | undefined =>
    faults.find(({ column, missing }) => column === key && (hasTried || !missing))?.message;

  function add(event?: SubmitEvent): void {
    event?.preventDefault();
    hasTried = true;
    if (newCodes.length === 0 || faults.length > 0) return;
    onadd(newCodes.map((code) => ({ ...$state.snapshot(each), id: crypto.randomUUID(), code })));
  }
</script>

<Dialog title={words.add} {onclose} isUnsaved={isTyped} onsave={add}>
  <p class="muted">{words.advice}</p>
  <form id={formId} onsubmit={add}>
    <Field
      label={words.count[material.kind]}
      inputmode="numeric"
      data-autofocus
      problem={count === null && (hasTried || countText !== '') ? words.badCount(MAX_BUNDLE) : undefined}
      bind:value={countText}
    />
    <Field
      label={words.firstCode}
      maxlength={MAX_CODE}
      problem={hasTried && !each.code.trim() ? t.grid.missing(words.firstCode) : undefined}
      bind:value={each.code}
    />
    {#each sides as side (side)}
      <CellField
        label={t.stock.inUnit(t.grid.columns[side], format.unit)}
        holds="side"
        cell={each[side]}
        problem={problemOf(side)}
        oncell={(cell) => (each[side] = cell)}
      />
    {/each}
    <Field label={t.stock.lot} bind:value={each.lot} />
    <Field label={t.stock.location} bind:value={each.location} />
    <CellField
      label={t.grid.columns.cost}
      holds="money"
      cell={each.cost}
      problem={problemOf('cost')}
      oncell={(cell) => (each.cost = cell)}
    />
  </form>
  <p class="codes" aria-live="polite">
    {#if newCodes.length > 0}{words.codes(newCodes[0], newCodes[newCodes.length - 1])}{/if}
    {#if taken.length > 0}<span>{words.taken(taken)}</span>{/if}
  </p>
  {#snippet actions()}
    <Button label={t.stock.cancel} onclick={onclose} />
    <Button label={words.confirm(material.kind, count)} look="primary" type="submit" form={formId} />
  {/snippet}
</Dialog>

<style>
  form {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 12px;
  }
  .codes {
    min-height: 1lh;
    overflow-wrap: anywhere;
  }
  span {
    color: var(--warning);
    font-weight: 500;
  }
</style>
