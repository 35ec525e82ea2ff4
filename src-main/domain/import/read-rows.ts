import { MAX_CENTS } from '../records/cell.ts';
import { EDGES, placedEdges, type Edge } from '../records/edges.ts';
import { saysUnlimited, UNLIMITED } from '../records/yard.ts';
import { LENGTH_OF } from '../measures/units.ts';
import type { Table } from './columns.ts';
import { readCount, readMoney } from './numbers.ts';
import type { Choices, PieceRow, RowOf, StockListRow } from './reading.ts';
import { isSizeRole, type ListType } from './roles.ts';
import { RowReader, type RowContext } from './row-reader.ts';
import { perCopy, readEdges, readEnabled, readRemnant, readRotate, readVein, readYesOrNo } from './words.ts';

const EDGE_ROLES = { top: 'edgeTop', right: 'edgeRight', bottom: 'edgeBottom', left: 'edgeLeft' } as const;

function edgesOf(cells: RowReader): Edge[] {
  const listed = cells.word('edges', (text) => readEdges(text) ?? 'unread', 'missing') ?? [];
  if (listed === 'unread') cells.warn('edges-unread', 'edges');
  // An edge's own column holds the name of its finish.
  const isMarked = (edge: Edge): boolean | null =>
    cells.word(EDGE_ROLES[edge], (text) => perCopy(text).some((part) => readYesOrNo(part) !== false), 'missing');
  return EDGES.filter((edge) => (listed !== 'unread' && listed.includes(edge)) || isMarked(edge));
}

/** The sizes are those to cut if their header says so, or if finished sizes stand beside them. */
const isRaw = ({ headers, columns }: Table): boolean =>
  headers.some((header, column) => {
    const isSide = header?.meaning === 'length' || header?.meaning === 'size';
    return isSide && header.stage === (isSizeRole(columns[column].role) ? 'raw' : 'finished');
  });

function readPiece(cells: RowReader, raw: boolean): PieceRow {
  const label = cells.text('label');
  const sizes = cells.sizes();
  const quantity = cells.amount('quantity', readCount, 'not-a-quantity');
  if (quantity === null && cells.has('quantity') && !cells.isBad) cells.warn('blank-quantity', 'quantity');
  const stated = [
    cells.wordOfCopies('vein', readVein, 'not-yes-or-no'),
    cells.wordOfCopies('rotate', readRotate, 'not-yes-or-no'),
  ];
  // Where the two columns disagree, a piece that is not turned is never wrong.
  const vein =
    stated.find((own) => own && own !== 'free' && own !== 'as-material') ?? stated.find((own) => own === 'free');
  const { width } = sizes;
  const piece: PieceRow = {
    sheet: cells.context.table.index,
    row: cells.row,
    label,
    ...sizes,
    quantity: quantity ?? 1,
    material: cells.material(),
    rotate: vein && width !== null ? vein === 'free' : null,
    edges: width === null ? [] : edgesOf(cells),
    raw,
    stack: cells.text('stack'),
    customer: cells.text('customer'),
  };
  const statedBy = stated[0] === vein ? 'vein' : 'rotate';
  if (vein === 'fixed') cells.warn('vein-unclear', statedBy);
  if (vein !== 'width' || width === null) return piece;
  cells.warn('sides-swapped', statedBy);
  const turned = placedEdges(piece.edges, true);
  return { ...piece, length: width, width: piece.length, edges: EDGES.filter((edge) => turned.includes(edge)) };
}

function readStock(cells: RowReader, noQuantity: Choices['noQuantity']): StockListRow {
  const code = cells.text('code');
  const sizes = cells.sizes();
  const remnant = cells.word('remnant', readRemnant, 'not-yes-or-no') ?? false;
  const isUnlimited = !remnant && cells.word('quantity', saysUnlimited, 'not-a-quantity');
  const quantity = isUnlimited ? UNLIMITED : cells.amount('quantity', readCount, 'not-a-quantity');
  const price = cells.amount('price', readMoney, 'not-money');
  const amount = (sizes.length / LENGTH_OF.m) * ((sizes.width ?? LENGTH_OF.m) / LENGTH_OF.m);
  const cost = cells.amount('cost', readMoney, 'not-money') ?? (price === null ? null : Math.round(price * amount));
  if (cost !== null && cost > MAX_CENTS) cells.fail('not-money', 'price');
  return {
    sheet: cells.context.table.index,
    row: cells.row,
    code,
    ...sizes,
    quantity: quantity ?? (remnant ? null : (noQuantity ?? null)),
    cost,
    material: cells.material(),
    lot: cells.text('lot'),
    location: cells.text('location'),
    remnant,
  };
}

export function readRows<Type extends ListType>(
  context: RowContext,
  rows: number[],
  type: Type,
  noQuantity: Choices['noQuantity'],
): RowOf[Type][] {
  const { table, findings } = context;
  const hidden = new Set(table.hiddenRows);
  const raw = isRaw(table);
  return rows.flatMap((row) => {
    const cells = new RowReader(context, row);
    const read = type === 'pieces' ? readPiece(cells, raw) : readStock(cells, noQuantity);
    cells.word('enabled', readEnabled, 'not-yes-or-no');
    if (cells.isBad) return [];
    if (type === 'pieces' && read.quantity === 0) {
      cells.warn('none-wanted', 'quantity');
      findings.skipped.push({ sheet: table.index, row, reason: 'none-wanted' });
      return [];
    }
    if (hidden.has(row)) cells.warn('hidden-row', type === 'pieces' ? 'label' : 'code');
    return read as RowOf[Type];
  });
}
