<!-- A row's own length or width, in its dialog. As in the grid, text that cannot be read is kept. -->
<script lang="ts">
  import type { OrderLine } from '../../src-main/domain/records/order.ts';
  import CellField from '../ui/CellField.svelte';

  interface Props {
    label: string;
    line: OrderLine;
    side: 'length' | 'width';
    disabled?: boolean;
    onedit: (fields: Partial<OrderLine>) => void;
  }

  const { label, line, side, disabled, onedit }: Props = $props();
</script>

<CellField
  {label}
  {disabled}
  holds="side"
  aria-invalid={typeof line[side] !== 'number'}
  cell={line[side]}
  oncell={(cell) => onedit({ [side]: cell })}
  onfocus={({ currentTarget }) => currentTarget.select()}
/>
