<script lang="ts">
  import type { OrderSummary } from '../../../src-main/shop/api.ts';
  import { distinct } from '../../../src-main/domain/lists.ts';
  import { titleOf } from '../../orders/order-words.ts';
  import { format, t } from '../../text/index.ts';
  import { inheritFocus } from '../../ui/focus.ts';
  import ProblemMark from '../../ui/ProblemMark.svelte';
  import { oneStop } from '../lists/one-stop.ts';
  import '../lists/table.css';
  import { dayFromNow } from './days.ts';

  interface Props {
    orders: OrderSummary[];
    /** There are more orders than these. */
    isPart: boolean;
    chosen: number[];
  }

  let { orders, isPart, chosen = $bindable() }: Props = $props();

  const id = $props.id();
  const titles = t.planning.columns;
  const today = dayFromNow(0);
  const hasRolls = $derived(orders.some(({ kinds }) => kinds.includes('roll')));
  const ticked = $derived(orders.filter((order) => chosen.includes(order.id)).length);

  function tick(some: OrderSummary[], on: boolean): void {
    const ids = some.map((order) => order.id);
    chosen = on ? distinct([...chosen, ...ids]) : chosen.filter((other) => !ids.includes(other));
  }
</script>

<div class="list-table">
  <table>
    <thead class="small muted">
      <tr>
        <th class="tick">
          <input
            type="checkbox"
            aria-label={isPart ? t.planning.allShown : t.planning.all}
            indeterminate={ticked > 0 && ticked < orders.length}
            bind:checked={() => ticked === orders.length, (all) => tick(orders, all)}
            {@attach chosen.length === 0 && inheritFocus}
          />
        </th>
        <th>{titles.order}</th>
        <th style:width="170px">{titles.due}</th>
        {#if hasRolls}<th style:width="130px">{titles.kind}</th>{/if}
        <th style:width="120px" class="amount">{titles.pieces}</th>
      </tr>
    </thead>
    <tbody {@attach oneStop}>
      {#each orders as order, index (order.id)}
        <tr>
          <td class="tick">
            <input
              id="{id}-{index}"
              type="checkbox"
              bind:checked={() => chosen.includes(order.id), (on) => tick([order], on)}
            />
          </td>
          <td>
            <label for="{id}-{index}">
              <span class="clipped">{titleOf(order)}</span>
              <ProblemMark count={order.problems} />
            </label>
          </td>
          {#if order.due && order.due < today}
            <td class="error-text">{format.day(order.due)} · {t.planning.late}</td>
          {:else}
            <td class="muted">{order.due ? format.day(order.due) : '–'}</td>
          {/if}
          {#if hasRolls}<td class="muted">{order.kinds.map((kind) => t.app.kinds[kind]).join(', ') || '–'}</td>{/if}
          <td class="amount figures">{t.planning.left(order.unplanned, order.pieces)}</td>
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  .tick {
    width: 42px;
  }
  input {
    position: relative;
    display: block;
    scroll-margin: 44px 0;
  }
  label {
    display: flex;
    gap: 12px;
    font-weight: 500;
  }
  /* The whole row ticks its box. */
  label::after {
    position: absolute;
    inset: 0 0 0 36px;
    content: '';
    cursor: pointer;
  }
</style>
