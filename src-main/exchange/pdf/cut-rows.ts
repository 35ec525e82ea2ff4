import { pieceShapes, type Caption } from '../../domain/drawing/scene.ts';
import { distinct } from '../../domain/lists.ts';
import { drawRule } from './blocks.ts';
import { drawSketch } from './drawing/styles.ts';
import { drawCutBadge, drawStationMark, drawTickBox, stationMarkWidth } from './marks.ts';
import { heightOf, joined, type Block, type Pages } from './pages.ts';
import type { Pen } from './pen.ts';
import type { CutSheet } from './cut-sheet.ts';
import type { CaptionedPiece, FreedLengths, Instruction } from './instructions.ts';
import { wrap } from './wrap.ts';

const ROW = 21;
const LABEL_LINE = 11;
const MOST_LABEL_LINES = 4;
/** Where each column starts, from the left margin. The distance ends at `set`, so that its digits line up. */
const FOR_DECIMALS = { badge: 32, direction: 50, plate: 108, plateWidth: 74, set: 254, edge: 258, frees: 302 };
/** "~112 63/64" must read from as far away as "2870". */
const FOR_FRACTIONS = { ...FOR_DECIMALS, plateWidth: 94, set: 312, edge: 316, frees: 356 };
const columnsOf = ({ wording }: Pen): typeof FOR_DECIMALS =>
  wording.notation.unit === 'in' ? FOR_FRACTIONS : FOR_DECIMALS;
const MOST_STRIP_LINES = 8;
const [REMARK, REMARK_LINE] = [{ size: 11, bold: true }, 13];
const LABEL = { size: 10 };
const SIZE = { size: 10, bold: true };
const NUMBER = { size: 13, bold: true };

export function cutTitles(pages: Pages, { kind }: CutSheet): Block {
  const { pen, left, right } = pages;
  const at = columnsOf(pen);
  const { columns } = pen.wording;
  const font = { size: 9 };
  return {
    height: 14,
    draw(top) {
      const y = top + 7;
      pen.text(columns.cut, left + at.badge, y, { ...font, align: 'centre' });
      const second = kind === 'roll' ? columns.position : columns.direction;
      pen.text(second, left + at.direction, y, { ...font, maxWidth: at.plate - at.direction - 4 });
      pen.text(columns.plate[kind], left + at.plate, y, font);
      pen.text(columns.distance, left + at.set, y, { ...font, bold: true, align: 'right' });
      pen.text(columns.frees, left + at.frees, y, font);
      pen.text(columns.station, right, y, { ...font, align: 'right' });
      drawRule(pages, top + 14, 'heavy');
    },
  };
}

/** Number, then label and size: on one line if they fit, else the size under the label. Last, what is made of it. */
function freedPiece({ pen, left, right }: Pages, placed: CaptionedPiece): Block {
  const [{ number, name, size, finished }, { stay }] = [placed.caption, placed];
  const at = columnsOf(pen);
  const x = left + at.frees + Math.max(31, pen.widthOf(number, NUMBER) + 4);
  const station = right - stationMarkWidth(pen, stay);
  const width = station - x - 5;
  const lines = wrap(pen, name, LABEL, width, MOST_LABEL_LINES);
  const oneLine = lines.length === 1 && pen.widthOf(lines[0], LABEL) + pen.widthOf(size, SIZE) + 6 <= width;
  const height = oneLine ? ROW : LABEL_LINE * (lines.length + 1) + 3;
  const { drawing, tops } = pen.wording;
  const isMitred = placed.piece.sides?.some(({ work }) => work === 'mitred');
  const holes = distinct(placed.piece.cutouts?.flatMap(({ label, reuse }) => (reuse ? [] : label || [])) ?? []);
  const work = [
    ...(finished ? [finished] : []),
    ...(isMitred ? [drawing.mitre(tops.mitre)] : []),
    ...(holes.length > 0 ? wrap(pen, pen.wording.cut.cutouts(holes), LABEL, right - x, 2) : []),
  ];
  return {
    height: height + (work.length > 0 ? LABEL_LINE * work.length + 2 : 0),
    draw(top) {
      const y = top + ROW / 2;
      pen.text(number, left + at.frees, y, NUMBER);
      const first = oneLine ? y : top + 7;
      pen.lines(lines, x, first, LABEL_LINE, LABEL);
      if (oneLine) pen.text(size, x + width, y, { ...SIZE, align: 'right' });
      else pen.text(size, x, first + LABEL_LINE * lines.length, { ...SIZE, maxWidth: width });
      drawStationMark(pen, stay, station, y);
      if (work.length === 0) return;
      const below = top + height + 4;
      pen.lines(work, x, below, LABEL_LINE, { ...LABEL, maxWidth: right - x });
      drawSketch(pen, { x: left + at.frees, y: below - 7, width: 24, height: 14 }, pieceShapes(placed));
    },
  };
}

function freedRemnant({ pen, left, right }: Pages, { name, size, note: codes }: Caption): Block {
  const at = columnsOf(pen);
  return {
    height: ROW + (codes ? LABEL_LINE : 0),
    draw(top) {
      const y = top + ROW / 2;
      const width = pen.widthOf(pen.wording.drawing.keep, SIZE) + 8;
      const maxWidth = right - width - left - at.frees - 5;
      pen.text(`${name} ${size}`, left + at.frees, y, { size: 11, maxWidth });
      pen.text(codes, left + at.frees, y + LABEL_LINE + 2, { ...SIZE, maxWidth: right - left - at.frees });
      pen.rect({ x: right - width, y: y - 8, width, height: 16 }, { line: 0.8, dashed: true });
      pen.text(pen.wording.drawing.keep, right - width + 4, y, SIZE);
    },
  };
}

/** `under` stands below the action, beside what is freed. */
function row(pages: Pages, freed: Block[], padding: number, drawAction: (y: number) => void, under = 0): Block {
  const height = Math.max(ROW + under, heightOf(freed)) + padding;
  return {
    height,
    draw(top) {
      const start = top + padding / 2;
      drawTickBox(pages.pen, pages.left, start + ROW / 2);
      drawAction(start + ROW / 2);
      joined(freed).draw(start);
      drawRule(pages, top + height, 'light');
    },
  };
}

function drawDirection({ pen, left }: Pages, cutSheet: CutSheet, { step: { cut } }: Instruction, y: number): void {
  const at = columnsOf(pen);
  const x = left + at.direction;
  if (cutSheet.kind === 'roll') {
    // A slitter's knives are all set at once, each measured from the trimmed end.
    pen.text(pen.wording.length(cut.at - cutSheet.usable.x), x, y, { size: 11, maxWidth: at.plate - at.direction - 6 });
    return;
  }
  if (cut.axis === 'y') pen.arrow({ x, y }, { x: x + 16, y }, 1.4);
  else pen.arrow({ x: x + 8, y: y - 8 }, { x: x + 8, y: y + 8 }, 1.4);
  pen.text(pen.wording.cut.direction[cut.axis], x + 19, y, { size: 11, maxWidth: 35 });
}

function freedLengths({ pen, left, right }: Pages, { lengths, total, stay }: FreedLengths): Block {
  const x = left + columnsOf(pen).frees;
  const station = right - stationMarkWidth(pen, stay);
  const lines = wrap(pen, lengths, LABEL, station - x - 5, MOST_STRIP_LINES);
  const draw = (top: number): void => {
    pen.lines(lines, x, top + 7, LABEL_LINE, LABEL);
    pen.text(total, x, top + 7 + LABEL_LINE * lines.length, { ...SIZE, maxWidth: station - x - 5 });
    drawStationMark(pen, stay, station, top + ROW / 2);
  };
  return { height: LABEL_LINE * (lines.length + 1) + 3, draw };
}

/** `padding` is height to spare, which also goes to making the distance larger. */
export function cutRow(pages: Pages, cutSheet: CutSheet, instruction: Instruction, padding = 0): Block {
  const { pen, left } = pages;
  const [at, { step, setting, remark }] = [columnsOf(pen), instruction];
  const freed = [
    ...instruction.pieces.flatMap((placed) => (placed.piece.lengths ? [] : freedPiece(pages, placed))),
    ...instruction.lengths.map((lengths) => freedLengths(pages, lengths)),
    ...instruction.remnants.map((remnant) => freedRemnant(pages, remnant)),
  ];
  const room = (freed.length > 0 ? at.frees - 8 : pages.width) - at.direction;
  const remarks = remark ? wrap(pen, remark, REMARK, room) : [];
  const drawAction = (y: number): void => {
    drawCutBadge(pen, step.number, { x: left + at.badge, y });
    drawDirection(pages, cutSheet, instruction, y);
    pen.text(instruction.plateSize, left + at.plate, y - 4.3, { size: 10, maxWidth: at.plateWidth });
    pen.text(instruction.platePlace, left + at.plate, y + 5.2, { size: 8.5, maxWidth: at.plateWidth });
    pen.text(setting, left + at.set, y, {
      size: 19 + padding / 2,
      bold: true,
      align: 'right',
      maxWidth: at.set - at.plate - at.plateWidth - 3,
    });
    pen.text(instruction.edge, left + at.edge, y + 3, { size: 9, maxWidth: at.frees - at.edge - 5 });
    pen.lines(remarks, left + at.direction, y + (ROW + REMARK_LINE) / 2 + padding / 5, REMARK_LINE, REMARK);
  };
  return row(pages, freed, padding, drawAction, remarks.length > 0 ? REMARK_LINE * remarks.length + 1 : 0);
}

/** For a piece that is the whole of its trimmed stock. */
export function uncutRow(pages: Pages, piece: CaptionedPiece): Block {
  return row(pages, [freedPiece(pages, piece)], 0, (y) => {
    pages.pen.text(pages.pen.wording.cut.none, pages.left + columnsOf(pages.pen).direction, y, NUMBER);
  });
}
