<script lang="ts">
  import type { StackStay } from '../../src-main/domain/plan/stack-timeline.ts';
  import { t } from '../text/index.ts';

  /** More than these take one line each, since a sawyer in gloves will not scroll. */
  const MOST_ROOMY = 3;

  interface Props {
    tags: { stay: StackStay; note?: string }[];
    large?: boolean;
    dense?: boolean;
  }

  const { tags, large = false, dense = tags.length > MOST_ROOMY }: Props = $props();
</script>

<ul class={{ large, dense }}>
  {#each tags as { stay, note }, index (index)}
    <li style:background={stay.colour}>
      <strong class="figures">{t.plan.station(stay.station)}</strong>
      <span class={{ clipped: !large }}>{stay.label}</span>
      {#if note}<span class="note">{note}</span>{/if}
    </li>
  {/each}
</ul>

<style>
  ul {
    display: grid;
    gap: 8px;
  }
  li {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    padding: 8px 18px;
    border-radius: var(--radius);
    color: var(--on-stone);
    font-size: var(--text-large);
    line-height: 1.15;
  }
  strong {
    font-size: 36px;
  }
  .note {
    grid-column: 1 / -1;
    font-size: var(--text-body);
    font-weight: 600;
  }
  .large strong {
    font-size: 64px;
  }
  .dense li {
    grid-template-columns: auto minmax(0, 1fr);
    column-gap: 14px;
    padding-block: 5px;
  }
  .dense strong {
    font-size: inherit;
  }
</style>
