import { greatest, sum } from '../../domain/lists.ts';
import type { Printout } from '../printout.ts';
import type { Block, Pages } from './pages.ts';
import { GREY, type Font, type Rect } from './pen.ts';
import { shorten, wrap } from './wrap.ts';

export interface Column {
  title: string;
  /** The column's part of the page's width, relative to the other columns. */
  share: number;
  align?: 'right';
  bold?: boolean;
  /** Left out when all its cells are empty. */
  optional?: boolean;
  /** Set smaller rather than broken, since "96" above "1/2" reads as two sizes. */
  unbroken?: boolean;
}

/** Text, or something that draws itself in the cell's first line. */
export type Cell = string | ((cell: Rect) => void);

const LINE = 14;
const PADDING = 3;
const GUTTER = 10;
/** Keeps any one row shorter than a page. */
const MOST_LINES = 40;

export function paragraph(pages: Pages, text: string, font: Font, mostLines?: number): Block[] {
  const height = 1.35 * font.size;
  return wrap(pages.pen, text, font, pages.width, mostLines).map((line) => ({
    height,
    draw: (top) => void pages.pen.text(line, pages.left, top + height / 2, font),
  }));
}

/** Starts a part that is headed by the plan's name, number and date. */
export function openPart(pages: Pages, { name, number, date, wording }: Printout, title: string): void {
  pages.startPart(title, () => paragraph(pages, wording.continued(title), { size: 11 }));
  pages.flow([
    ...paragraph(pages, name, { size: 22, bold: true }, 6),
    ...paragraph(pages, wording.facts(title, number, wording.date(date)), { size: 12 }),
  ]);
}

export function drawRule({ pen, left, right }: Pages, y: number, weight: 'light' | 'heavy'): void {
  if (weight === 'heavy') pen.line({ x: left, y }, { x: right, y }, 1.1);
  else pen.line({ x: left, y }, { x: right, y }, 0.5, GREY);
}

function heading(pages: Pages, title: string): Block {
  const font = { size: 14, bold: true };
  const line = shorten(pages.pen, title, font, pages.width);
  return { height: 32, draw: (top) => void pages.pen.text(line, pages.left, top + 23, font) };
}

/** Prints a titled table over as many pages as it takes, or nothing when it has no row. */
export function printTable(pages: Pages, title: string, allColumns: Column[], rows: Cell[][]): void {
  const { pen } = pages;
  const shown = allColumns.map(({ optional }, index) => !optional || rows.some((row) => row[index] !== ''));
  const columns = allColumns.filter((_, index) => shown[index]);
  const unit = (pages.width + GUTTER) / sum(columns, (column) => column.share);
  const slots = columns.map(({ share, align, bold }, index) => {
    const x = pages.left + unit * sum(columns.slice(0, index), (column) => column.share);
    const width = unit * share - GUTTER;
    return { x, width, anchor: align ? x + width : x, style: { size: 11, bold, align, maxWidth: width } };
  });
  const titles: Block = {
    height: 15,
    draw(top) {
      slots.forEach(({ anchor, width, style }, index) =>
        pen.text(columns[index].title, anchor, top + 7, { size: 9, align: style.align, maxWidth: width }),
      );
      drawRule(pages, top + 15, 'heavy');
    },
  };
  const blocks = rows.map((row): Block => {
    const cells = row
      .filter((_, index) => shown[index])
      .map((cell, index) => {
        if (typeof cell !== 'string') return cell;
        return columns[index].unbroken ? [cell] : wrap(pen, cell, slots[index].style, slots[index].width, MOST_LINES);
      });
    const height = LINE * greatest(cells, (cell) => (Array.isArray(cell) ? cell.length : 1)) + 2 * PADDING;
    return {
      height,
      draw(top) {
        cells.forEach((cell, index) => {
          const { x, width, anchor, style } = slots[index];
          const y = top + PADDING;
          if (Array.isArray(cell)) cell.forEach((line, at) => pen.text(line, anchor, y + LINE * (at + 0.5), style));
          else cell({ x, y, width, height: LINE });
        });
        drawRule(pages, top + height, 'light');
      },
    };
  });
  pages.flow(blocks, [heading(pages, title), titles], [heading(pages, pen.wording.continued(title)), titles]);
}
