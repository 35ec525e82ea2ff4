<!-- A field for a length or an amount, which hands over the number, or the text while it cannot be read. -->
<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';
  import type { Cell } from '../../src-main/domain/records/cell.ts';
  import type { Kind } from '../../src-main/domain/job/job.ts';
  import type { Scale } from '../../src-main/domain/measures/typed-length.ts';
  import { format, read } from '../text/index.ts';
  import Field from './Field.svelte';

  interface Props extends Omit<HTMLInputAttributes, 'width'> {
    label: string;
    holds: Scale | 'money' | { pricePer: Kind };
    cell: Cell;
    oncell: (cell: Cell) => void;
    width?: number;
    problem?: string;
  }

  const { holds, cell, oncell, ...field }: Props = $props();

  /** The text as it is being typed, so that "12," is not tidied to "12" under the user's fingers. */
  let last = $state.raw<{ text: string; made: Cell } | null>(null);
  /** It gives way to a value that another window has set. */
  const typed = $derived(last?.made === cell ? last.text : null);
  let before: { cell: Cell; text: string };

  const shown = $derived.by(() => {
    if (typeof holds === 'object') return format.priceCell(cell, holds.pricePer);
    return holds === 'money' ? format.moneyCell(cell) : format.sideCell(cell, holds);
  });

  function cellOf(text: string): Cell {
    if (typeof holds === 'object') return read.priceCell(text, holds.pricePer);
    return holds === 'money' ? read.moneyCell(text) : read.sideCell(text, holds);
  }

  function type(text: string): void {
    if (typed === null) before = { cell, text: shown };
    // A price per ft² is shown rounded, so typing it back must not move the stored one.
    oncell(text === before.text ? before.cell : cellOf(text));
    last = { text, made: cell };
  }
</script>

<Field
  {...field}
  inputmode="decimal"
  bind:value={() => typed ?? shown, type}
  onblur={() => queueMicrotask(() => (last = null))}
/>
