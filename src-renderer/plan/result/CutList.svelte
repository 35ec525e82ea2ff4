<script lang="ts">
  import type { SawWork } from '../../../src-main/domain/drawing/scene.ts';
  import { greatest } from '../../../src-main/domain/lists.ts';
  import { format, t } from '../../text/index.ts';
  import ChoiceList from '../../ui/ChoiceList.svelte';
  import { cutWords, stopWords } from '../cut-words.ts';
  import type { LayoutView } from '../plan-view.ts';
  import PieceChip from './PieceChip.svelte';

  interface Props {
    layout: LayoutView;
    sawing: SawWork;
    chosen: number | undefined;
    onchoose: (cut: number) => void;
    onhover: (cut: number | undefined) => void;
  }

  const { layout, sawing, chosen, onchoose, onhover }: Props = $props();
  const words = $derived(sawing.steps.map((step) => cutWords(step, layout.kind, sawing.kerf)));
  /** In letters, so that the figures stand in one column in any language and unit. */
  const widths = $derived({
    way: greatest(words, ({ way }) => way.length),
    amount: greatest(words, ({ amount }) => amount.length),
  });
</script>

{#if sawing.steps.length === 0}
  <p class="muted">{layout.obstacle ? t.editing.noCuts : t.plan.noCuts}</p>
{:else}
  <ChoiceList
    label={t.plan.cuts}
    items={sawing.steps}
    keyOf={({ number }) => number}
    {chosen}
    onchoose={({ number }) => onchoose(number)}
    onhover={(step) => onhover(step?.number)}
  >
    {#snippet row(step)}
      {@const { way, amount, edge } = words[step.number - 1]}
      <span class="step">
        <span class="badge figures">{step.number}</span>
        <span class="setting">
          <span style:min-width="calc({widths.way * 0.72}ch + 8px)">{way}</span>
          <strong class="figures" style:min-width="{widths.amount * 0.9}ch">{amount}</strong>
          <span class="small muted">{edge}</span>
        </span>
        {#if step.notch !== undefined}
          <span class="note small">
            {#if step.stopped}
              <strong>{t.plan.stoppedIn(step.notch + 1)}.</strong>
              {stopWords(step)}
            {:else}
              <span class="muted">{t.plan.inNotch(step.notch + 1)}</span>
            {/if}
          </span>
        {/if}
        {#each step.pieces as index (index)}
          {@const placed = layout.pieces[index]}
          <span class="freed small">
            <PieceChip {placed} />
            <span class="name clipped">{placed.piece.label}</span>
            <span class="muted">{t.plan.station(placed.stay.station)}</span>
          </span>
        {/each}
        {#each step.remnants as index (index)}
          <span class="freed small muted">
            {t.plan.remnant}
            {format.size(layout.kind, layout.layout.remnants[index])}
          </span>
        {/each}
      </span>
    {/snippet}
  </ChoiceList>
{/if}

<style>
  p {
    padding: 16px;
  }
  .step {
    display: grid;
    grid-template-columns: 26px minmax(0, 1fr);
    align-items: center;
    gap: 2px 8px;
    padding: 6px 12px 6px 10px;
  }
  .badge {
    justify-self: center;
    min-width: 19px;
    padding: 0 4px;
    border-radius: 10px;
    background: var(--ink);
    color: var(--panel);
    font-size: var(--text-small);
    font-weight: 600;
    line-height: 19px;
    text-align: center;
  }
  .setting,
  .freed {
    display: flex;
    grid-column: 2;
    align-items: baseline;
    gap: 7px;
    white-space: nowrap;
  }
  .setting {
    flex-wrap: wrap;
    row-gap: 0;
  }
  strong {
    text-align: end;
  }
  .note {
    grid-column: 2;
  }
  .name {
    flex: 1;
  }
</style>
