<!-- A field for a length or an amount, which hands over the number, or the text while it cannot be read. -->
<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';
  import type { Cell } from '../../src-main/domain/cell.ts';
  import { format, read } from '../text/index.ts';
  import Field from './Field.svelte';

  interface Props extends Omit<HTMLInputAttributes, 'width'> {
    label: string;
    holds: 'side' | 'money';
    cell: Cell;
    oncell: (cell: Cell) => void;
    width?: number;
    problem?: string;
  }

  const { holds, cell, oncell, ...field }: Props = $props();

  /** The text as it is being typed, so that "12," is not tidied to "12" under the user's fingers. */
  let typed = $state<string | null>(null);

  function type(text: string): void {
    typed = text;
    oncell(read[`${holds}Cell`](text));
  }
</script>

<Field
  {...field}
  inputmode="decimal"
  bind:value={() => typed ?? format[`${holds}Cell`](cell), type}
  onblur={() => queueMicrotask(() => (typed = null))}
/>
