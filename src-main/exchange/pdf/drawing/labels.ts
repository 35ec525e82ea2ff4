import { greatest, sum } from '../../../domain/lists.ts';
import { CUT_BADGE_HEIGHT } from '../marks.ts';
import { centreOf, rectAround, WHITE, type Pen, type Rect } from '../pen.ts';
import type { SheetPiece, SheetRemnant } from '../cut-sheet.ts';
import { shorten } from '../wrap.ts';

interface Run {
  text: string;
  bold?: boolean;
}

/** One way to label a shape: its lines, and the range of type sizes at which it is worth printing. */
interface Form {
  lines: Run[][];
  least: number;
}

/** Text that lies wholly inside its shape. */
export interface Label {
  lines: Run[][];
  size: number;
  turned: boolean;
  bounds: Rect;
}

const LARGEST = 15;
const SMALLEST = 6.5;
const LEADING = 1.18;
/** In ems: the space between runs, and the height of a line of capitals and digits with a little air. */
const SPACE = 0.55;
const CAPITALS = 0.98;
/** In ems: a name is cut short only to save the rest of its label, and never to a stub. */
const [SHORTEST_NAME, LONGEST_NAME] = [6, 30];
const SHORTENED_SIZE = 9;
const UNIT = { size: 1 };

const lineWidth = (pen: Pen, line: Run[]): number =>
  sum(line, ({ text, bold }) => pen.widthOf(text, { ...UNIT, bold })) + SPACE * (line.length - 1);

/** What a label may take of a shape, leaving room for the numbers of its cuts where the shape can spare it. */
function clearOfBadges(along: number, across: number): { along: number; across: number } {
  const room = CUT_BADGE_HEIGHT + 6;
  // A long shape has that room at its ends, so its label may be as tall as it is.
  const isLong = along > 7 * room;
  return {
    along: along > 4 * room ? along - 2 * room : along > 1.7 * room ? along - room : along - 4,
    across: !isLong && across > 2 * room ? across - room : across,
  };
}

/** The first form that fits, as large as it can be. It is turned only where that gains clearly. */
function fit(pen: Pen, forms: Form[], rect: Rect): Label | null {
  for (const { lines, least } of forms) {
    const width = greatest(lines, (line) => lineWidth(pen, line));
    const height = least > SMALLEST ? LEADING * lines.length + 0.15 : CAPITALS;
    const sizeIn = (along: number, across: number): number => {
      const clear = clearOfBadges(along, across);
      return Math.min(LARGEST, clear.along / width, clear.across / height);
    };
    const [level, upright] = [sizeIn(rect.width, rect.height), sizeIn(rect.height, rect.width)];
    const turned = upright > level && (level < least || upright > 1.3 * level);
    const size = turned ? upright : level;
    if (size < least) continue;
    const [along, across] = [width * size, height * size];
    return {
      lines,
      size,
      turned,
      bounds: rectAround(centreOf(rect), turned ? across : along, turned ? along : across),
    };
  }
  return null;
}

/** As much as fits of a piece's number, label, size and station. Null when not even the number does. */
export function labelPiece(pen: Pen, piece: SheetPiece, rect: Rect): Label | null {
  if (Math.min(rect.width, rect.height) < SMALLEST * CAPITALS) return null;
  const [number, size] = [{ text: piece.number, bold: true }, { text: piece.size }];
  const station = { text: pen.wording.station(piece.stay.station), bold: true };
  const name = { text: shorten(pen, piece.label, UNIT, LONGEST_NAME) };
  const along = clearOfBadges(Math.max(rect.width, rect.height), 0).along / SHORTENED_SIZE;
  const named = (before: Run[], after: Run[] = []): Run[] => {
    const room = Math.max(SHORTEST_NAME, along - lineWidth(pen, [...before, ...after]) - SPACE);
    return [...before, { text: shorten(pen, name.text, UNIT, room) }, ...after];
  };
  const form = (least: number, ...lines: Run[][]): Form => ({ lines, least });
  const finished = piece.finished && { text: pen.wording.cut.finished(piece.finished.size) };
  const forms = [
    ...(finished ? [form(9.5, [number, name], [size, station], [finished])] : []),
    form(11, [number, name], [size], [station]),
    form(9.5, [number, name], [size, station]),
    form(8, [number, name, size, station]),
    form(8, [number, station], [name], [size]),
    form(8, named([number]), [size, station]),
    form(8, named([number], [size, station])),
    form(8, [number, station], [size]),
    form(SMALLEST, [number, size, station]),
    form(8, [number], [station]),
    form(8, [number, station]),
    form(SMALLEST, [number]),
  ];
  return fit(pen, forms, rect);
}

export function labelRemnant(pen: Pen, { size, codes }: SheetRemnant, rect: Rect): Label | null {
  const name = { text: pen.wording.drawing.remnant, bold: true };
  const [sides, code] = [{ text: size }, { text: codes, bold: true }];
  const coded = codes ? [[[name], [sides], [code]], [[name, sides], [code]], [[name, sides, code]]] : [];
  const forms = [...coded, [[name], [sides]], [[name, sides]], [[name]]];
  return fit(
    pen,
    forms.map((lines) => ({ lines, least: 7 })),
    rect,
  );
}

export function drawLabel(pen: Pen, { lines, size, turned, bounds }: Label): void {
  const centre = centreOf(bounds);
  // Small type is lost on the grey that a stack's colour prints as.
  if (size < 8) pen.rect(bounds, { fill: WHITE });
  const draw = (): void =>
    lines.forEach((line, index) => {
      const y = centre.y + LEADING * size * (index - (lines.length - 1) / 2);
      let x = centre.x - (size * lineWidth(pen, line)) / 2;
      for (const { text, bold } of line) x += pen.text(text, x, y, { size, bold }) + SPACE * size;
    });
  if (turned) pen.turned(centre, draw);
  else draw();
}
