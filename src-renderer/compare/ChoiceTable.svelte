<script lang="ts">
  import type { SavedPlan } from '../../src-main/shop/api.ts';
  import '../plan/lists/table.css';
  import { format, t } from '../text/index.ts';
  import Button from '../ui/Button.svelte';
  import type { ChoiceRow } from './choice-rows.ts';

  interface Props {
    plan: SavedPlan;
    rows: ChoiceRow[];
    busy: boolean;
    onadopt: (index: number) => void;
  }

  const { plan, rows, busy, onadopt }: Props = $props();
  const hasCuts = $derived(plan.kind === 'slab');
  const hasTops = $derived(Boolean(plan.job.choices?.length));
  const costLabel = $derived(
    rows.some(({ seamCost }) => seamCost > 0)
      ? t.compare.withSeams
      : plan.job.setupCost
        ? t.compare.stockCost
        : t.plan.cost[plan.costBasis],
  );
  const limit = $derived(plan.job.saw?.stages ?? Infinity);

  /** Settings does not count the cut that only frees a piece, so a bare 4 would seem to break a limit of 3. */
  const stagesOf = ({ stages }: ChoiceRow): string =>
    stages > limit ? `${limit} + ${stages - limit}` : String(stages);
</script>

<div class="list-table">
  <table aria-label={t.compare.table} class="figures">
    <thead class="small">
      <tr>
        <th scope="col">{t.compare.plan}</th>
        <th scope="col">{t.plan.stockUsed}</th>
        <th scope="col" class="amount">{costLabel}</th>
        <th scope="col" class="amount">{t.compare.extra}</th>
        <th scope="col" class="amount">{t.plan.yield}</th>
        {#if hasTops}<th scope="col" class="amount">{t.seams.title}</th>{/if}
        <th scope="col" class="amount" title={t.compare.setupsHelp}>{t.compare.setups}</th>
        <th scope="col" class="amount">{t.plan.stations}</th>
        {#if hasCuts}
          <th scope="col" class="amount" title={t.compare.stagesHelp}>{t.compare.stages}</th>
          <th scope="col" class="amount">{t.plan.cuts}</th>
        {/if}
        <th scope="col"><span class="unseen">{t.compare.adopt}</span></th>
      </tr>
    </thead>
    <tbody>
      {#each rows as row (row.index)}
        {@const { goals } = row}
        <tr class={{ own: row.index === 0 }}>
          <th scope="row">
            <div>
              <b>{row.letter}</b>
              <span>
                {row.names.join(' · ') || '–'}
                {#if row.unplaced > 0}<em class="small">{t.compare.leavesOut(row.unplaced)}</em>{/if}
              </span>
            </div>
          </th>
          <td>
            {t.stock.onHand(plan.kind, row.whole, row.remnants)}
            {#if row.toBuy > 0}<span class="small muted">{t.compare.toBuy(row.toBuy)}</span>{/if}
          </td>
          <td class={['amount', { best: goals.includes('stone') }]}>{row.cost}</td>
          <td class="amount">{row.extraCost || '–'}</td>
          <td class="amount">{format.percent(row.yield)}</td>
          {#if hasTops}<td class="amount">{row.seams}</td>{/if}
          <td class={['amount', { best: goals.includes('setups') }]}>{row.setups}</td>
          <td class={['amount', { best: goals.includes('stations') }]}>{row.stations}</td>
          {#if hasCuts}
            <td class="amount">{stagesOf(row)}</td>
            <td class={['amount', { best: goals.includes('cuts') }]}>{row.cuts}</td>
          {/if}
          <td class="amount">
            {#if row.index === 0}
              <strong>{t.compare.thisPlan}</strong>
            {:else}
              <Button
                label={t.compare.adopt}
                aria-label={t.compare.adoptPlan(row.letter)}
                aria-busy={busy}
                onclick={() => onadopt(row.index)}
              />
            {/if}
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  .list-table table {
    table-layout: auto;
  }
  tbody th {
    height: 44px;
    font-weight: 500;
  }
  td,
  thead th {
    white-space: nowrap;
  }
  th div {
    display: flex;
    align-items: baseline;
    gap: 10px;
    padding: 4px 0;
  }
  em {
    display: block;
    color: var(--danger);
    font-style: normal;
  }
  .own {
    background: var(--accent-soft);
  }
  .best {
    font-weight: 700;
  }
</style>
