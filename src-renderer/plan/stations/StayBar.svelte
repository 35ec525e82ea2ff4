<script lang="ts">
  import ArrowRightFromLine from '@lucide/svelte/icons/arrow-right-from-line';
  import Play from '@lucide/svelte/icons/play';
  import type { StackStay } from '../../../src-main/domain/plan/stack-timeline.ts';
  import { format, t } from '../../text/index.ts';
  import type { LayoutView } from '../plan-view.ts';

  interface Props {
    stay: StackStay;
    layouts: LayoutView[];
    due: string | undefined;
    chosen: boolean;
    dimmed: boolean;
    tabStop: boolean;
    /** Hears the layout under the pointer; none when chosen by keyboard. */
    onchoose: (layout: number | undefined) => void;
  }

  const { stay, layouts, due, chosen, dimmed, tabStop, onchoose }: Props = $props();
  const span = $derived(layouts.slice(stay.opens, stay.closes + 1));
  const whereAndWhen = $derived(t.plan.stay(stay.station, stay.opens + 1, stay.closes + 1));

  const description = $derived(`${stay.label}: ${whereAndWhen}`);

  function choose({ detail, clientX, currentTarget }: MouseEvent & { currentTarget: HTMLElement }): void {
    const { left, width } = currentTarget.getBoundingClientRect();
    onchoose(detail === 0 ? undefined : stay.opens + Math.floor(((clientX - left) / width) * span.length));
  }
</script>

<button
  type="button"
  class={['small', { dimmed }]}
  style:grid-area="{stay.station + 1} / {stay.opens + 2} / auto / span {span.length}"
  style:--stack={stay.colour}
  title={due ? `${description}. ${t.stations.due(format.day(due))}` : description}
  aria-pressed={chosen}
  tabindex={tabStop ? 0 : -1}
  onclick={choose}
>
  <span class="in-line name">
    <Play size={8} fill="currentColor" aria-hidden="true" />
    <strong class="clipped">{stay.label}</strong><span class="unseen">: {whereAndWhen}</span>
    <ArrowRightFromLine size={12} aria-hidden="true" />
  </span>
  <span class="feeds figures">
    {#each span as { index, feeds } (index)}
      {@const added = feeds.get(stay.stack)}
      <span class={{ added }}>{added ? `+${added}` : ''}</span>
    {/each}
  </span>
</button>

<style>
  button {
    position: relative;
    z-index: 1;
    display: grid;
    grid-template: 17px 15px / minmax(0, 1fr);
    min-width: 0;
    margin: 2px;
    border-radius: 4px;
    outline-offset: 1px;
    background: var(--stack);
    color: var(--on-stone);
    line-height: 15px;
  }
  button[aria-pressed='true'] {
    box-shadow:
      0 0 0 1px var(--panel),
      0 0 0 3px var(--accent);
  }
  .dimmed {
    filter: saturate(0.4);
  }
  .name {
    justify-content: space-between;
    gap: 3px;
    padding: 0 4px;
  }
  /* Stays in sight while a long bar is scrolled. */
  strong {
    position: sticky;
    left: calc(var(--lane-label) + 6px);
    margin-right: auto;
  }
  .feeds {
    display: grid;
    grid-auto-columns: minmax(0, 1fr);
    grid-auto-flow: column;
    gap: 2px;
    overflow: hidden;
    border-radius: 0 0 4px 4px;
    background: rgb(255 255 255 / 60%);
    text-align: center;
  }
  .added {
    background: var(--stack);
  }
</style>
