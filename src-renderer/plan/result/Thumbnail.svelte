<script lang="ts">
  import { untrack } from 'svelte';
  import { Projection } from '../../../src-main/domain/drawing/projection.ts';
  import { sceneOf, wholeOf } from '../../../src-main/domain/drawing/scene.ts';
  import type { Size } from '../../../src-main/domain/measures/geometry.ts';
  import { itemsOf } from '../../drawing/styles.ts';
  import SvgPainter from '../../drawing/SvgPainter.svelte';
  import type { LayoutView } from '../plan-view.ts';

  const [WIDTH, HEIGHT, ROLL_HEIGHT] = [76, 48, 18];

  /** Thumbnails share the scale of the `largest` stock, so that a remnant looks as small as it is. */
  const { layout, largest }: { layout: LayoutView; largest: Size } = $props();

  const scale = $derived(Math.min(WIDTH / largest.length, HEIGHT / largest.width));
  // An edit makes a new view of every layout, though it changes only one or two of them.
  const arrangement = $derived(layout.layout);
  const colours = $derived(layout.pieces.map(({ stay }) => stay.colour).join());

  const items = $derived.by(() => {
    void [arrangement, colours];
    const drawn = untrack(() => layout);
    const { stock, kind } = drawn;
    const height = kind === 'roll' ? ROLL_HEIGHT : stock.width * scale;
    const place = { x: 0, y: (HEIGHT - height) / 2, width: stock.length * scale, height };
    // At this size only areas show, each in its ground colour, and waste must stand out against the remnants.
    const areas = sceneOf(drawn).filter(({ closed, role }) => closed && role !== 'usable');
    return new Projection(wholeOf(stock), place).figures(areas).map((figure) => itemsOf(figure)[0]);
  });
</script>

<svg width={WIDTH} height={HEIGHT} viewBox="-0.5 -0.5 {WIDTH + 1} {HEIGHT + 1}" stroke-opacity="0.6" aria-hidden="true">
  <SvgPainter {items} />
</svg>
