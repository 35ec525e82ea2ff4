<script lang="ts">
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Snippet } from 'svelte';
  import { findById } from '../../../src-main/domain/job/job.ts';
  import { range } from '../../../src-main/domain/lists.ts';
  import { t } from '../../text/index.ts';
  import { revealWhen, roving } from '../../ui/roving.ts';
  import type { PlanView } from '../plan-view.ts';
  import { selectLayout, selectStack, type Selection } from '../selection.ts';
  import PanelHeader from './PanelHeader.svelte';
  import StayBar from './StayBar.svelte';

  /** Idle stations get a lane only while there is room for them. */
  const MOST_LANES_WITH_IDLE = 4;

  interface Props {
    view: PlanView;
    selection: Selection;
    limitCost: Snippet;
    onselect: (selection: Selection) => void;
  }

  const { view, selection, limitCost, onselect }: Props = $props();
  const { layouts, stays } = $derived(view);
  const used = $derived(view.plan.summary.maxOpenStacks);
  const lanes = $derived(Math.max(used, view.job.stations <= MOST_LANES_WITH_IDLE ? view.job.stations : 0));
  const crowded = $derived(new Set(view.crowded.map(({ layout }) => layout)));
  const tabStop = $derived(selection.stack ?? stays.find(({ closes }) => closes >= selection.layout)?.stack);

  let isOpen = $state(true);

  function chooseStack(stack: string, near = selection.layout): void {
    const next = selectStack(view, stack, near);
    const isRepeat = selection.stack === stack && selection.layout === next.layout && !selection.piece;
    onselect(isRepeat ? { layout: next.layout } : next);
  }

  /** Keeps the chosen stack's lane in sight, as the chosen layout's heading does for its column. */
  const chosenStation = $derived(stays.find(({ stack }) => stack === selection.stack)?.station);
</script>

<section aria-label={t.plan.stations}>
  <PanelHeader {view} {limitCost} bind:isOpen />
  <div class="scroller" tabindex="-1" hidden={!isOpen}>
    <div class="grid small" style:--layouts={layouts.length} style:--lanes={used}>
      <div class="headings" {@attach roving}>
        <span class="in-line lane muted">{t.plan.layoutRow}</span>
        {#each layouts as { index, stock, layout } (index)}
          {@const current = index === selection.layout}
          <button
            type="button"
            class={['clipped', { crowded: crowded.has(index) }]}
            aria-current={current}
            tabindex={current ? 0 : -1}
            onclick={() => onselect(selectLayout(selection, index))}
            {@attach revealWhen(current && isOpen)}
          >
            {#if crowded.has(index)}<TriangleAlert size={12} role="img" aria-label={t.stations.verdict.text} />{/if}
            <span class="unseen">{t.plan.layoutRow}</span>
            <strong class="figures">{index + 1}</strong>
            <span class="muted">{stock.label} {layout.repeat > 1 ? t.plan.times(layout.repeat) : ''}</span>
          </button>
        {/each}
      </div>
      <div class="now" style:grid-column={selection.layout + 2}></div>
      {#each crowded as layout (layout)}<div class="breach" style:grid-column={layout + 2}></div>{/each}
      {#each range(lanes) as lane (lane)}
        {@const missing = lane >= view.job.stations}
        <span
          class={['in-line lane', { missing }]}
          style:grid-row={lane + 2}
          {@attach revealWhen(lane + 1 === chosenStation)}
        >
          {t.plan.station(lane + 1)}
          {#if missing}<span>{t.stations.missing}</span>{/if}
        </span>
        <span class="in-line track muted" style:grid-row={lane + 2}>{lane < used ? '' : t.plan.free}</span>
      {/each}
      <div class="stays" {@attach roving}>
        {#each stays as stay (stay.stack)}
          <StayBar
            {stay}
            {layouts}
            due={findById(view.job.stacks, stay.stack)?.due}
            chosen={stay.stack === selection.stack}
            dimmed={selection.stack !== undefined && stay.stack !== selection.stack}
            tabStop={stay.stack === tabStop}
            onchoose={(near) => chooseStack(stay.stack, near)}
          />
        {/each}
      </div>
    </div>
  </div>
</section>

<style>
  section {
    --lane-label: 88px;
    display: flex;
    flex-direction: column;
    min-height: 31px;
    border-top: 1px solid var(--line);
    background: var(--panel);
  }
  .scroller {
    max-height: 30vh;
    margin: 0 12px 6px 0;
    overflow: auto;
    scroll-padding: 24px 0 0 var(--lane-label);
  }
  .grid {
    display: grid;
    grid-template: 24px repeat(var(--lanes), 37px) / var(--lane-label) repeat(var(--layouts), minmax(88px, 1fr));
    grid-auto-rows: 24px;
    min-width: min-content;
  }
  .headings {
    position: sticky;
    z-index: 3;
    top: 0;
    display: grid;
    grid-area: 1 / 1 / auto / -1;
    grid-template-columns: subgrid;
    background: var(--panel);
  }
  .stays {
    display: contents;
  }
  button {
    position: relative;
    padding: 0 4px;
    border-radius: 4px 4px 0 0;
    text-align: center;
  }
  button:hover {
    background: var(--hover);
  }
  button[aria-current='true'],
  .now {
    background: var(--accent-soft);
  }
  button[aria-current='true'] {
    box-shadow: inset 0 2px var(--accent);
    color: var(--accent);
  }
  .now,
  .breach {
    grid-row: 2 / -1;
  }
  button.crowded,
  .breach {
    background: var(--danger-soft);
    color: var(--danger);
  }
  .breach {
    box-shadow: inset 0 -2px var(--danger);
  }
  button > :global(svg) {
    display: inline;
    vertical-align: -1px;
  }
  .lane {
    position: sticky;
    z-index: 2;
    left: 0;
    grid-column: 1;
    padding-left: 16px;
    background: var(--panel);
    font-weight: 500;
  }
  .missing {
    display: grid;
    align-content: center;
    color: var(--danger);
    line-height: 1.15;
  }
  .missing span {
    font-weight: 400;
  }
  .track {
    grid-column: 2 / -1;
    padding-left: 8px;
    border-top: 1px solid var(--line);
  }
</style>
