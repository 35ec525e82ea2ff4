<script lang="ts">
  import type { PlanSummary } from '../../src-main/shop/api.ts';
  import '../plan/lists/table.css';
  import StateMark from '../plan/StateMark.svelte';
  import { format, t } from '../text/index.ts';
  import { inheritFocus } from '../ui/focus.ts';

  interface Props {
    plans: PlanSummary[];
    /** The plan that was open before this table came back. */
    last: number | undefined;
    onopen: (id: number) => void;
  }

  const { plans, last, onopen }: Props = $props();
  const titles = t.history.columns;
</script>

<div class="list-table">
  <table aria-label={t.history.plans}>
    <thead class="small muted">
      <tr>
        <th style:width="84px">{titles.number}</th>
        <th>{titles.name}</th>
        <th style:width="190px">{titles.released}</th>
        <th style:width="130px">{titles.state}</th>
        <th style:width="110px" class="amount">{titles.stock}</th>
        <th style:width="132px" class="amount">{titles.yield}</th>
      </tr>
    </thead>
    <tbody>
      {#each plans as { id, name, kind, state, releasedAt, summary } (id)}
        <tr>
          <td class="muted figures">{t.history.number(id)}</td>
          <td>
            <button type="button" onclick={() => onopen(id)} {@attach id === last && inheritFocus}>
              <span class="clipped">{name}</span>
            </button>
          </td>
          <td class="muted figures">{releasedAt && format.moment(releasedAt)}</td>
          <td><StateMark {state} /></td>
          <td class="amount figures">{t.history.stock(kind, summary.stockUsed)}</td>
          <td class="amount figures">{format.percent(summary.yield)}</td>
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  button {
    display: flex;
    width: 100%;
    outline: none;
    font-weight: 500;
    scroll-margin: 44px 0;
  }
  /* The whole row opens its plan. */
  button::after {
    position: absolute;
    inset: 0;
    content: '';
  }
  button:focus-visible::after {
    border: 2px solid var(--accent);
  }
</style>
