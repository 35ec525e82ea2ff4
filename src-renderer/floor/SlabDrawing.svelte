<script lang="ts">
  import { fitInto, Projection, stopBars, type Figure } from '../../src-main/domain/drawing/projection.ts';
  import { centreOf, cornersOf, inset, lengthOf, pointOn, shorterSide } from '../../src-main/domain/drawing/rect.ts';
  import { cutShape, sceneOf, wholeOf } from '../../src-main/domain/drawing/scene.ts';
  import type { Work } from '../../src-main/domain/floor/state.ts';
  import { cutsIn, indexesIn, piecesIn } from '../../src-main/domain/floor/steps.ts';
  import { boundsOf, type Point } from '../../src-main/domain/measures/geometry.ts';
  import type { CutStep } from '../../src-main/domain/plan/cut-steps.ts';
  import { around, arrow, COLOURS, veinMark, type Item, type Path } from '../drawing/items.ts';
  import { createMeasure, labelOf, screenWords } from '../drawing/labels.ts';
  import { itemsOf } from '../drawing/styles.ts';
  import SvgPainter from '../drawing/SvgPainter.svelte';
  import StonePhoto from '../photos/StonePhoto.svelte';
  import { t } from '../text/index.ts';

  /** The plan's drawing, made this much larger to be read from afar. */
  const ENLARGED = 1.5;
  const [MARGIN, ROLL_HEIGHT] = [20, 140];
  /** How far the cut is drawn past its plate. */
  const OVERSHOOT = 9;
  const [ARROW_HEAD, ARROW_INSET] = [6, 10];
  const STOP_REACH = 7;
  const FADED = 0.3;

  const { work, place, photo }: { work: Work; place: number; photo: HTMLCanvasElement | null } = $props();
  const { layout, kerf, slab, steps } = $derived(work);
  const measure = createMeasure();
  let [clientWidth, clientHeight] = $state([0, 0]);

  const sight = $derived({ x: 0, y: 0, width: clientWidth / ENLARGED, height: clientHeight / ENLARGED });
  const room = $derived(inset(sight, Math.min(MARGIN, shorterSide(sight) / 4)));
  const stone = $derived(fitInto(room, layout.kind, layout.stock, ROLL_HEIGHT));
  const projection = $derived(new Projection(wholeOf(layout.stock), stone));
  const words = $derived(
    screenWords(layout.kind, ({ number }) => slab.broken.includes(number - 1) && t.floor.brokenMark),
  );
  const figures = $derived(projection.figures(sceneOf(layout, words)));

  const step = $derived(steps[place]);
  const before = $derived(step.type === 'finish' ? [] : steps.slice(0, place));
  const taken = $derived({ pieces: piecesIn(before), remnants: indexesIn(before, 'remnant') });

  function stoneItems(figure: Figure): Item[] {
    const { piece = -1, remnant = -1 } = figure;
    const items = itemsOf(figure, photo !== null, labelOf(figure, sight, measure));
    const isTaken = taken.pieces.includes(piece) || taken.remnants.includes(remnant);
    return isTaken ? items.map((item) => ({ ...item, opacity: FADED * (item.opacity ?? 1) })) : items;
  }

  const focusOn = (points: Point[]): Path[] => [
    { points: around(points, figures[0].points), fill: 'var(--page)', opacity: 0.6 },
    { name: 'focus', points, closed: true, stroke: 'var(--accent)', strokeWidth: 3 },
  ];

  /** A stopped cut ends at its bar, where any other runs out past its plate. */
  function bladeOf(figure: Figure): Point[][] {
    const { points, role } = figure;
    if (role === 'stopped') return [points, ...stopBars(figure, STOP_REACH)];
    return [[-OVERSHOOT, lengthOf(points) + OVERSHOOT].map((along) => pointOn(points, along))];
  }

  /** The blades, and where there is room an arrow to the first from the edge that the sawyer measures from. */
  function cutMarks(cuts: CutStep[]): Path[] {
    const lines = projection.figures(cuts.map((cut) => cutShape(cut, kerf)));
    const [{ points, rect, thickness = 0 }, { axis }] = [lines[0], cuts[0].cut];
    // Many blades side by side would hide the strips between them.
    const [blades, width] = cuts.length > 1 ? [lines.map((line) => line.points), 2] : [bladeOf(lines[0]), 3.5];
    const onBlade = pointOn(points, Math.min(ARROW_INSET, lengthOf(points) / 2));
    const [from, to] = [rect[axis], onBlade[axis] - thickness / 2 - 3].map((at) => ({ ...onBlade, [axis]: at }));
    const arrows = to[axis] - from[axis] < 2 * ARROW_HEAD ? [] : [arrow(from, to, ARROW_HEAD)];
    return [
      ...focusOn(cornersOf(projection.rect(boundsOf(cuts.map(({ plate }) => plate))))),
      ...[...blades, ...arrows].map((line) => ({ points: line, stroke: COLOURS.halo, strokeWidth: width * 1.7 })),
      ...arrows.map((line) => ({ points: line, stroke: COLOURS.chosen, strokeWidth: 2 })),
      ...blades.map((line) => ({ name: 'cut', points: line, stroke: COLOURS.defect, strokeWidth: width })),
    ];
  }

  function stepMarks(): Path[] {
    if (step.type === 'cut') return cutMarks(cutsIn([step]));
    if (step.type === 'fetch') {
      const lacking = figures.filter(({ role }) => role === 'outside');
      return lacking.map(({ points }) => ({ points, closed: true, fill: COLOURS.defect }));
    }
    if (step.type === 'trim') {
      const trim = {
        points: around(cornersOf(projection.rect(layout.usable)), figures[0].points),
        fill: COLOURS.defect,
      };
      return [trim, { points: figures[0].points, closed: true, stroke: COLOURS.defect, strokeWidth: 3 }];
    }
    if (step.type !== 'piece' && step.type !== 'remnant') return [];
    const { type, index } = step;
    return figures.flatMap((figure) => (figure.role === type && figure[type] === index ? focusOn(figure.points) : []));
  }
</script>

<div bind:clientWidth bind:clientHeight>
  <svg viewBox="0 0 {sight.width} {sight.height}" role="img" aria-label={t.floor.drawing}>
    {#if photo}<foreignObject {...stone}><StonePhoto image={photo} /></foreignObject>{/if}
    <SvgPainter items={figures.flatMap(stoneItems)} />
    <SvgPainter items={stepMarks()} />
    {#if layout.veined}<SvgPainter items={veinMark(t.plan.vein, { x: centreOf(stone).x, y: stone.y - 10 })} />{/if}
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
  }
</style>
