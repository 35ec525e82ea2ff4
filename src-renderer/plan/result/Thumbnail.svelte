<script lang="ts">
  import type { Box, Size } from '../../../src-main/domain/measures/geometry.ts';
  import { groupBy } from '../../../src-main/domain/lists.ts';
  import type { LayoutView } from '../plan-view.ts';

  const [WIDTH, HEIGHT, ROLL_HEIGHT] = [76, 48, 18];

  /** Thumbnails share the scale of the `largest` stock, so that a remnant looks as small as it is. */
  const { layout, largest }: { layout: LayoutView; largest: Size } = $props();
  const { stock, kind } = $derived(layout);
  const scale = $derived(Math.min(WIDTH / largest.length, HEIGHT / largest.width));
  const width = $derived(stock.length * scale);
  const height = $derived(kind === 'roll' ? ROLL_HEIGHT : stock.width * scale);

  /** Many boxes as one path, which keeps a list of crowded layouts light. */
  function outline(boxes: Box[]): string {
    const x = (length: number): string => ((length * width) / stock.length).toFixed(1);
    const y = (length: number): string => ((length * height) / stock.width).toFixed(1);
    return boxes.map((box) => `M${x(box.x)} ${y(box.y)}h${x(box.length)}v${y(box.width)}h-${x(box.length)}z`).join('');
  }
</script>

<svg width={WIDTH} height={HEIGHT} viewBox="-0.5 -0.5 {WIDTH + 1} {HEIGHT + 1}" aria-hidden="true">
  <g transform="translate(0 {(HEIGHT - height) / 2})">
    <rect {width} {height} class="stock" />
    <path d={outline(layout.layout.remnants)} class="remnant" />
    {#each groupBy(layout.pieces, ({ stay }) => stay.colour) as [colour, pieces] (colour)}
      <path d={outline(pieces.map(({ box }) => box))} fill={colour} />
    {/each}
  </g>
</svg>

<style>
  .stock {
    fill: var(--stone-trim);
    stroke: var(--line-strong);
  }
  .remnant {
    fill: var(--stone-remnant);
  }
  path {
    stroke: var(--on-stone);
    stroke-opacity: 0.6;
    stroke-width: 0.5;
  }
</style>
