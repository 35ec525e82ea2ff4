<script lang="ts">
  import { stockTaken } from '../../../src-main/domain/plan/purchases.ts';
  import { format, t } from '../../text/index.ts';
  import { costWords, type Costing } from '../cost-words.ts';
  import { isBoundToLots } from '../lots.ts';
  import type { PlanView } from '../plan-view.ts';
  import { costSum } from '../seams/seam-words.ts';
  import VerdictMark from '../VerdictMark.svelte';

  const { view, costing }: { view: PlanView; costing: Costing } = $props();
  const { job, plan } = $derived(view);
  const { summary } = $derived(plan);

  const { costBasis, weighted } = $derived(costing);
  const costLabel = $derived(job.setupCost > 0 ? t.plan.withSetups(t.plan.cost[costBasis]) : t.plan.cost[costBasis]);
  const costHelp = $derived(
    weighted ? t.plan.weightedHelp : costBasis === 'estimated' ? t.plan.estimatedHelp : undefined,
  );
  const prefersYard = $derived(job.stock.some(({ buy, remnant }) => buy || (remnant && costBasis === 'size')));
  const forLots = $derived(isBoundToLots(job));
  const unsawable = $derived(
    view.layouts.filter(({ obstacle }) => obstacle).length +
      view.unfinished.filter(({ code }) => code === 'spare' || code === 'two-ways').length,
  );
  const { whole, remnants } = $derived(stockTaken(job, plan.layouts));
  const used = $derived(summary.stockUsed > 0 ? t.stock.onHand(job.kind, whole, remnants) : '–');
</script>

<dl class="figures" aria-label={t.plan.figures}>
  <div>
    <dt>{t.plan.stockUsed}</dt>
    <dd>{used}</dd>
  </div>
  <div title={[costSum(costing, job, plan.layouts), costHelp].filter(Boolean).join('\n') || undefined}>
    <dt>{costLabel}</dt>
    <dd>{costWords(costing, summary.cost)}</dd>
  </div>
  <div title={t.plan.yieldHelp}>
    <dt>{t.plan.yield}</dt>
    <dd>{format.percent(summary.yield)}</dd>
  </div>
  <div>
    <dt>{t.plan.stations}</dt>
    <dd class={{ over: view.crowded.length > 0 }}>{t.plan.stationsUsed(summary.maxOpenStacks, job.stations)}</dd>
  </div>
  <div>
    <dt>{forLots ? t.plan.lots.result : t.plan.result}</dt>
    <dd><VerdictMark {plan} stations={job.stations} {forLots} {unsawable} {prefersYard} /></dd>
  </div>
</dl>

<style>
  dl {
    display: flex;
    white-space: nowrap;
  }
  div {
    padding: 0 clamp(6px, 2.4vw - 17px, 20px);
    border-left: 1px solid var(--line);
  }
  dt {
    color: var(--muted);
    font-size: var(--text-small);
  }
  dd {
    font-size: var(--text-large);
    font-weight: 600;
    line-height: 1.25;
  }
  .over {
    color: var(--danger);
  }
</style>
