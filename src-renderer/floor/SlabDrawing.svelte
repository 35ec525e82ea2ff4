<script lang="ts">
  import { fitInto, Projection, type Figure } from '../../src-main/domain/drawing/projection.ts';
  import { centreOf, inset, lengthOf, pointOn } from '../../src-main/domain/drawing/rect.ts';
  import { cutShape, plateShape, sceneOf, wholeOf, type SceneWords } from '../../src-main/domain/drawing/scene.ts';
  import type { Work } from '../../src-main/domain/floor/state.ts';
  import { indexesIn } from '../../src-main/domain/floor/steps.ts';
  import { across, SIDE, type Point } from '../../src-main/domain/measures/geometry.ts';
  import type { CutStep } from '../../src-main/domain/plan/cut-steps.ts';
  import { createMeasure, fontWeight, labelOf, linesOf, screenWords } from '../drawing/labels.ts';
  import { arrow, COLOURS, pathsOf, type Path } from '../drawing/styles.ts';
  import SvgPaths from '../drawing/SvgPaths.svelte';
  import StonePhoto from '../photos/StonePhoto.svelte';
  import { t } from '../text/index.ts';

  /** The plan's drawing, made this much larger to be read from afar. */
  const ENLARGED = 1.5;
  const [MARGIN, ROLL_HEIGHT] = [20, 140];
  /** How far the cut is drawn past its plate. */
  const OVERSHOOT = 9;
  const [ARROW_HEAD, ARROW_INSET] = [6, 10];
  const FADED = 0.3;

  const { work, place, photo }: { work: Work; place: number; photo: HTMLCanvasElement | null } = $props();
  const { layout, kerf, slab, steps } = $derived(work);
  const measure = createMeasure();
  let [clientWidth, clientHeight] = $state([0, 0]);

  const room = $derived({ x: 0, y: 0, width: clientWidth / ENLARGED, height: clientHeight / ENLARGED });
  const stone = $derived(
    fitInto(inset(room, Math.min(MARGIN, room.width / 4, room.height / 4)), layout.kind, layout.stock, ROLL_HEIGHT),
  );
  const projection = $derived(new Projection(wholeOf(layout.stock), stone));
  const figures = $derived.by(() => {
    const words = screenWords(layout.kind);
    const pieceNote: SceneWords['pieceNote'] = (placed) =>
      slab.broken.includes(placed.number - 1) ? t.floor.brokenMark : words.pieceNote(placed);
    const shapes = sceneOf(layout, { ...words, pieceNote });
    return projection.figures(shapes).map((figure) => ({ ...figure, label: labelOf(figure, room, measure) }));
  });

  const step = $derived(steps[place]);
  const before = $derived(step.type === 'finish' ? [] : steps.slice(0, place));
  const taken = $derived({ pieces: indexesIn(before, 'piece'), remnants: indexesIn(before, 'remnant') });
  const opacityOf = ({ piece = -1, remnant = -1 }: Figure): number =>
    taken.pieces.includes(piece) || taken.remnants.includes(remnant) ? FADED : 1;
  const paths = $derived(
    figures.flatMap((figure) =>
      pathsOf(figure, photo !== null).map((path) => ({
        ...path,
        name: figure.role,
        opacity: (path.opacity ?? 1) * opacityOf(figure),
      })),
    ),
  );

  /** The stock with a hole in it: one outline, and then another the other way round. */
  function allBut(hole: Point[]): Point[] {
    const [{ points }] = figures;
    return [...points, points[0], hole[0], ...hole.toReversed()];
  }

  const focusOn = (points: Point[]): Path[] => [
    { points: allBut(points), fill: 'var(--page)', opacity: 0.6 },
    { name: 'focus', points, closed: true, stroke: 'var(--accent)', strokeWidth: 3 },
  ];

  /** From the edge that the sawyer measures from, to the blade, where there is room for it. */
  function measureArrow({ cut: { axis }, plate, distance }: CutStep): Point[][] {
    const { x, y, width, height } = projection.rect({ ...plate, [SIDE[axis]]: distance });
    const [reach, other] = axis === 'x' ? [width - 3, height] : [height - 3, width];
    const from = { x, y };
    from[across(axis)] += Math.min(ARROW_INSET, other / 2);
    return reach < 2 * ARROW_HEAD ? [] : [arrow(from, { ...from, [axis]: from[axis] + reach }, ARROW_HEAD)];
  }

  function cutMarks(cut: CutStep): Path[] {
    const { points } = projection.figure(cutShape(cut, kerf));
    const blade = [-OVERSHOOT, lengthOf(points) + OVERSHOOT].map((along) => pointOn(points, along));
    return [
      ...focusOn(projection.figure(plateShape('usable', cut.plate)).points),
      ...[blade, ...measureArrow(cut)].map((line) => ({ points: line, stroke: COLOURS.halo, strokeWidth: 6 })),
      ...measureArrow(cut).map((line) => ({ points: line, stroke: COLOURS.chosen, strokeWidth: 2 })),
      { name: 'cut', points: blade, stroke: COLOURS.defect, strokeWidth: 3.5 },
    ];
  }

  const stepMarks = $derived.by((): Path[] => {
    if (step.type === 'cut') return cutMarks(step.cut);
    if (step.type === 'trim') {
      const [stock, usable] = [figures[0], projection.figure(plateShape('usable', layout.usable))];
      const rim = { points: stock.points, closed: true, stroke: COLOURS.defect, strokeWidth: 3 };
      return [{ points: allBut(usable.points), fill: COLOURS.defect }, rim];
    }
    if (step.type !== 'piece' && step.type !== 'remnant') return [];
    const { type, index } = step;
    return figures.flatMap((figure) => (figure.role === type && figure[type] === index ? focusOn(figure.points) : []));
  });
</script>

<div bind:clientWidth bind:clientHeight>
  <svg viewBox="0 0 {room.width} {room.height}" role="img" aria-label={t.floor.drawing}>
    {#if photo}<foreignObject {...stone}><StonePhoto image={photo} /></foreignObject>{/if}
    <SvgPaths {paths} />
    {#each figures as figure, index (index)}
      {@const { label } = figure}
      {#if label}
        <g class={{ pictured: photo }} style:fill={label.colour} font-size={label.size} opacity={opacityOf(figure)}>
          {#each linesOf(label) as { text, strong, centre: { x, y } }, row (row)}
            <text transform="translate({x} {y}) rotate({label.turned ? -90 : 0})" font-weight={fontWeight(strong)}>
              {text}
            </text>
          {/each}
        </g>
      {/if}
    {/each}
    <SvgPaths paths={stepMarks} />
    {#if layout.veined}
      <g transform="translate({centreOf(stone).x} {stone.y - 10})" class="vein">
        <text>{t.plan.vein}</text>
        <path d="M-24 0h-40m5 -3l-5 3l5 3M24 0h40m-5 -3l5 3l-5 3" />
      </g>
    {/if}
  </svg>
</div>

<style>
  div {
    position: relative;
  }
  svg {
    position: absolute;
    width: 100%;
    height: 100%;
    dominant-baseline: central;
    text-anchor: middle;
  }
  .vein {
    fill: var(--muted);
    font-size: 12px;
  }
  .vein path {
    fill: none;
    stroke: var(--muted);
  }
  /* Stone can be any colour, so over a photo the words have a light ground. */
  .pictured {
    stroke: white;
    stroke-width: 3.5;
    stroke-linejoin: round;
    paint-order: stroke;
  }
</style>
