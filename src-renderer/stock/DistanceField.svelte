<!-- A field for a length that may be zero. -->
<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import type { Scale } from '../../src-main/domain/measures/typed-length.ts';
  import { format, read, t } from '../text/index.ts';
  import CellField from '../ui/CellField.svelte';
  import { sideProblem } from '../ui/grid/cell-text.ts';

  interface Props extends Omit<ComponentProps<typeof CellField>, 'holds'> {
    scale: Scale;
  }

  const { label, scale, cell, problem, oncell, ...field }: Props = $props();
</script>

<CellField
  {...field}
  label={t.stock.inUnit(label, format.unitOf(scale))}
  holds={scale}
  {cell}
  problem={typeof cell === 'string' && cell !== '' ? sideProblem(label, cell, scale) : problem}
  oncell={(typed) => oncell(typeof typed === 'string' && read.length(typed, scale) === 0 ? 0 : typed)}
/>
