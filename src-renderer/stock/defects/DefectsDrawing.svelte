<script lang="ts" module>
  export type Tool = 'defects' | 'corners' | 'outline' | 'trim';
</script>

<script lang="ts">
  import type { Box, Point, Size } from '../../../src-main/domain/measures/geometry.ts';
  import StonePhoto from '../../photos/StonePhoto.svelte';
  import { format, t } from '../../text/index.ts';
  import EdgeMarks from './EdgeMarks.svelte';
  import { cornersOf, moved, onStone, resized, spanned } from './gestures.ts';
  import type { OutlineDraft } from './outline-draft.svelte.ts';

  interface Mark {
    id: string;
    number: number;
    box: Box;
  }

  interface Props {
    stone: Size;
    photo: HTMLCanvasElement | null;
    isRoll: boolean;
    veined: boolean;
    marks: Mark[];
    chosen: string | undefined;
    /** Inside the trim. */
    usable: Box | null;
    outline: OutlineDraft | undefined;
    tool: Tool;
    readonly: boolean;
    onchoose: (id: string) => void;
    /** A defect was drawn, moved or resized. */
    onplace: (id: string, box: Box) => void;
  }

  const { stone, photo, isRoll, veined, marks, chosen, usable, outline, tool, readonly, onchoose, onplace }: Props =
    $props();

  /** In pixels. The margin holds the measures, and lets a drag start just off the stone. */
  const [ROOM, MARGIN, HANDLE, LEAST_DRAG] = [{ length: 660, width: 270 }, 24, 9, 3];
  const scale = $derived(Math.min(ROOM.length / stone.length, ROOM.width / stone.width));
  const [length, width] = $derived([stone.length * scale, stone.width * scale]);

  let face = $state<SVGRectElement>();
  let gesture: { from: Point; follow: (pointer: Point, from: Point) => void; hasBegun: boolean } | null = null;

  function pointOf({ clientX, clientY }: PointerEvent): Point {
    const frame = face?.getBoundingClientRect() ?? new DOMRect();
    return {
      x: ((clientX - frame.x) / frame.width) * stone.length,
      y: ((clientY - frame.y) / frame.height) * stone.width,
    };
  }

  function begin(event: PointerEvent, press: (at: Point) => void, follow: (pointer: Point, from: Point) => void): void {
    event.stopPropagation();
    if (event.button !== 0 || readonly) return;
    gesture = { from: pointOf(event), follow, hasBegun: false };
    press(gesture.from);
    face?.ownerSVGElement?.setPointerCapture(event.pointerId);
  }

  function drag(event: PointerEvent): void {
    if (!gesture) return;
    const [pointer, { from }] = [pointOf(event), gesture];
    gesture.hasBegun ||= Math.hypot(pointer.x - from.x, pointer.y - from.y) * scale >= LEAST_DRAG;
    if (gesture.hasBegun) gesture.follow(pointer, from);
  }

  function shape(event: PointerEvent, id: string, boxAt: (pointer: Point, from: Point) => Box): void {
    begin(
      event,
      () => onchoose(id),
      (pointer, from) => {
        const box = { ...boxAt(pointer, from), ...(isRoll && { y: 0, width: stone.width }) };
        if (box.length > 0 && box.width > 0) onplace(id, box);
      },
    );
  }

  const draw = (event: PointerEvent): void =>
    shape(event, crypto.randomUUID(), (pointer, from) => spanned(onStone(from, stone), pointer, stone));
  const move = (event: PointerEvent, { id, box }: Mark): void =>
    shape(event, id, (pointer, from) => moved(box, from, pointer, stone));
  const resize = (event: PointerEvent, { id, box }: Mark, corner: number): void =>
    shape(event, id, (pointer, from) => resized(box, corner, from, pointer, stone));

  function addPoint(event: PointerEvent, after?: string): void {
    const id = crypto.randomUUID();
    const put = (pointer: Point): void => {
      const { x, y } = onStone(pointer, stone);
      // A second press off the stone lands on the point that the first has made.
      if (!outline?.placed.some((point) => point.x === x && point.y === y)) outline?.place(id, { x, y }, after);
    };
    begin(event, put, put);
  }

  function movePoint(event: PointerEvent, id: string, at: Point): void {
    const [x, y] = [Math.min(at.x, stone.length), Math.min(at.y, stone.width)];
    begin(
      event,
      () => outline?.choose(id),
      (to, from) => outline?.place(id, onStone({ x: x + to.x - from.x, y: y + to.y - from.y }, stone)),
    );
  }

  function press(event: PointerEvent): void {
    if (tool === 'defects') draw(event);
    if (tool === 'outline') addPoint(event);
  }

  /** A handle lies mostly outside its corner, so that a small defect can still be taken hold of. */
  const handleAt = (position: number, isFar: boolean): number => position - HANDLE * (isFar ? 0.2 : 0.8);
</script>

<svg
  role="img"
  aria-label={t.stock.defects.drawing}
  class={{ readonly: readonly || tool === 'corners' || tool === 'trim', pictured: photo }}
  width={length + 2 * MARGIN}
  height={width + 2 * MARGIN}
  onpointerdown={press}
  onpointermove={drag}
  onlostpointercapture={() => (gesture = null)}
>
  <g transform="translate({MARGIN} {MARGIN})">
    <rect bind:this={face} class="stone" width={length} height={width} />
    {#if photo}<foreignObject width={length} height={width}><StonePhoto image={photo} /></foreignObject>{/if}
    <text class="measure" x={length / 2} y="-10">
      {format.lengthWithUnit(stone.length)}{veined && !isRoll ? ` · ${t.stock.defects.vein}` : ''}
    </text>
    {#if !isRoll}
      <text class="measure" transform="translate(-10 {width / 2}) rotate(-90)">
        {format.lengthWithUnit(stone.width)}
      </text>
    {/if}
    <EdgeMarks
      {stone}
      {scale}
      {usable}
      {outline}
      hasPoints={tool === 'outline'}
      onpoint={movePoint}
      onside={addPoint}
    />
    {#each marks as mark (mark.id)}
      {@const { box } = mark}
      <rect
        role="presentation"
        class={['defect', { chosen: mark.id === chosen, idle: tool !== 'defects' }]}
        x={box.x * scale}
        y={box.y * scale}
        width={Math.max(2, Math.min(box.length, stone.length - box.x) * scale)}
        height={Math.max(2, Math.min(box.width, stone.width - box.y) * scale)}
        onpointerdown={(event) => move(event, mark)}
      />
      <text class="number" x={(box.x + box.length / 2) * scale} y={(box.y + box.width / 2) * scale}>{mark.number}</text>
    {/each}
    {#each readonly || tool !== 'defects' ? [] : marks.filter(({ id }) => id === chosen) as mark (mark.id)}
      {#each cornersOf(mark.box) as { x, y }, corner (corner)}
        <rect
          role="presentation"
          class="handle"
          style:cursor={isRoll ? 'ew-resize' : corner % 2 ? 'nesw-resize' : 'nwse-resize'}
          x={handleAt(Math.min(x * scale, length), x > mark.box.x)}
          y={handleAt(Math.min(y * scale, width), y > mark.box.y)}
          width={HANDLE}
          height={HANDLE}
          onpointerdown={(event) => resize(event, mark, corner)}
        />
      {/each}
    {/each}
  </g>
</svg>

<style>
  svg {
    justify-self: center;
    cursor: crosshair;
    touch-action: none;
    user-select: none;
  }
  .stone {
    fill: var(--stone-remnant);
    outline: 1px solid var(--muted);
  }
  .defect {
    fill: rgb(200 50 40 / 30%);
    stroke: rgb(170 35 25);
    cursor: move;
  }
  .chosen {
    stroke-width: 2;
  }
  .idle {
    pointer-events: none;
  }
  .handle {
    fill: var(--stone-remnant);
    stroke: var(--on-stone);
  }
  .readonly,
  .readonly .defect {
    cursor: default;
  }
  text {
    font-size: var(--text-small);
    text-anchor: middle;
    dominant-baseline: central;
    pointer-events: none;
  }
  .measure {
    fill: var(--muted);
  }
  .number {
    fill: var(--on-stone);
    font-weight: 600;
  }
  /* Stone can be any colour, so what lies on a photo has a light edge. */
  .pictured .defect {
    outline: 1px solid white;
  }
  .pictured .number {
    stroke: white;
    stroke-width: 3;
    paint-order: stroke;
  }
</style>
