import { centreOf } from '../../domain/drawing/rect.ts';
import { pieceOf } from '../../domain/job/job.ts';
import { distinct, groupBy, sum } from '../../domain/lists.ts';
import type { Unplaced } from '../../domain/plan/plan.ts';
import { layoutYield } from '../../domain/plan/plan-figures.ts';
import type { StackStay } from '../../domain/plan/stack-timeline.ts';
import { describeUnplaced } from '../../text/unplaced.ts';
import { lastLayoutOf, type Batch } from '../batches.ts';
import type { Printout } from '../printout.ts';
import { span } from '../../text/paper-figures.ts';
import { commonColumns, tickCell } from './columns.ts';
import { drawStationMark } from './marks.ts';
import type { Pages } from './pages.ts';
import { GREY } from './pen.ts';
import type { Cell, Column, Table } from './tables.ts';

export function unplacedTable({ job, wording }: Printout, title: string, unplaced: Unplaced[]): Table {
  const common = commonColumns(wording);
  const rows = unplaced
    .filter((entry) => entry.quantity > 0)
    .map((entry) => {
      const piece = pieceOf(job, entry.piece);
      const reason = describeUnplaced(job, entry, wording.language, wording.notation);
      return [piece.label, piece.material, wording.size(job.kind, piece), wording.count(entry.quantity), reason];
    });
  const piece = { title: wording.columns.piece, share: 26, bold: true };
  const columns = [piece, common.material, common.size, common.quantity, { title: wording.columns.reason, share: 44 }];
  return { title, columns, rows };
}

/** A row is never split over pages, so long notes take several, broken between words. */
const partsOf = (notes: string): string[] => notes.match(/\S.{0,699}(?=\s|$)|\S{1,700}/gu) ?? [''];

export function ordersTable(printout: Printout): Table {
  const { stays, wording } = printout;
  const rows = printout
    .remarksOn(stays)
    .flatMap(({ id, label = id, due, notes = '' }) =>
      partsOf(notes).map((part, index) => (index === 0 ? [label, due ? wording.day(due) : '', part] : ['', '', part])),
    );
  const columns = [
    { title: wording.columns.order, share: 28, bold: true },
    { title: wording.columns.due, share: 26, optional: true, unbroken: true },
    { title: wording.columns.notes, share: 60, optional: true },
  ];
  return { title: wording.summary.orders, columns, rows };
}

const codesOf = ({ job, wording }: Printout, { runs }: Batch): string =>
  distinct(runs.map(({ stock }) => wording.stockCode(job.kind, stock))).join(', ');

export function fetchTable(pages: Pages, { job, runs, wording }: Printout): Table {
  const common = commonColumns(wording);
  const rows = [...groupBy(runs, (run) => run.stock)].map(([stock, own]) => [
    tickCell(pages),
    wording.stockCode(job.kind, stock),
    stock.material,
    wording.thickness(stock),
    stock.lot.trim(),
    stock.buy ? wording.toBuy : stock.location,
    wording.size(job.kind, stock),
    wording.count(sum(own, ({ layout }) => layout.repeat)),
  ]);
  const stock = { title: wording.stock[job.kind], share: 28, bold: true };
  const location = { title: wording.columns.location, share: 20, optional: true };
  const columns = [
    common.tick,
    stock,
    common.material,
    common.thickness,
    common.lot,
    location,
    common.size,
    common.quantity,
  ];
  return { title: wording.summary.fetch, columns, rows };
}

export function sequenceTable(printout: Printout, batches: Batch[]): Table {
  const { job, wording } = printout;
  const common = commonColumns(wording);
  const rows = batches.map((batch) => {
    const { number, layout, stock } = batch;
    return [
      span(number, lastLayoutOf(batch)),
      codesOf(printout, batch),
      stock.material,
      wording.size(job.kind, stock),
      wording.count(layout.repeat),
      wording.count(layout.placements.length),
      wording.percent(layoutYield(job, layout)),
    ];
  });
  const columns: Column[] = [
    { title: wording.columns.layout, share: 11, bold: true, unbroken: true },
    { title: wording.stock[job.kind], share: 28 },
    common.material,
    common.size,
    { ...common.quantity, title: wording.columns.times, share: 9 },
    { title: wording.columns.pieces, share: 10, align: 'right' },
    { title: wording.columns.yield, share: 17, align: 'right' },
  ];
  return { title: wording.summary.sequence, columns, rows };
}

export function stacksTable(pages: Pages, { plan, stays, wording }: Printout): Table {
  const { pen } = pages;
  const bar =
    ({ opens, closes, colour }: StackStay): Cell =>
    (cell) => {
      const [step, { y }] = [cell.width / plan.layouts.length, centreOf(cell)];
      pen.line({ x: cell.x, y }, { x: cell.x + cell.width, y }, 0.5, GREY);
      const rect = { x: cell.x + opens * step, y: y - 4, width: (closes - opens + 1) * step, height: 8 };
      pen.rect(rect, { fill: colour, line: 0.8 });
    };
  const rows = stays.map((stay): Cell[] => [
    (cell) => drawStationMark(pen, stay, cell.x, centreOf(cell).y),
    stay.label,
    wording.layout.name(stay.opens + 1),
    wording.layout.name(stay.closes + 1),
    bar(stay),
  ]);
  const columns = [
    { title: wording.columns.station, share: 11 },
    { title: wording.columns.stack, share: 35, bold: true },
    { title: wording.columns.setUp, share: 15 },
    { title: wording.columns.carryAway, share: 16 },
    { title: wording.columns.span, share: 23 },
  ];
  return { title: wording.summary.stacks, columns, rows };
}

export function remnantsTable(printout: Printout, batches: Batch[]): Table {
  const { job, wording } = printout;
  const common = commonColumns(wording);
  const rows = batches.flatMap((batch) => {
    const { number, stock, layout } = batch;
    const all = layout.remnants.map((box, index) => [
      printout.codes('remnant', batch, index),
      wording.size(job.kind, box),
    ]);
    return [...groupBy(all, String).values()].map((alike) => [
      ...alike[0],
      stock.material,
      wording.facts(
        wording.layout.name(number, lastLayoutOf(batch)),
        batch.runs.length > 1 ? '' : codesOf(printout, batch),
      ),
      wording.count(alike.length * layout.repeat),
    ]);
  });
  const code = { title: wording.columns.code, share: 28, bold: true, optional: true };
  const columns = [
    code,
    { ...common.size, bold: true },
    common.material,
    { title: wording.columns.from, share: 36 },
    common.quantity,
  ];
  return { title: wording.summary.remnants, columns, rows };
}
