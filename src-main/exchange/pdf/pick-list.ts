import { netArea } from '../../domain/job/cutouts.ts';
import { pieceOf, sizeInMetres, type Stock } from '../../domain/job/job.ts';
import { groupBy, sum } from '../../domain/lists.ts';
import { isMisfit, shortfalls, stockTaken } from '../../domain/plan/purchases.ts';
import { countStock } from '../../text/stock-count.ts';
import type { Paper, Printout, Run } from '../printout.ts';
import { spansOf } from '../../text/paper-figures.ts';
import { openPart, paragraph } from './blocks.ts';
import { commonColumns, slabsOf, stockToFetch, type StockToFetch } from './columns.ts';
import { gap, renderPages } from './pages.ts';
import { unplacedTable } from './summary-tables.ts';
import { printTables, tableOf, type Column, type Table } from './tables.ts';

/** As one walks the yard: rack 2 before rack 10, and what has no location last. */
function byLocation(runs: Run[], locationOf: (stock: Stock) => string): [string, Run[]][] {
  const { compare } = new Intl.Collator('en', { numeric: true });
  return [...groupBy(runs, ({ stock }) => locationOf(stock).trim())].sort(
    ([a], [b]) => Number(a === '') - Number(b === '') || compare(a, b),
  );
}

/** A table for each titled group of runs. They share their columns, so as to line up down the page. */
function stockTables(printout: Printout, groups: [title: string, runs: Run[]][]): Table[] {
  const [{ job, wording }, common] = [printout, commonColumns(printout)];
  const codeOf = (stock: Stock): string =>
    stock.remnant ? wording.pickList.remnant(stock.label) : wording.stockCode(job.kind, stock);
  const columns: Column<StockToFetch>[] = [
    common.tick,
    { title: wording.columns.code, share: 29, bold: true, cell: codeOf },
    { ...common.material, share: 35 },
    common.thickness,
    common.size,
    common.lot,
    common.quantity,
    { title: wording.pickList.turn, share: 25, align: 'right', cell: ({ runs }) => spansOf(runs) },
  ];
  const tables = groups.map(([title, runs]) => tableOf(title, stockToFetch(runs), columns));
  const sizedBy = tables.flatMap(({ rows }) => rows);
  return tables.map((table) => ({ ...table, sizedBy }));
}

/** Without the pieces that no more stock would help. */
function shortfallTable(printout: Printout): Table {
  const { job, plan, wording } = printout;
  const words = wording.pickList;
  const extent = (size: number): string => wording.extent(job.kind, sizeInMetres(job.kind, { length: size, width: 1 }));
  const missing = new Map(shortfalls(job, plan).map(({ material, size }) => [material, size]));
  const waiting = plan.unplaced
    .filter((entry) => !isMisfit(entry))
    .map(({ piece, quantity }) => ({ ...pieceOf(job, piece), quantity }));
  const rows = [...groupBy(waiting, ({ material }) => material)].map(([material, own]) => ({
    material,
    pieces: wording.count(sum(own, ({ quantity }) => quantity)),
    leftOut: extent(sum(own, (piece) => piece.quantity * netArea(piece))),
    lacking: extent(missing.get(material) ?? 0),
  }));
  // Less is missing than is left out where stock lies unused, or a person has set pieces aside.
  const differs = rows.some(({ leftOut, lacking }) => leftOut !== lacking);
  return tableOf(words.unplaced, rows, [
    commonColumns(printout).material,
    { title: wording.columns.pieces, share: 14, cell: (row) => row.pieces },
    { title: words.extent[job.kind], share: 20, cell: (row) => row.leftOut },
    { title: words.missing, share: 20, optional: true, cell: (row) => (differs ? row.lacking : '') },
  ]);
}

/** What to fetch, by location, and what to buy. `locations`, by stock id, replace those that the job gives. */
export function renderPickList(
  printout: Printout,
  paper: Paper,
  locations?: ReadonlyMap<string, string>,
): Promise<Uint8Array> {
  const { job, plan, runs, wording } = printout;
  const words = wording.pickList;
  const [inYard, toBuy] = [runs.filter(({ stock }) => !stock.buy), runs.filter(({ stock }) => stock.buy)];
  const layouts = inYard.map(({ layout }) => layout);
  const fetched = countStock(wording.language, job.kind, stockTaken(job, layouts));
  const total = runs.length > 0 ? words.total(fetched, slabsOf(toBuy)) : wording.summary.nothingToCut;

  const places = byLocation(inYard, (stock) => locations?.get(stock.id) ?? stock.location);
  const unnamed = places.length > 1 ? words.noLocation : wording.summary.fetch;
  const groups = places.map(([location, own]): [string, Run[]] => [location || unnamed, own]);
  return renderPages(printout, paper, words.title, (pages) => {
    openPart(pages, printout, words.title);
    pages.flow([gap(8), ...paragraph(pages, total, { size: 14, bold: true })]);
    printTables(pages, [
      ...stockTables(printout, [...groups, [wording.toBuy, toBuy]]),
      unplacedTable(printout, words.misfits, plan.unplaced.filter(isMisfit)),
      shortfallTable(printout),
    ]);
  });
}
