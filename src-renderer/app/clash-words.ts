import type { Cell } from '../../src-main/domain/records/cell.ts';
import type { Box, Point } from '../../src-main/domain/measures/geometry.ts';
import type { Kind } from '../../src-main/domain/job/job.ts';
import { EDGES } from '../../src-main/domain/records/edges.ts';
import type { Continuation, OrderLine } from '../../src-main/domain/records/order.ts';
import type { MaterialHead, StockRow } from '../../src-main/domain/records/yard.ts';
import { changedFields } from '../backend/changes.ts';
import type { Clash, Dispute, Side } from '../backend/clashes.ts';
import { describeAmount, describeTop } from '../orders/line-words.ts';
import { format, t } from '../text/index.ts';

/** What a value may refer to. */
export interface Setting {
  subject: Dispute['subject'];
  materials: readonly MaterialHead[];
  rowIds: readonly string[];
}

type Wording = [title: string, show: (value: never) => string];

function fieldWords({ subject, materials, rowIds }: Setting): Partial<Record<string, Wording>> {
  const { orders, stock, grid, matching, saving } = t;
  const kind = subject === 'roll' ? 'roll' : 'slab';
  const flag = (isOn: boolean): string => (isOn ? saving.clash.yes : saving.clash.no);
  const side = (cell: Cell, scale?: 'fine'): string =>
    typeof cell === 'number' ? format.exactWithUnit(cell, scale) : cell;
  const link = (to?: Continuation | null): string =>
    to ? matching.continuesRow(rowIds.indexOf(to.lineId) + 1, matching.sides[to.side]) : matching.none;
  const point = ({ x, y }: Point): string => `(${format.length(x)}; ${format.length(y)})`;
  const defect = (box: Box): string => `${format.size(kind, box)} ${point(box)}`;
  const trims = (own: StockRow['trims']): string =>
    EDGES.flatMap((edge) =>
      own?.[edge] === undefined ? [] : `${stock.edges.trims[edge]} ${side(own[edge], 'fine')}`,
    ).join(' · ');
  return {
    number: [orders.number, String],
    customer: [orders.customer, String],
    due: [orders.due, (day: string | null) => (day ? format.day(day) : '')],
    notes: [orders.notes, String],
    oneLot: [orders.oneLot, flag],
    label: [orders.label, String],
    length: [grid.columns.length, side],
    width: [grid.columns.width, side],
    quantity: [grid.columns.quantity, String],
    materialId: [grid.columns.material, (id: number) => materials.find((own) => own.id === id)?.name ?? ''],
    followVein: [orders.followVein, flag],
    edges: [orders.edges.title, (edges: OrderLine['edges']) => edges.map((own) => orders.edges.names[own]).join(', ')],
    continues: [matching.title, link],
    top: [t.topEditor.title, describeTop],
    amount: [grid.columns.quantity, describeAmount],
    name: [stock.name, String],
    kind: [stock.kind, (own: Kind) => t.app.kinds[own]],
    veined: [stock.veined, flag],
    thickness: [stock.thickness, (cell: Cell) => side(cell, 'fine')],
    price: [stock.price(format.measure(kind)), (cell: Cell) => format.priceCell(cell, kind)],
    standardLength: [stock.standard.length, side],
    standardWidth: [stock.standard.width, side],
    trim: [stock.own.trim, (cell: Cell) => side(cell, 'fine')],
    remnantLength: [stock.own.remnantLength, side],
    remnantWidth: [stock.own.remnantWidth, side],
    code: [saving.clash.code, String],
    cost: [grid.columns.cost, format.moneyCell],
    remnant: [stock.remnant, flag],
    lot: [stock.lot, String],
    location: [stock.location, String],
    defects: [stock.defects.title, (defects: Box[]) => defects.map(defect).join(' · ')],
    outline: [stock.edges.tools.outline, (outline: StockRow['outline']) => outline?.map(point).join(' ') ?? ''],
    trims: [stock.edges.ownTrim, trims],
  };
}

/** A clash as the user reads it: where it is, and what each window has there. */
export function wordClash(clash: Clash, setting: Setting): Record<Side | 'where', string> {
  const [words, fields] = [t.saving.clash, fieldWords(setting)];
  const titleOf = (field: string): string => fields[field]?.[0] ?? field;
  const show = (field: string, value: unknown): string => (fields[field]?.[1] ?? String)(value as never) || words.empty;
  const { rowId, field, index, base, mine, theirs } = clash;
  if (field !== null) {
    const where = rowId === null ? titleOf(field) : t.grid.cell(titleOf(field), index + 1);
    return { where, mine: show(field, mine), theirs: show(field, theirs) };
  }
  if (rowId === null) {
    const where = words.whole[setting.subject === 'order' ? 'order' : 'material'];
    return { where, mine: words.restored, theirs: words.deleted };
  }
  const old = base as OrderLine | StockRow;
  const edits = (row: unknown): string =>
    Object.entries(changedFields(old, row as typeof old, ['reserved', 'parent']))
      .map(([name, value]) => `${titleOf(name)}: ${show(name, value)}`)
      .join(' · ');
  const where = [words.row(index + 1), 'label' in old ? old.label : old.code].filter(Boolean).join(' · ');
  return { where, mine: mine ? edits(mine) : words.deleted, theirs: theirs ? edits(theirs) : words.deleted };
}
