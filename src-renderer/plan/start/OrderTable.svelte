<script lang="ts">
  import type { OrderSummary } from '../../../src-main/shop/api.ts';
  import { titleOf } from '../../orders/order-words.ts';
  import { format, t } from '../../text/index.ts';
  import ProblemMark from '../../ui/ProblemMark.svelte';
  import { stepIndex } from '../../ui/roving.ts';

  let { orders, chosen = $bindable() }: { orders: OrderSummary[]; chosen: number[] } = $props();

  const id = $props.id();
  const titles = t.planning.columns;
  const ticked = $derived(orders.filter((order) => chosen.includes(order.id)).length);

  function tick(orderId: number, on: boolean): void {
    chosen = [...chosen.filter((other) => other !== orderId), ...(on ? [orderId] : [])];
  }

  function move(event: KeyboardEvent, index: number): void {
    const next = stepIndex(event.key, index, orders.length);
    if (next === null) return;
    event.preventDefault();
    document.getElementById(`${id}-${next}`)?.focus();
  }
</script>

<div>
  <table>
    <thead class="small muted">
      <tr>
        <th class="tick">
          <input
            type="checkbox"
            aria-label={t.planning.all}
            indeterminate={ticked > 0 && ticked < orders.length}
            bind:checked={() => ticked === orders.length, (all) => (chosen = all ? orders.map(({ id }) => id) : [])}
          />
        </th>
        <th>{titles.order}</th>
        <th style:width="130px">{titles.due}</th>
        <th style:width="130px">{titles.kind}</th>
        <th style:width="80px" class="amount">{titles.pieces}</th>
      </tr>
    </thead>
    <tbody>
      {#each orders as order, index (order.id)}
        <tr>
          <td class="tick">
            <input
              id="{id}-{index}"
              type="checkbox"
              bind:checked={() => chosen.includes(order.id), (on) => tick(order.id, on)}
              onkeydown={(event) => move(event, index)}
            />
          </td>
          <td>
            <label for="{id}-{index}">
              <span class="clipped">{titleOf(order)}</span>
              <ProblemMark count={order.problems} />
            </label>
          </td>
          <td class="muted">{order.due ? format.day(order.due) : '–'}</td>
          <td class="muted">{order.kinds.map((kind) => t.app.kinds[kind]).join(', ') || '–'}</td>
          <td class="amount figures">{order.pieces}</td>
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  div {
    overflow-y: auto;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--panel);
  }
  table {
    width: 100%;
    border-spacing: 0;
    table-layout: fixed;
  }
  th,
  td {
    height: 38px;
    padding: 0 14px 0 0;
    text-align: start;
  }
  th {
    position: sticky;
    z-index: 1;
    top: 0;
    height: 32px;
    border-bottom: 1px solid var(--line-strong);
    background: var(--panel);
    font-weight: 600;
  }
  tbody tr {
    position: relative;
  }
  tbody tr:hover {
    background: var(--hover);
  }
  tr + tr td {
    border-top: 1px solid var(--line);
  }
  .tick {
    width: 42px;
    padding-left: 14px;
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
  .amount {
    text-align: end;
  }
</style>
