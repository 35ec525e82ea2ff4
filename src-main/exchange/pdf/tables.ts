import type { Rect } from '../../domain/drawing/rect.ts';
import { distinct, greatest, leastBy, sum } from '../../domain/lists.ts';
import { drawRule } from './blocks.ts';
import { heightOf, joined, type Block, type Pages, type Section } from './pages.ts';
import type { Pen } from './pen.ts';
import { shorten, widthUpTo, wrap } from './wrap.ts';

interface ColumnHead {
  title: string;
  /** The column's part of the page's width, relative to the other columns. It lends what it does not need. */
  share: number;
  align?: 'right';
  bold?: boolean;
  /** Left out when all its cells are empty. */
  optional?: boolean;
  /** Set smaller rather than broken, since "96" above "1/2" reads as two sizes. */
  unbroken?: boolean;
}

/** Text, or something that draws itself in the cell's first line. */
export type Cell = string | ((pen: Pen, cell: Rect) => void);

export type Column<Row> = ColumnHead & { cell: (row: Row) => Cell };

export interface Table {
  title: string;
  columns: ColumnHead[];
  rows: Cell[][];
  /** The rows that size the columns, where several tables are to line up. Its own, if left out. */
  sizedBy?: Cell[][];
}

export function tableOf<Row>(title: string, rows: Row[], columns: Column<NoInfer<Row>>[]): Table {
  return { title, columns, rows: rows.map((row) => columns.map(({ cell }) => cell(row))) };
}

const LINE = 14;
const GUTTER = 10;
const [HEADING, TITLE, BODY] = [{ size: 14, bold: true }, { size: 9 }, { size: 11 }];
/** Above and below a row, loosest first. The last still clears a station's mark. */
const PADDINGS = [3, 2.5, 2, 1.5];
/** Keeps any one row shorter than a page. */
const MOST_LINES = 40;
/** A table of about eight rows or fewer goes to the next page whole, rather than leave a part behind. */
const MOST_UNSPLIT_HEIGHT = 160;

/** Moves width from the columns that have some to spare to those whose text would break. */
function widthsOf(pen: Pen, shown: [index: number, ColumnHead][], rows: Cell[][], whole: number): number[] {
  const unit = (whole + GUTTER) / sum(shown, ([, { share }]) => share);
  const columns = shown.map(([index, { title, share, bold }]) => {
    const given = unit * share - GUTTER;
    const cells = distinct(rows.map((row) => row[index]));
    const widest = greatest(cells, (cell) =>
      typeof cell === 'string' ? widthUpTo(pen, cell, { ...BODY, bold }, whole) : given,
    );
    const spare = given - Math.max(widest, pen.widthOf(title, TITLE));
    // One very long name must not take all that its neighbours could use. A point more guards against rounding.
    return { given, lends: Math.max(0, spare - 1), wants: spare < 0 ? Math.min(1 - spare, given) : 0 };
  });
  const [lent, wanted] = [sum(columns, ({ lends }) => lends), sum(columns, ({ wants }) => wants)];
  const moved = Math.min(lent, wanted);
  return columns.map(({ given, lends, wants }) =>
    moved > 0 ? given + moved * (wants / wanted - lends / lent) : given,
  );
}

function heading(pages: Pages, title: string): Block {
  const line = shorten(pages.pen, title, HEADING, pages.width);
  return { height: 32, draw: (top) => void pages.pen.text(line, pages.left, top + 23, HEADING) };
}

/** Breaks a table's text once, and then gives its blocks for any padding. */
function setTable(pages: Pages, { title, columns, rows, sizedBy = rows }: Table): (padding: number) => Section {
  const { pen } = pages;
  const shown = [...columns.entries()].filter(
    ([index, { optional }]) => !optional || sizedBy.some((row) => row[index] !== ''),
  );
  const widths = widthsOf(pen, shown, sizedBy, pages.width);
  const slots = shown.map(([index, column], at) => {
    const { align, bold } = column;
    const [x, width] = [pages.left + sum(widths.slice(0, at), (before) => before + GUTTER), widths[at]];
    const style = { ...BODY, bold, align, maxWidth: width };
    return { ...column, index, x, width, anchor: align ? x + width : x, style };
  });
  const titles: Block = {
    height: 15,
    draw(top) {
      for (const slot of slots) {
        pen.text(slot.title, slot.anchor, top + 7, { ...TITLE, align: slot.align, maxWidth: slot.width });
      }
      drawRule(pages, top + 15, 'heavy');
    },
  };
  const broken = rows.map((row) =>
    slots.map(({ index, unbroken, style, width }) => {
      const cell = row[index];
      if (typeof cell !== 'string') return cell;
      return unbroken ? [cell] : wrap(pen, cell, style, width, MOST_LINES);
    }),
  );
  return (padding) => ({
    head: [heading(pages, title), titles],
    headAgain: [heading(pages, pen.wording.continued(title)), titles],
    blocks: broken.map((cells): Block => {
      const height = LINE * greatest(cells, (cell) => (Array.isArray(cell) ? cell.length : 1)) + 2 * padding;
      const draw = (top: number): void => {
        cells.forEach((cell, at) => {
          const [{ x, width, anchor, style }, y] = [slots[at], top + padding];
          if (!Array.isArray(cell)) cell(pen, { x, y, width, height: LINE });
          else pen.lines(cell, anchor, y + LINE / 2, LINE, style);
        });
        drawRule(pages, top + height, 'light');
      };
      return { height, draw };
    }),
  });
}

const unsplitIfShort = (section: Section): Section =>
  heightOf(section.blocks) > MOST_UNSPLIT_HEIGHT ? section : { ...section, blocks: [joined(section.blocks)] };

const setTables = (pages: Pages, tables: Table[]): ((padding: number) => Section)[] =>
  tables.filter(({ rows }) => rows.length > 0).map((table) => setTable(pages, table));

/** What tables take of a page, with their rows closed up. */
export const leastHeightOf = (pages: Pages, tables: Table[]): number =>
  sum(setTables(pages, tables), (section) => {
    const { head, blocks } = section(Math.min(...PADDINGS));
    return heightOf(head) + heightOf(blocks);
  });

/** Prints the tables that have rows over as many pages as they take. Rows close up where that saves a page. */
export function printTables(pages: Pages, tables: Table[]): void {
  const set = setTables(pages, tables);
  const sectionsAt = (padding: number): Section[] => set.map((section) => unsplitIfShort(section(padding)));
  const padding = leastBy(PADDINGS, (own) => pages.turnsFor(sectionsAt(own))) ?? PADDINGS[0];
  for (const { blocks, head, headAgain } of sectionsAt(padding)) pages.flow(blocks, head, headAgain);
}
