<script lang="ts">
  import type { LayoutView } from '../plan/plan-view.ts';
  import { format } from '../text/index.ts';

  interface Props {
    layout: LayoutView;
    /** Indexes of placements. */
    chosen: number[];
    locked?: number[];
    /** What a chosen piece is, and what any other is. */
    words: { on: string; off: string };
    tone: 'danger' | 'success';
    ontoggle: (index: number) => void;
  }

  const { layout, chosen, locked = [], words, tone, ontoggle }: Props = $props();
</script>

<ul style:--tone="var(--{tone})">
  {#each layout.pieces as { number, piece, stay }, index (index)}
    {@const isChosen = chosen.includes(index)}
    <li>
      <button
        type="button"
        aria-pressed={isChosen}
        disabled={locked.includes(index)}
        onclick={({ detail }) => detail < 2 && ontoggle(index)}
      >
        <strong class="number figures" style:background={stay.colour}>{number}</strong>
        <span class="name">
          <strong class="clipped">{piece.label}</strong>
          <span class="clipped small muted">{format.size(layout.kind, piece)} · {stay.label}</span>
        </span>
        <span class="state">{isChosen ? words.on : words.off}</span>
      </button>
    </li>
  {/each}
</ul>

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 10px;
  }
  button {
    display: flex;
    align-items: center;
    gap: 12px;
    width: 100%;
    padding: 8px 14px 8px 10px;
    border: 2px solid var(--line-strong);
    border-radius: var(--radius);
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
  .name {
    display: grid;
    flex: 1;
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
