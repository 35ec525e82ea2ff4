<!-- Seams, or stretches to avoid: each a leg and one or two places along it. -->
<script lang="ts" generics="Key extends 'at' | 'from' | 'to', Item extends { leg: LegName } & Record<Key, number>">
  import Plus from '@lucide/svelte/icons/plus';
  import type { LegName, Top } from '../../../src-main/domain/tops/top.ts';
  import { t } from '../../text/index.ts';
  import Button from '../../ui/Button.svelte';
  import ListTable from '../../ui/ListTable.svelte';
  import { distanceRule } from '../../ui/number-rules.ts';
  import NumberBox from '../../ui/NumberBox.svelte';
  import { legColumn } from './columns.ts';
  import LegCell from './LegCell.svelte';

  interface Props {
    top: Top;
    words: { title: string; add: string; item(number: number): string };
    keys: Key[];
    items: Item[];
    most: number;
    next: () => Item;
    onchange: (items: Item[]) => void;
  }

  const { top, words, keys, items, most, next, onchange }: Props = $props();
  let table = $state<ListTable<Item>>();

  function add(): void {
    const index = items.length;
    onchange([...items, next()]);
    void table?.focus(index);
  }
</script>

<div>
  <ListTable
    bind:this={table}
    title={words.title}
    columns={[...legColumn(top), ...keys.map((key): [string] => [t.topEditor.places[key]])]}
    nameOf={(_, number) => words.item(number)}
    {items}
    {onchange}
  >
    {#snippet cells(item, index, label)}
      {@const set = (fields: object): void => onchange(items.with(index, { ...item, ...fields }))}
      <LegCell {top} label={label(t.topEditor.leg)} value={item.leg} onchange={(leg) => set({ leg })} />
      {#each keys as key (key)}
        <td>
          <NumberBox
            label={label(t.topEditor.places[key])}
            rule={distanceRule()}
            value={item[key]}
            onchange={(value) => set({ [key]: value })}
          />
        </td>
      {/each}
    {/snippet}
  </ListTable>
  <Button label={words.add} icon={Plus} disabled={items.length >= most} onclick={add} />
</div>

<style>
  div {
    display: grid;
    justify-items: start;
    gap: 6px;
    max-width: 320px;
  }
</style>
