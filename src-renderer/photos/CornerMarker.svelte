<!-- The photo with four marks, which move by mouse, touch or keyboard. -->
<script lang="ts">
  import { cornersOf } from '../../src-main/domain/drawing/rect.ts';
  import type { Point } from '../../src-main/domain/measures/geometry.ts';
  import { mapQuad, type Quad } from '../../src-main/domain/measures/homography.ts';
  import { around } from '../drawing/items.ts';
  import SvgPainter from '../drawing/SvgPainter.svelte';
  import { t } from '../text/index.ts';
  import { ARROWS } from '../ui/roving.ts';
  import Magnifier from './Magnifier.svelte';
  import StonePhoto from './StonePhoto.svelte';

  interface Props {
    photo: ImageBitmap;
    corners: Quad;
    isFaulty: boolean;
  }

  let { photo, corners = $bindable(), isFaulty }: Props = $props();
  const id = $props.id();

  /** In the screen's pixels. */
  const [MARGIN, LENS_AWAY, ZOOM] = [16, 100, 5];
  /** In the photo's pixels, with Shift. */
  const LONG_STEP = 20;

  let [clientWidth, clientHeight] = $state([0, 0]);
  let frame: HTMLElement;
  const marks: HTMLElement[] = $state([]);
  let magnified = $state<number | null>(null);
  /** `grip` runs from the pointer to the mark, so that a mark does not jump when it is taken hold of. */
  let drag: { index: number; grip: Point } | null = null;

  const scale = $derived(
    Math.max(0.01, Math.min((clientWidth - 2 * MARGIN) / photo.width, (clientHeight - 2 * MARGIN) / photo.height)),
  );
  const [width, height] = $derived([photo.width * scale, photo.height * scale]);
  const shown = $derived(mapQuad(corners, ({ x, y }) => ({ x: x * scale, y: y * scale })));
  const outline = $derived([
    { points: around(shown.toReversed(), cornersOf({ x: 0, y: 0, width, height })), fill: 'rgb(0 0 0 / 25%)' },
    { points: shown, closed: true, stroke: 'rgb(0 0 0 / 55%)', strokeWidth: 3.5 },
    { points: shown, closed: true, stroke: 'var(--outline)', strokeWidth: 1.5 },
  ]);

  const within = (place: number, most: number): number => Math.max(0, Math.min(most, Math.round(place)));
  /** On the side of the mark that faces the middle, where there is always room. */
  const lensAt = (place: number, side: number): string => `${place + (place < side / 2 ? LENS_AWAY : -LENS_AWAY)}px`;

  function place(index: number, x: number, y: number): void {
    const moved = { x: within(x, photo.width), y: within(y, photo.height) };
    corners = mapQuad(corners, (corner, own) => (own === index ? moved : corner));
    magnified = index;
  }

  function pointOf({ clientX, clientY }: PointerEvent): Point {
    const { x, y } = frame.getBoundingClientRect();
    return { x: (clientX - x) / scale, y: (clientY - y) / scale };
  }

  /** A press beside the marks brings the nearest one there. */
  function press(event: PointerEvent & { currentTarget: HTMLElement }): void {
    if (event.button !== 0) return;
    event.preventDefault();
    const pointer = pointOf(event);
    const distances = corners.map(({ x, y }) => Math.hypot(x - pointer.x, y - pointer.y));
    const index = distances.indexOf(Math.min(...distances));
    const held = (event.target as Element).matches('button, b') ? corners[index] : pointer;
    drag = { index, grip: { x: held.x - pointer.x, y: held.y - pointer.y } };
    event.currentTarget.setPointerCapture(event.pointerId);
    marks[index].focus();
    move(event);
  }

  function move(event: PointerEvent): void {
    if (!drag) return;
    const { x, y } = pointOf(event);
    place(drag.index, x + drag.grip.x, y + drag.grip.y);
  }

  function nudge(event: KeyboardEvent, index: number): void {
    const arrow = ARROWS[event.key];
    if (!arrow) return;
    event.preventDefault();
    const step = event.shiftKey ? LONG_STEP : 1;
    place(index, corners[index].x + arrow.x * step, corners[index].y + arrow.y * step);
  }

  export const focus = (): void => marks[0].focus();
</script>

<div
  role="group"
  class={['room', { faulty: isFaulty }]}
  aria-label={t.photos.marking}
  bind:clientWidth
  bind:clientHeight
  onpointerdown={press}
  onpointermove={move}
  onlostpointercapture={() => (drag = magnified = null)}
>
  <div class="frame" bind:this={frame} style:width="{width}px" style:height="{height}px">
    <StonePhoto image={photo} />
    <svg aria-hidden="true"><SvgPainter items={outline} /></svg>
    {#each shown as { x, y }, index (index)}
      <button
        bind:this={marks[index]}
        type="button"
        aria-label={t.photos.corners[index]}
        aria-describedby="{id}-{index}"
        style:left="{x}px"
        style:top="{y}px"
        onkeydown={(event) => nudge(event, index)}
        onblur={() => magnified === index && (magnified = null)}
      ></button>
      <b class="small" aria-hidden="true" style:left="{x}px" style:top="{y}px">{index + 1}</b>
      <span id="{id}-{index}" hidden>{t.photos.at(Math.round(corners[index].x), Math.round(corners[index].y))}</span>
    {/each}
    {#if magnified !== null}
      <div class="lens" style:left={lensAt(shown[magnified].x, width)} style:top={lensAt(shown[magnified].y, height)}>
        <Magnifier {photo} {corners} index={magnified} zoom={scale * ZOOM} />
      </div>
    {/if}
  </div>
</div>

<style>
  .room {
    --outline: white;
    position: relative;
    border-radius: var(--radius);
    background: var(--page);
    cursor: crosshair;
    touch-action: none;
    user-select: none;
  }
  .faulty {
    --outline: #ff6a5c;
  }
  .frame {
    position: absolute;
    inset: 0;
    margin: auto;
  }
  svg {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
  }
  button,
  .lens {
    position: absolute;
    translate: -50% -50%;
  }
  button {
    width: 26px;
    height: 26px;
    padding: 0;
    border: 2px solid var(--outline);
    border-radius: 50%;
    outline-offset: 1px;
    background: none;
    box-shadow: 0 0 0 1px rgb(0 0 0 / 55%);
    cursor: move;
  }
  b {
    position: absolute;
    translate: 5px -25px;
    cursor: move;
    width: 17px;
    text-align: center;
    border-radius: 9px;
    background: var(--accent);
    color: var(--on-accent);
  }
  .lens {
    pointer-events: none;
  }
</style>
