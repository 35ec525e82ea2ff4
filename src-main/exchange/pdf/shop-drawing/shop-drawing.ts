import { MAX_NOTES } from '../../../domain/records/cell.ts';
import { divideTop, type DividedTop } from '../../../domain/tops/parts.ts';
import { warningsOfTop } from '../../../domain/tops/problems.ts';
import { shapeOf, type TopRules } from '../../../domain/tops/top.ts';
import { wordingFor, type Wording, type WordingOptions } from '../../../text/paper.ts';
import { shortened } from '../../../text/shortened.ts';
import { partName, wayName } from '../../../text/top-names.ts';
import { topSheets, type DrawnOrder, type TopSheet } from '../../drawn-order.ts';
import type { Paper } from '../../printout.ts';
import { drawRule, openPart, paragraph } from '../blocks.ts';
import { gap, heightOf, renderPages, type Block, type Pages } from '../pages.ts';
import { leastHeightOf, printTables } from '../tables.ts';
import { edgesTable, otherRowsTable } from './order-tables.ts';
import { topFigure, topLegend } from './top-figure.ts';
import { cutoutsTable, partsTable, sidesTable } from './top-tables.ts';

export interface DrawingOptions extends WordingOptions {
  paper: Paper;
  /** Today, if left out. */
  date?: Date;
}

const [TITLE, BODY, LEAD] = [{ size: 20, bold: true }, { size: 11 }, { size: 11, bold: true }];

function titleOf({ shopDrawing: words }: Wording, { row, label, top }: TopSheet): string {
  return label || words.unnamed(words.shapes[shapeOf(top)], row);
}

function head(pages: Pages, { order, title }: DrawnOrder, sheet: TopSheet): Block[] {
  const { wording } = pages.pen;
  const { shopDrawing: words, facts } = wording;
  const { name = '', thickness } = sheet.material ?? {};
  const thick = wording.thick(wording.thickness({ thickness: typeof thickness === 'number' ? thickness : null }));
  return [
    ...paragraph(pages, titleOf(wording, sheet), TITLE, 2),
    ...paragraph(pages, facts(words.copies(sheet.copies, sheet.ordered), name, thick), { ...LEAD, size: 13 }, 2),
    ...paragraph(pages, facts(title, words.row(sheet.row), dueOf(wording, order)), BODY, 2),
  ];
}

const dueOf = ({ layout, day }: Wording, { due }: DrawnOrder['order']): string => (due ? layout.due(day(due)) : '');

function notesOf(pages: Pages, { order }: DrawnOrder): Block[] {
  const lines = shortened(order.notes, MAX_NOTES).split('\n');
  return lines.flatMap((line) => (line.trim() ? paragraph(pages, line, BODY) : []));
}

function seamsSaid(wording: Wording, { top, way, isFixed }: TopSheet): string {
  const words = wording.shopDrawing;
  if (!way) return words.seamsOpen;
  return (isFixed ? words.seamsFixed : words.seamsReleased)(wayName(top, way, wording.language, wording.length));
}

function cautions(wording: Wording, { top }: TopSheet, rules: TopRules, divided: DividedTop | null): string[] {
  const words = wording.shopDrawing;
  const rails = warningsOfTop(top, rules).flatMap((warning) => {
    if (warning.cause !== 'thin-rail') return [];
    const { cutout, rail } = warning;
    return words.thinRail(cutout + 1, top.cutouts[cutout].name, wording.length(rail));
  });
  const breaks = (divided?.veinBreaks ?? []).map(({ pieces }) => {
    const parts = divided?.parts.filter(({ key }) => pieces.includes(key)) ?? [];
    return wording.layout.veinBreaks(parts.map(({ name }) => partName(top, name, wording.language)));
  });
  return [...rails, ...breaks];
}

/** The order's notes come before its first top. */
function printTop(pages: Pages, drawn: DrawnOrder, sheet: TopSheet, isFirst: boolean): void {
  const [{ wording }, { top, way }] = [pages.pen, sheet];
  const [title, divided] = [titleOf(wording, sheet), way && divideTop(top, way, drawn.rules)];
  pages.startPart(title, () => paragraph(pages, wording.continued(title), BODY, 1));
  pages.flow([
    ...head(pages, drawn, sheet),
    ...(isFirst ? notesOf(pages, drawn) : []),
    { height: 10, draw: (y) => drawRule(pages, y + 4, 'heavy') },
  ]);
  const said = [seamsSaid(wording, sheet), ...cautions(wording, sheet, drawn.rules, divided)];
  const below = [topLegend(pages, sheet), gap(4), ...said.flatMap((text) => paragraph(pages, text, LEAD))];
  const tables = [
    sidesTable(wording, top),
    cutoutsTable(wording, top),
    partsTable(wording, sheet, divided?.parts ?? []),
  ];
  // If any table must go overleaf, it is that of the parts, which the drawing can be read without.
  const [first, overleaf] = [tables.slice(0, -1), tables.slice(-1)];
  const spares = [tables, first].map((own) => Math.floor(pages.room - heightOf(below) - leastHeightOf(pages, own)) - 1);
  pages.flow([topFigure(pages, sheet, spares), ...below]);
  for (const own of leastHeightOf(pages, tables) <= pages.room ? [tables] : [first, overleaf]) printTables(pages, own);
}

/** For the polisher and the fitter: a page for each top, and then the order's edges and its other rows. */
export function renderShopDrawing(drawn: DrawnOrder, options: DrawingOptions): Promise<Uint8Array> {
  const wording = wordingFor(options);
  const words = wording.shopDrawing;
  const signature = { name: drawn.title, number: '', date: options.date ?? new Date(), warning: '', wording };
  return renderPages(signature, options.paper, words.title, (pages) => {
    const sheets = topSheets(drawn);
    for (const [index, sheet] of sheets.entries()) printTop(pages, drawn, sheet, index === 0);
    const tables = [edgesTable(wording, drawn), otherRowsTable(wording, drawn)];
    if (sheets.length === 0) {
      openPart(pages, signature, words.title);
      pages.flow([...paragraph(pages, dueOf(wording, drawn.order), BODY), ...notesOf(pages, drawn)]);
    }
    pages.headFurtherPages(paragraph(pages, wording.facts(words.title, drawn.title), BODY, 1));
    printTables(pages, tables);
  });
}
