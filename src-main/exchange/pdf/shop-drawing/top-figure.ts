import { centreOf, lengthOf, pointOn, shorterSide, type Rect } from '../../../domain/drawing/rect.ts';
import type { Point } from '../../../domain/measures/geometry.ts';
import { topScene, type SceneDimension, type SceneSide, type Spot } from '../../../domain/tops/top-scene.ts';
import type { TopScene } from '../../../domain/tops/top-scene.ts';
import type { Finish } from '../../../domain/tops/top.ts';
import type { TopSheet } from '../../drawn-order.ts';
import { drawTeeth, drawZigzag, type SideMark } from '../drawing/side-marks.ts';
import { CUTOUT_MARK, drawCutoutMark } from '../marks.ts';
import type { Block, Pages } from '../pages.ts';
import { WHITE, type Pen, type TextStyle } from '../pen.ts';
import { shorten } from '../wrap.ts';

const TEXT = 9.5;
/** A drawing shrinks as far as `tight` where that keeps its tables on its page. */
const HEIGHT = { least: 150, tight: 330, most: 400, step: 10 };
const [STONE, STRIP] = ['#ececec', '#f8f8f8'];
const MARK_DEPTH = 3.5;
const MARKS: Record<Finish['kind'], SideMark | null> = {
  raw: null,
  polished: drawTeeth,
  profile: drawTeeth,
  mitred: drawZigzag,
};
const ALIGN = { start: 'left', middle: 'centre', end: 'right' } as const;

function write(pen: Pen, text: string, spot: Spot, style: TextStyle): void {
  const draw = (): void => void pen.text(text, spot.x, spot.y, { ...style, align: ALIGN[spot.anchor] });
  if (spot.turned) pen.turned(spot, draw);
  else draw();
}

/** The gist, as long as its side. The table of sides has the rest. */
function writeNote(pen: Pen, { finish, addition, line, note }: SceneSide): void {
  const { tops, length, facts } = pen.wording;
  const work = finish.kind === 'profile' ? finish.name : finish.kind === 'raw' ? '' : tops.work[finish.kind];
  const added = addition ? `${tops.additions[addition.kind]} ${length(addition.height)}` : '';
  const [font, maxWidth] = [{ size: TEXT - 0.5 }, Math.max(lengthOf(line), 5 * TEXT)];
  const both = facts(added, work);
  const text = pen.widthOf(both, font) <= maxWidth ? both : added || shorten(pen, work, font, 1.3 * maxWidth);
  write(pen, text, note, { ...font, maxWidth });
}

function drawDimension(pen: Pen, { value, line, leaders, label }: SceneDimension): void {
  for (const [from, to] of leaders) pen.line(from, to, 0.3);
  pen.line(...line, 0.5);
  for (const along of [0, lengthOf(line)]) pen.line(pointOn(line, along - 2, -2), pointOn(line, along + 2, 2), 0.9);
  write(pen, pen.wording.length(value), label, { size: TEXT, bold: true });
}

/** In a far corner of the hole, since its setback and its leg's letter may stand in it; or beside a small one. */
function cutoutMarkAt({ rect, rounding, cutout: { leg } }: TopScene['cutouts'][number]): Point {
  const [centre, reach] = [centreOf(rect), CUTOUT_MARK / 2 + 1.5];
  if (shorterSide(rect) >= 2 * CUTOUT_MARK) {
    const inward = reach + 0.3 * rounding;
    return { x: leg === 'right' ? rect.x + rect.width - inward : rect.x + inward, y: rect.y + inward };
  }
  return leg === 'main' ? { ...centre, x: rect.x - reach } : { ...centre, y: rect.y + rect.height + reach };
}

function drawSeam(pen: Pen, line: Point[]): void {
  pen.line(line[0], line[1], 3.4, WHITE);
  pen.path(line, 2.2, [2.2, 2.2]);
}

function paint(pen: Pen, scene: TopScene): void {
  for (const { strip } of scene.sides) if (strip) pen.rect(strip, { fill: STRIP, line: 0.5 });
  pen.outline(scene.outline, { fill: STONE, line: 1.1 });
  for (const { finish, line } of scene.sides) MARKS[finish.kind]?.(pen, line, MARK_DEPTH);
  for (const { rect, rounding } of scene.cutouts) pen.rect(rect, { fill: WHITE, line: 0.9, radius: rounding });
  for (const { line } of scene.seams) drawSeam(pen, line);
  for (const side of scene.sides) writeNote(pen, side);
  for (const { letter, at } of scene.letters) write(pen, letter, at, { size: 2 * TEXT, bold: true });
  for (const dimension of scene.dimensions) drawDimension(pen, dimension);
  scene.cutouts.forEach((cutout, index) => drawCutoutMark(pen, index + 1, cutoutMarkAt(cutout)));
}

/** A top with its dimensions, within the first of the heights in `spares` that is not too tight. */
export function topFigure({ pen, left, width }: Pages, { top, way }: TopSheet, spares: number[]): Block {
  const sceneIn = (room: Rect): TopScene => topScene(top, way, room, TEXT);
  const scaleAt = (height: number): number => sceneIn({ x: 0, y: 0, width, height }).scale;
  let height = Math.min(HEIGHT.most, spares.find((spare) => spare >= HEIGHT.tight) ?? Infinity);
  const scale = scaleAt(height);
  while (height > HEIGHT.least && scaleAt(height - HEIGHT.step) >= scale) height -= HEIGHT.step;
  return { height, draw: (y) => paint(pen, sceneIn({ x: left, y, width, height })) };
}

/** Names the marks that a top shows. */
export function topLegend({ pen, left, right }: Pages, { top, way }: TopSheet): Block {
  const { drawing, tops, shopDrawing } = pen.wording;
  const { sides, seams } = topScene(top, way, { x: 0, y: 0, width: 1000, height: 1000 }, TEXT);
  const has = (mark: SideMark): boolean => sides.some(({ finish }) => MARKS[finish.kind] === mark);
  const entries: [isShown: boolean, name: string, mark: SideMark][] = [
    [has(drawTeeth), drawing.finished, drawTeeth],
    [has(drawZigzag), drawing.mitre(tops.mitre), drawZigzag],
    [
      seams.length > 0,
      tops.work.seam,
      (own, line) =>
        drawSeam(
          own,
          line.map(({ x, y }) => ({ x, y: y - 2 })),
        ),
    ],
  ];
  const font = { size: 9 };
  return {
    height: 16,
    draw(y) {
      let x = left;
      for (const [, name, mark] of entries.filter(([isShown]) => isShown)) {
        mark(
          pen,
          [x, x + 20].map((end) => ({ x: end, y: y + 10 })),
          MARK_DEPTH,
        );
        x += 34 + pen.text(name, x + 24, y + 8, font);
      }
      pen.text(shopDrawing.asSeen, right, y + 8, { ...font, align: 'right', maxWidth: right - x });
    },
  };
}
