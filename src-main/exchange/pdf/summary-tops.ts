import { begunOptions } from '../../domain/job/choices.ts';
import { findById, pieceOf } from '../../domain/job/job.ts';
import { distinct, groupBy, sum } from '../../domain/lists.ts';
import { piecesMade } from '../../domain/plan/tally.ts';
import { bundlesOf } from '../bundles.ts';
import type { Printout } from '../printout.ts';
import { veinBreaksOf } from './cautions.ts';
import { tableOf, type Table } from './tables.ts';

/** The option that each choice got. Copies of a top that got the same one share a row. */
export function choicesTable(printout: Printout): Table {
  const { job, plan, wording } = printout;
  const [made, { columns }] = [piecesMade(plan.layouts), wording];
  const chosen = job.choices.flatMap((choice) =>
    begunOptions(choice, made).map(({ label, pieces: ids, cost }) => {
      const pieces = ids.map((id) => pieceOf(job, id));
      return {
        order: distinct(pieces.map((piece) => printout.orderOf(piece))).join(', '),
        top: findById(job.tops, choice.id)?.label ?? choice.id,
        way: label || pieces.map((piece) => piece.label).join(', '),
        cost,
      };
    }),
  );
  const rows = [...groupBy(chosen, (row) => JSON.stringify(row)).values()].map((alike) => ({
    ...alike[0],
    quantity: alike.length,
    cost: sum(alike, ({ cost }) => cost),
  }));
  const [isPriced, hasCopies] = [rows.some(({ cost }) => cost > 0), rows.length < chosen.length];
  const areTops = job.choices.every(({ id }) => findById(job.tops, id));
  return tableOf(areTops ? wording.summary.seams : wording.summary.choices, rows, [
    { title: columns.order, share: 26, optional: true, cell: (row) => row.order },
    { title: areTops ? columns.top : columns.choice, share: 24, bold: true, cell: (row) => row.top },
    { title: columns.way, share: 44, cell: (row) => row.way },
    {
      ...{ title: columns.quantity, share: 11, align: 'right', optional: true },
      cell: (row) => (hasCopies ? wording.count(row.quantity) : ''),
    },
    {
      ...{ title: columns.cost, share: 13, align: 'right', optional: true, unbroken: true },
      cell: (row) => (isPriced ? wording.money(row.cost) : ''),
    },
  ]);
}

export function veinBreaksTable(printout: Printout): Table {
  const { job, wording } = printout;
  const rows = veinBreaksOf(printout).map(({ pieces }) => pieces.map((id) => pieceOf(job, id)));
  return tableOf(wording.summary.veinBreaks, rows, [
    { title: wording.columns.order, share: 26, optional: true, cell: ([first]) => printout.orderOf(first) },
    { title: wording.columns.between, share: 74, bold: true, cell: (row) => row.map(({ label }) => label).join(' | ') },
  ]);
}

export function bundlesTable(printout: Printout): Table {
  const { job, wording } = printout;
  const { columns, running } = wording;
  const rows = [...bundlesOf(printout).values()];
  const figure = { share: 14, align: 'right', unbroken: true } as const;
  return tableOf(wording.summary.bundles, rows, [
    { title: columns.order, share: 24, optional: true, cell: ({ piece }) => printout.orderOf(piece) },
    { title: columns.piece, share: 22, bold: true, cell: ({ piece }) => piece.label },
    {
      ...{ title: columns.size, share: 24, unbroken: true },
      cell: ({ piece: { width }, shortest, longest }) => wording.sizes(job.kind, shortest, { length: longest, width }),
    },
    { ...figure, title: columns.lengths, share: 11, cell: ({ count }) => wording.count(count) },
    { ...figure, title: columns.wanted, cell: ({ piece }) => running(piece.length) },
    { ...figure, title: columns.made, bold: true, cell: ({ total }) => running(total) },
  ]);
}
