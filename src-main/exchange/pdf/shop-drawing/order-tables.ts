import { lengthWanted } from '../../../domain/records/amount.ts';
import { finishedEdges } from '../../../domain/records/edges.ts';
import { isBlankLine, lineKind, lineQuantity, type OrderLine } from '../../../domain/records/order.ts';
import { edgeTotals } from '../../../domain/tops/edge-totals.ts';
import type { Kind } from '../../../domain/job/job.ts';
import type { Wording } from '../../../text/paper.ts';
import type { DrawnOrder } from '../../drawn-order.ts';
import { tableOf, type Table } from '../tables.ts';

export function edgesTable(wording: Wording, { order, materials }: DrawnOrder): Table {
  const words = wording.shopDrawing;
  return tableOf(words.edges, edgeTotals(order.lines, materials), [
    {
      ...{ title: words.columns.finish, share: 45, bold: true },
      cell: ({ work, name }) => (work === 'mitred' ? words.bothMitres : name || wording.tops.work[work]),
    },
    { title: words.columns.length, share: 55, cell: ({ length }) => wording.running(length) },
  ]);
}

type Row = OrderLine & { number: number; kind: Kind };

function sizeOf(wording: Wording, { kind, length, width, amount }: Row): string {
  const size = { length: Number(length), width: Number(width) };
  return wording.sizes(kind, amount?.by === 'length' ? amount.least : size.length, size);
}

/** What was asked for, where that is no count. */
function amountOf(wording: Wording, { amount }: Row): string {
  if (!amount) return '';
  const asked = amount.by === 'length' ? wording.running(amount.total) : wording.extent('slab', amount.area);
  return amount.extra > 0 ? `${asked} + ${wording.percent(amount.extra / 100)}` : asked;
}

const edgesOf = ({ csv }: Wording, row: Row): string =>
  row.kind === 'slab'
    ? finishedEdges(row)
        .map((edge) => csv.edges[edge])
        .join(', ')
    : '';

export function otherRowsTable(wording: Wording, { order, materials }: DrawnOrder): Table {
  const { shopDrawing: words, columns } = wording;
  const names = new Map<number | null, string>(materials.map(({ id, name }) => [id, name]));
  const rows = order.lines.flatMap((line, index): Row[] =>
    line.top || isBlankLine(line) ? [] : [{ ...line, number: index + 1, kind: lineKind(line, materials) ?? 'slab' }],
  );
  const quantityOf = (row: Row): string =>
    row.amount?.by === 'length' ? wording.running(lengthWanted(row.amount)) : wording.count(lineQuantity(row));
  return tableOf(order.lines.some(({ top }) => top) ? words.otherRows : columns.pieces, rows, [
    { title: words.columns.row, share: 7, cell: (row) => wording.count(row.number) },
    { title: columns.piece, share: 24, bold: true, optional: true, cell: (row) => row.label.trim() },
    { title: columns.material, share: 23, cell: (row) => names.get(row.materialId) ?? '' },
    { title: words.columns.finished, share: 23, unbroken: true, cell: (row) => sizeOf(wording, row) },
    { title: words.columns.polished, share: 18, optional: true, cell: (row) => edgesOf(wording, row) },
    { title: words.columns.asked, share: 21, optional: true, cell: (row) => amountOf(wording, row) },
    { title: columns.quantity, share: 13, align: 'right', bold: true, unbroken: true, cell: quantityOf },
  ]);
}
