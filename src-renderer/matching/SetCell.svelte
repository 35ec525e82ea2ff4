<!--
  A link on each piece of a set, and beside it the row that the piece continues. Few rows need it, so Tab passes over
  it and the arrow keys reach it.
-->
<script lang="ts">
  import Link2 from '@lucide/svelte/icons/link-2';
  import Plus from '@lucide/svelte/icons/plus';
  import { isBlankLine, type OrderLine } from '../../src-main/domain/records/order.ts';
  import { t } from '../text/index.ts';
  import type { CellProps } from '../ui/grid/columns.ts';
  import { useSetEditing } from './set-editing.ts';

  const { row, control }: CellProps<OrderLine> = $props();
  const editing = useSetEditing();
  const member = $derived(editing.memberships().get(row.id)?.member);
  const words = $derived.by(() => {
    if (!member?.from) return member ? t.matching.starts : t.matching.none;
    return t.matching.continuesRow(member.from.member.row, t.matching.sides[member.from.side]);
  });
</script>

<button
  type="button"
  tabindex="-1"
  class={['in-line small figures', { member }]}
  {...control}
  aria-label="{control['aria-label']}: {words}"
  aria-haspopup="dialog"
  aria-disabled={isBlankLine(row)}
  title={control.title ?? `${t.matching.title}: ${words}`}
  onclick={() => isBlankLine(row) || editing.open(row.id)}
>
  {#if member}
    <Link2 size={14} aria-hidden="true" />{member.from?.member.row}
  {:else if !isBlankLine(row)}
    <Plus size={13} aria-hidden="true" />
  {/if}
</button>

<style>
  button {
    justify-content: center;
    gap: 2px;
    width: 100%;
    height: 31px;
    color: var(--line-control);
    scroll-margin: 68px 0;
  }
  .member,
  button:hover {
    color: var(--accent);
    font-weight: 600;
  }
</style>
