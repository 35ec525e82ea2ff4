import { fitLabel, lineCentre, type Extent, type Form, type Label } from '../../../domain/drawing/labels.ts';
import { clearOfMarks, type Figure } from '../../../domain/drawing/projection.ts';
import { inset, shorterSide, type Rect } from '../../../domain/drawing/rect.ts';
import type { Caption } from '../../../domain/drawing/scene.ts';
import { greatest, range, sum } from '../../../domain/lists.ts';
import { CUT_BADGE_HEIGHT } from '../marks.ts';
import { WHITE, type Pen } from '../pen.ts';
import { shorten } from '../wrap.ts';
import { toothDepth } from './styles.ts';

interface Run {
  text: string;
  bold?: boolean;
}

type Line = Run[];
export type PaperLabel = Label<Line>;

const LARGEST = 15;
const SMALLEST = 6.5;
const SIZES = range(10 * (LARGEST - SMALLEST) + 1).map((tenths) => (10 * LARGEST - tenths) / 10);
const LEADING = 1.18;
/** In ems: the space between runs, and the height of a line of capitals and digits with a little air. */
const SPACE = 0.55;
const CAPITALS = 0.98;
/** In ems: a name is cut short only to save the rest of its label, and never to a stub. */
const [SHORTEST_NAME, LONGEST_NAME] = [6, 30];
const SHORTENED_SIZE = 9;
const UNIT = { size: 1 };

const lineWidth = (pen: Pen, line: Line): number =>
  sum(line, ({ text, bold }) => pen.widthOf(text, { ...UNIT, bold })) + SPACE * (line.length - 1);

/** What a label may take of a shape, leaving room for the numbers of its cuts where the shape can spare it. */
function clearOfBadges({ along, across }: Extent): Extent {
  const room = CUT_BADGE_HEIGHT + 6;
  // A long shape has that room at its ends, so its label may be as tall as it is.
  const isLong = along > 7 * room;
  return {
    along: along > 4 * room ? along - 2 * room : along > 1.7 * room ? along - room : along - 4,
    across: !isLong && across > 2 * room ? across - room : across,
  };
}

/** Some lines, and the least type size at which they are worth printing. */
const form = (least: number, ...lines: Line[]): Form<Line> => ({
  ways: [lines],
  sizes: SIZES.filter((size) => size >= least),
});

/** From all of a piece's number, name, size and station down to its number alone. */
function* pieceForms(pen: Pen, caption: Caption, rect: Rect): Iterable<Form<Line>> {
  const [number, size, station] = [
    { text: caption.number, bold: true },
    { text: caption.size },
    { text: caption.note, bold: true },
  ];
  const name = { text: shorten(pen, caption.name, UNIT, LONGEST_NAME) };
  const along = clearOfBadges({ along: Math.max(rect.width, rect.height), across: 0 }).along / SHORTENED_SIZE;
  const named = (...after: Line): Line => {
    const room = Math.max(SHORTEST_NAME, along - lineWidth(pen, [number, ...after]) - SPACE);
    return [number, { text: shorten(pen, name.text, UNIT, room) }, ...after];
  };
  if (caption.finished) yield form(9.5, [number, name], [size, station], [{ text: caption.finished }]);
  yield form(11, [number, name], [size], [station]);
  yield form(9.5, [number, name], [size, station]);
  yield form(8, [number, name, size, station]);
  yield form(8, [number, station], [name], [size]);
  yield form(8, named(), [size, station]);
  yield form(8, named(size, station));
  yield form(8, [number, station], [size]);
  yield form(SMALLEST, [number, size, station]);
  yield form(8, [number], [station]);
  yield form(8, [number, station]);
  yield form(SMALLEST, [number]);
}

function unnumberedForms(caption: Caption): Form<Line>[] {
  const [name, size, code] = [
    { text: caption.name, bold: true },
    { text: caption.size },
    { text: caption.note, bold: true },
  ];
  const coded = caption.note ? [[[name], [size], [code]], [[name, size], [code]], [[name, size, code]]] : [];
  return [...coded, [[name], [size]], [[name, size]], [[name]]].map((lines) => form(7, ...lines));
}

/** As much of a figure's caption as fits. Null when not even its number or name does. */
export function labelOf(pen: Pen, figure: Figure): PaperLabel | null {
  const { caption } = figure;
  // What has no number has a dashed line inside its outline.
  const rect = caption?.number ? clearOfMarks(figure, toothDepth(figure.rect)) : inset(figure.room, 3);
  if (!caption || shorterSide(rect) < SMALLEST * CAPITALS) return null;
  return fitLabel(caption.number ? pieceForms(pen, caption, rect) : unnumberedForms(caption), rect, {
    extentOf: (lines, { sizes }) => ({
      along: greatest(lines, (line) => lineWidth(pen, line)),
      across: sizes.includes(SMALLEST) ? CAPITALS : LEADING * lines.length + 0.15,
    }),
    roomIn: clearOfBadges,
  });
}

export function drawLabel(pen: Pen, label: PaperLabel): void {
  const { lines, size, turned, bounds } = label;
  // Small type is lost on the grey that a stack's colour prints as.
  if (size < 8) pen.rect(bounds, { fill: WHITE });
  lines.forEach((line, index) => {
    const centre = lineCentre(label, index, LEADING);
    const draw = (): void => {
      let x = centre.x - (size * lineWidth(pen, line)) / 2;
      for (const { text, bold } of line) x += pen.text(text, x, centre.y, { size, bold }) + SPACE * size;
    };
    if (turned) pen.turned(centre, draw);
    else draw();
  });
}
