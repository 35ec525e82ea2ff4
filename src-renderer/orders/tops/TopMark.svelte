<!-- Stands in a top's row for the edges, and opens the editor. -->
<script lang="ts">
  import type { OrderLine } from '../../../src-main/domain/records/order.ts';
  import { formOf, type Form } from '../../../src-main/domain/tops/edits.ts';
  import type { Top } from '../../../src-main/domain/tops/top.ts';
  import { t } from '../../text/index.ts';
  import type { CellProps } from '../../ui/grid/columns.ts';
  import { useLineOpener } from '../line-editing.ts';

  const { row, top, control }: Pick<CellProps<OrderLine>, 'row' | 'control'> & { top: Top } = $props();
  const open = useLineOpener();

  const OUTLINES: Record<Form, string> = {
    straight: 'M1 6h30v8H1z',
    left: 'M1 1h30v7H9v11H1z',
    right: 'M1 1h30v18h-8V8H1z',
    U: 'M1 1h30v18h-8V8H9v11H1z',
    island: 'M4 4h24v12H4z',
  };
</script>

<button
  type="button"
  {...control}
  aria-label="{control['aria-label']}: {t.topEditor.open}"
  aria-haspopup="dialog"
  title={control.title ?? t.topEditor.open}
  onclick={() => open(row)}
>
  <svg width="32" height="20" aria-hidden="true"><path d={OUTLINES[formOf(top)]} /></svg>
</button>

<style>
  button {
    display: grid;
    place-items: center;
    width: 100%;
    height: 31px;
    scroll-margin: 68px 0;
  }
  path {
    fill: var(--accent-soft);
    stroke: var(--accent);
    stroke-width: 1.5;
  }
</style>
