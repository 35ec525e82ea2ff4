<!-- A bar for each plan, from zero. What it costs over the cheapest is hatched, and beside it stands what that buys. -->
<script lang="ts">
  import { greatest } from '../../src-main/domain/lists.ts';
  import { t } from '../text/index.ts';
  import type { ChoiceRow } from './choice-rows.ts';

  const { rows }: { rows: ChoiceRow[] } = $props();
  const dearest = $derived(greatest(rows, ({ stockCost }) => stockCost) || 1);

  function priceWords({ goals, extra, extraCost, unplaced }: ChoiceRow): string {
    if (extra > 0) return extraCost;
    return goals.includes('stone') ? t.compare.cheapest : t.compare.leavesOut(unplaced);
  }
</script>

<figure aria-label={t.compare.chart}>
  <figcaption>
    <h3>{t.compare.chart}</h3>
    <span class="small muted"><i></i>{t.compare.shared}</span>
    <span class="small muted"><i class="extra"></i>{t.compare.extra}</span>
  </figcaption>
  <ul>
    {#each rows as row (row.index)}
      <li>
        <b>{row.letter}</b>
        <span class="bar" title={row.cost}>
          <i style:width="{(100 * (row.stockCost - row.extra)) / dearest}%"></i>
          {#if row.extra > 0}<i class="extra" style:width="{(100 * row.extra) / dearest}%"></i>{/if}
        </span>
        <span class="figures">
          <strong>{priceWords(row)}</strong>
          <span class="muted">{[row.index === 0 ? t.compare.thisPlan : [], row.gains].flat().join(' · ')}</span>
        </span>
      </li>
    {/each}
  </ul>
</figure>

<style>
  figure {
    margin: 4px 0 0;
  }
  figcaption,
  figcaption span,
  .bar {
    display: flex;
    align-items: center;
  }
  figcaption {
    gap: 18px;
    margin-bottom: 6px;
  }
  figcaption i {
    width: 16px;
    height: 12px;
    margin-right: 6px;
  }
  li {
    display: grid;
    grid-template-columns: 12px 4fr 6fr;
    align-items: center;
    gap: 10px;
    padding: 3px 0 3px 15px;
  }
  strong {
    margin-right: 6px;
  }
  i {
    height: 16px;
    background: var(--line-strong);
  }
  .extra {
    min-width: 3px;
    border: 1px solid var(--accent);
    background: repeating-linear-gradient(135deg, var(--accent) 0 2px, transparent 2px 5px);
  }
</style>
