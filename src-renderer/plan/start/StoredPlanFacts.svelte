<script lang="ts" module>
  import { LazyCache } from '../../photos/lazy-cache.svelte.ts';

  /** By plan. Only its job tells, and that never changes, so it is read once. */
  const boundToLots = new LazyCache<boolean>(500);
</script>

<script lang="ts">
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { PlanSummary } from '../../../src-main/domain/records/saved-plan.ts';
  import { useWorkspace } from '../../app/workspace.svelte.ts';
  import { Live } from '../../backend/live.svelte.ts';
  import { format, t } from '../../text/index.ts';
  import { whyOutdated } from '../../text/shared-wording.ts';
  import { costWords } from '../cost-words.ts';
  import { isBoundToLots } from '../lots.ts';
  import StateMark from '../StateMark.svelte';
  import { OUTDATING } from '../standing.svelte.ts';
  import VerdictMark from '../VerdictMark.svelte';

  const { plan }: { plan: PlanSummary } = $props();
  const { backend } = useWorkspace();
  const { id, kind, state: planState, summary, byHand } = $derived(plan);

  const forLots = $derived(
    boundToLots.get(String(id), async () => {
      const saved = await backend.call('plans.get', { id });
      return saved.ok ? isBoundToLots(saved.value.job) : undefined;
    }),
  );
  $effect(() => () => boundToLots.outdate((_, known) => known === undefined));

  const outdating = new Live(backend, {
    topics: OUTDATING,
    of: () => (planState === 'draft' ? id : undefined),
    read: (shop, id) => shop.find('plans.changes', { id }),
  });
  /** Unknown until the shop has answered, so that a stale draft never looks good for a moment. */
  const changes = $derived(planState === 'draft' ? outdating.current : []);
</script>

<span class="small figures">
  {t.planning.layouts[kind](summary.layouts)} · {costWords(plan, summary.cost)} ·
  {t.plan.yieldOf(format.percent(summary.yield))}
</span>
<span class="small">
  {#if changes?.length}
    <span class="outdated warning-text">
      <TriangleAlert
        size="1.1em"
        aria-hidden="true"
        style="flex: none; margin-top: 0.15em"
      />{t.planning.outdated.brief(whyOutdated(changes))}
    </span>
  {:else if changes && forLots !== undefined}
    <VerdictMark {plan} stations={plan.stations} unsawable={byHand?.unsawable} {forLots} saysLots />
  {/if}
</span>
<span class="small muted">
  <StateMark state={plan.state} />
  {t.planning.number(id)} · {format.moment(plan.createdAt)}
  {#if byHand?.edited}· {t.editing.edited}{/if}
</span>

<style>
  span {
    display: flex;
    align-items: center;
    gap: 6px;
    min-height: 1lh;
  }
  .outdated {
    align-items: start;
    gap: 0.3em;
    overflow-wrap: anywhere;
  }
</style>
