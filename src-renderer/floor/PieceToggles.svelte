<script lang="ts">
  import { onMount, tick } from 'svelte';
  import type { SlabView } from '../../src-main/domain/floor/state.ts';
  import { format, t } from '../text/index.ts';
  import { revealWhen } from '../ui/roving.ts';
  import './tile.css';

  interface Props {
    layout: SlabView['layout'];
    /** Indexes of placements. */
    chosen: number[];
    locked?: number[];
    /** The piece that came off the saw last, which is the likeliest to have broken. */
    latest?: number;
    /** What a chosen piece is, and what any other is. */
    words: { on: string; off: string };
    tone: 'danger' | 'success';
    ontoggle: (index: number) => void;
  }

  const { layout, chosen, locked = [], latest, words, tone, ontoggle }: Props = $props();

  /** Nothing can be scrolled to until the dialog has opened. */
  let isShown = $state(false);
  onMount(() => void tick().then(() => (isShown = true)));
</script>

<ul style:--tone="var(--{tone})">
  {#each layout.pieces as { number, piece, stay }, index (index)}
    {@const isChosen = chosen.includes(index)}
    <li {@attach revealWhen(isShown && index === latest)}>
      <button
        type="button"
        class="tile"
        aria-pressed={isChosen}
        disabled={locked.includes(index)}
        onclick={() => ontoggle(index)}
      >
        <strong class="number figures" style:background={stay.colour}>{number}</strong>
        <span class="name">
          <strong class="clipped">{piece.label}</strong>
          <span class="clipped small muted">{format.size(layout.kind, piece)} · {stay.label}</span>
        </span>
        <span class="state">{isChosen ? words.on : index === latest ? t.floor.latest : words.off}</span>
      </button>
    </li>
  {/each}
</ul>

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 10px;
    max-height: max(160px, 100vh - 390px);
    overflow-y: auto;
  }
  button {
    gap: 12px;
    padding: 8px 14px 8px 10px;
  }
  button:disabled {
    opacity: 0.5;
    cursor: default;
  }
  .number {
    min-width: 48px;
    border-radius: 6px;
    color: var(--on-stone);
    line-height: 48px;
    text-align: center;
  }
  .state {
    color: var(--muted);
  }
  [aria-pressed='true'] {
    border-color: var(--tone);
    background: color-mix(in srgb, var(--tone) 12%, transparent);
  }
  [aria-pressed='true'] .state {
    color: var(--tone);
    font-weight: 600;
  }
</style>
