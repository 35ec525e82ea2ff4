<!-- A set's pieces joined, to scale. Only a hairline is drawn over a photo, so that the vein can be followed. -->
<script lang="ts">
  import type { Box } from '../../src-main/domain/measures/geometry.ts';
  import { greatest } from '../../src-main/domain/lists.ts';
  import { format, t } from '../text/index.ts';
  import type { DrawnPiece, Stone } from './drawn-piece.ts';

  interface Props {
    pieces: DrawnPiece[];
    stone: Stone | null;
    /** The most, in pixels. */
    height: number;
  }

  const { pieces, stone, height }: Props = $props();
  const length = $derived(greatest(pieces, ({ joined }) => joined.x + joined.length));
  const width = $derived(greatest(pieces, ({ joined }) => joined.y + joined.width));

  function paint(canvas: HTMLCanvasElement, { image, size }: Stone, part: Box): void {
    const [across, down] = [image.width / size.length, image.height / size.width];
    const source = [part.x * across, part.y * down, part.length * across, part.width * down] as const;
    [canvas.width, canvas.height] = [Math.ceil(source[2]), Math.ceil(source[3])];
    canvas.getContext('2d')?.drawImage(image, ...source, 0, 0, canvas.width, canvas.height);
  }
</script>

<div
  class="set"
  role="img"
  aria-label={t.matching.drawing(pieces.map(({ label, mark }) => label || mark))}
  style:aspect-ratio="{length} / {width}"
  style:max-width="{(height * length) / width}px"
>
  {#each pieces as { mark, label, joined, onSlab, look } (mark)}
    <div
      class={['piece', look]}
      title="{label} {format.size('slab', joined)}"
      style:left="{(100 * joined.x) / length}%"
      style:top="{(100 * joined.y) / width}%"
      style:width="{(100 * joined.length) / length}%"
      style:height="{(100 * joined.width) / width}%"
    >
      {#if stone && onSlab}<canvas {@attach (canvas) => paint(canvas, stone, onSlab)}></canvas>{/if}
      <b class="small figures">{mark}</b>
    </div>
  {/each}
</div>

<style>
  .set {
    position: relative;
    width: 100%;
    margin: 0 auto;
  }
  .piece {
    position: absolute;
    display: grid;
    place-content: center;
    background: var(--stone-remnant);
  }
  .piece::after {
    position: absolute;
    inset: 0;
    box-shadow: inset 0 0 0 0.5px var(--on-stone);
    content: '';
  }
  .chosen {
    background: color-mix(in srgb, var(--accent) 25%, var(--stone-remnant));
  }
  .faulty {
    outline: 2px dashed var(--danger);
    background: color-mix(in srgb, var(--danger) 35%, transparent);
  }
  canvas {
    position: absolute;
    width: 100%;
    height: 100%;
  }
  b {
    z-index: 1;
    padding: 0 4px;
    border-radius: 3px;
    background: var(--stone-remnant);
    color: var(--on-stone);
    line-height: 14px;
  }
  .chosen b {
    background: var(--accent);
    color: var(--on-accent);
  }
</style>
