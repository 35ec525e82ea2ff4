import { centreOf } from '../../domain/drawing/rect.ts';
import { netArea } from '../../domain/job/cutouts.ts';
import { findById, pieceOf, sizeInMetres } from '../../domain/job/job.ts';
import { distinct, groupBy, sum } from '../../domain/lists.ts';
import type { Unplaced } from '../../domain/plan/plan.ts';
import { layoutYield } from '../../domain/plan/plan-figures.ts';
import type { StackStay } from '../../domain/plan/stack-timeline.ts';
import { span } from '../../text/paper-figures.ts';
import { describeUnplaced } from '../../text/unplaced.ts';
import { lastLayoutOf, type Batch } from '../batches.ts';
import type { Printout } from '../printout.ts';
import { commonColumns, stockToFetch } from './columns.ts';
import { drawStationMark } from './marks.ts';
import { GREY } from './pen.ts';
import { tableOf, type Cell, type Table } from './tables.ts';

export const isWaiting = ({ cause }: Unplaced): boolean => cause?.waits === true;

export function unplacedTable(printout: Printout, title: string, unplaced: Unplaced[]): Table {
  const [{ job, wording }, { material, size, quantity }] = [printout, commonColumns(printout)];
  const reasonFor = (entry: Unplaced): string => describeUnplaced(job, entry, wording.language, wording.notation);
  const rows = unplaced
    .filter((entry) => entry.quantity > 0)
    .map((entry) => ({ ...pieceOf(job, entry.piece), quantity: entry.quantity, reason: reasonFor(entry) }));
  return tableOf(title, rows, [
    { title: wording.columns.piece, share: 26, bold: true, cell: (row) => row.label },
    material,
    {
      ...size,
      cell: ({ lengths, length, width }) =>
        wording.sizes(job.kind, lengths?.least ?? length, { length: lengths?.most ?? length, width }),
    },
    { ...quantity, unbroken: true, cell: (row) => (row.lengths ? wording.running(row.length) : quantity.cell(row)) },
    { title: wording.columns.reason, share: 44, cell: (row) => row.reason },
  ]);
}

/** A row for each order and material, since every piece of an order that waits has the same reason. */
export function waitingTable(printout: Printout): Table {
  const { job, plan, wording } = printout;
  const waiting = plan.unplaced.filter(isWaiting).map(({ piece: id, quantity }) => {
    const piece = pieceOf(job, id);
    const stack = findById(job.stacks, piece.stack);
    const order = stack?.order === undefined ? undefined : findById(job.orders, stack.order);
    const [key, name] = [stack?.order ?? piece.stack, order?.label ?? printout.orderOf(piece)];
    return { ...piece, quantity, key, name, due: order?.due ?? stack?.due };
  });
  const rows = [...groupBy(waiting, ({ key, material }) => JSON.stringify([key, material])).values()];
  const extentOf = (own: typeof waiting): string => {
    const length = sum(own, (piece) => piece.quantity * netArea(piece));
    return wording.extent(job.kind, sizeInMetres(job.kind, { length, width: 1 }));
  };
  const { columns: titles, count, day } = wording;
  return tableOf(wording.summary.waiting, rows, [
    { title: titles.order, share: 34, bold: true, cell: ([{ name }]) => name },
    { title: titles.due, share: 24, optional: true, unbroken: true, cell: ([{ due }]) => (due ? day(due) : '') },
    { title: titles.material, share: 26, optional: true, cell: ([{ material }]) => material },
    { title: titles.pieces, share: 10, align: 'right', cell: (own) => count(sum(own, ({ quantity }) => quantity)) },
    { title: wording.pickList.extent[job.kind], share: 16, align: 'right', unbroken: true, cell: extentOf },
  ]);
}

/** A row is never split over pages, so long notes take several, broken between words. */
const partsOf = (notes: string): string[] => notes.match(/\S.{0,699}(?=\s|$)|\S{1,700}/gu) ?? [''];

export function ordersTable(printout: Printout): Table {
  const { stays, wording } = printout;
  const rows = printout
    .remarksOn(stays)
    .flatMap(({ id, label = id, due, notes = '' }) =>
      partsOf(notes).map((part, index) => (index === 0 ? { label, due, part } : { label: '', part })),
    );
  return tableOf(wording.summary.orders, rows, [
    { title: wording.columns.order, share: 28, bold: true, cell: (row) => row.label },
    {
      title: wording.columns.due,
      share: 26,
      optional: true,
      unbroken: true,
      cell: ({ due }) => (due ? wording.day(due) : ''),
    },
    { title: wording.columns.notes, share: 60, optional: true, cell: (row) => row.part },
  ]);
}

const codesOf = ({ job, wording }: Printout, { runs }: Batch): string =>
  distinct(runs.map(({ stock }) => wording.stockCode(job.kind, stock))).join(', ');

export function fetchTable(printout: Printout): Table {
  const [{ job, runs, wording }, common] = [printout, commonColumns(printout)];
  return tableOf(wording.summary.fetch, stockToFetch(runs), [
    common.tick,
    { title: wording.stock[job.kind], share: 28, bold: true, cell: (row) => wording.stockCode(job.kind, row) },
    common.material,
    common.thickness,
    common.lot,
    {
      title: wording.columns.location,
      share: 20,
      optional: true,
      cell: (row) => (row.buy ? wording.toBuy : row.location),
    },
    common.size,
    common.quantity,
  ]);
}

export function sequenceTable(printout: Printout, batches: Batch[]): Table {
  const [{ job, wording }, common] = [printout, commonColumns(printout)];
  const { columns: titles, count, percent } = wording;
  const rows = batches.map((batch) => ({ ...batch, ...batch.stock, quantity: batch.layout.repeat }));
  return tableOf(wording.summary.sequence, rows, [
    { title: titles.layout, share: 11, bold: true, unbroken: true, cell: (row) => span(row.number, lastLayoutOf(row)) },
    { title: wording.stock[job.kind], share: 28, cell: (row) => codesOf(printout, row) },
    common.material,
    common.size,
    { ...common.quantity, title: titles.times, share: 9 },
    { title: titles.pieces, share: 10, align: 'right', cell: ({ layout }) => count(layout.placements.length) },
    { title: titles.yield, share: 17, align: 'right', cell: ({ layout }) => percent(layoutYield(job, layout)) },
  ]);
}

export function stacksTable({ plan, stays, wording }: Printout): Table {
  const mark =
    (stay: StackStay): Cell =>
    (pen, cell) =>
      drawStationMark(pen, stay, cell.x, centreOf(cell).y);
  const bar =
    ({ opens, closes, colour }: StackStay): Cell =>
    (pen, cell) => {
      const [step, { y }] = [cell.width / plan.layouts.length, centreOf(cell)];
      pen.line({ x: cell.x, y }, { x: cell.x + cell.width, y }, 0.5, GREY);
      const rect = { x: cell.x + opens * step, y: y - 4, width: (closes - opens + 1) * step, height: 8 };
      pen.rect(rect, { fill: colour, line: 0.8 });
    };
  return tableOf(wording.summary.stacks, stays, [
    { title: wording.columns.station, share: 11, cell: mark },
    { title: wording.columns.stack, share: 35, bold: true, cell: (stay) => stay.label },
    { title: wording.columns.setUp, share: 15, cell: (stay) => wording.layout.name(stay.opens + 1) },
    { title: wording.columns.carryAway, share: 16, cell: (stay) => wording.layout.name(stay.closes + 1) },
    { title: wording.columns.span, share: 23, cell: bar },
  ]);
}

export function remnantsTable(printout: Printout, batches: Batch[]): Table {
  const [{ job, wording }, common] = [printout, commonColumns(printout)];
  const rows = batches.flatMap((batch) => {
    const { number, stock, layout, runs } = batch;
    const name = wording.layout.name(number, lastLayoutOf(batch));
    const from = wording.facts(name, runs.length > 1 ? '' : codesOf(printout, batch));
    const all = layout.remnants.map((box, index) => ({ ...box, codes: printout.codes('remnant', batch, index) }));
    const alike = [...groupBy(all, (own) => `${own.codes} ${wording.size(job.kind, own)}`).values()];
    return alike.map((own) => ({ ...own[0], material: stock.material, from, quantity: own.length * layout.repeat }));
  });
  return tableOf(wording.summary.remnants, rows, [
    { title: wording.columns.code, share: 28, bold: true, optional: true, cell: (row) => row.codes },
    { ...common.size, bold: true },
    common.material,
    { title: wording.columns.from, share: 36, cell: (row) => row.from },
    common.quantity,
  ]);
}
