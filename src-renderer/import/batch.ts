import { listedOrders, onlyCustomer } from '../../src-main/domain/import/listed-orders.ts';
import { countOf, type PieceRow, type StockListRow } from '../../src-main/domain/import/reading.ts';
import { groupBy } from '../../src-main/domain/lists.ts';
import type { Kind } from '../../src-main/domain/job/job.ts';
import type { MaterialHead } from '../../src-main/domain/records/yard.ts';
import type { BatchLine, BatchOrder, BatchStock, ImportBatch } from '../../src-main/shop/api.ts';
import { groupKey, type MaterialChoice, type MaterialGroup } from './material-choices.ts';

/** An order's id, one new order, or a new order for each that the list names. */
export type Destination = number | 'new' | 'each';

export interface BatchMaterials {
  materials: ImportBatch['materials'];
  /** By group: its place in `materials`. */
  places: Map<string, { material: number; veined: boolean }>;
}

/** Groups that are given one new name share one new material. */
export function batchMaterials(
  chosen: { group: MaterialGroup; choice: MaterialChoice }[],
  kind: Kind,
  shop: MaterialHead[],
): BatchMaterials {
  const batch: BatchMaterials = { materials: [], places: new Map() };
  const alike = groupBy(chosen, ({ choice }) => (typeof choice === 'string' ? choice.trim().toLowerCase() : choice));
  for (const own of alike.values()) {
    const [{ group, choice }] = own;
    const veined = shop.some(({ id, veined }) => id === choice && veined);
    for (const { group } of own) batch.places.set(group.key, { material: batch.materials.length, veined });
    const thickness = group.thickness ?? '';
    batch.materials.push(
      typeof choice === 'number' ? { id: choice } : { name: choice?.trim() ?? '', kind, veined, thickness },
    );
  }
  return batch;
}

function placeOf({ places }: BatchMaterials, row: PieceRow | StockListRow): { material: number; veined: boolean } {
  const place = places.get(groupKey(row));
  if (!place) throw new Error(`No material was chosen for "${row.material}"`);
  return place;
}

export function lineOf(row: PieceRow, materials: BatchMaterials): BatchLine {
  const { label, length, width, quantity, rotate, edges, raw } = row;
  const { material, veined } = placeOf(materials, row);
  const followVein = rotate === null ? veined : !rotate;
  // A finished edge would add its allowance to a size that already has one.
  return { label, length, width: width ?? '', quantity, material, followVein, edges: raw ? [] : edges };
}

/** An order that has no lines yet is kept within one lot if it gets veined stone. */
export function batchOrders(
  rows: PieceRow[],
  materials: BatchMaterials,
  to: Destination,
  name: string,
  isOpenEmpty: boolean,
): BatchOrder[] {
  const filled = (own: PieceRow[], isEmpty = true): BatchOrder => ({
    ...(isEmpty && own.some((row) => placeOf(materials, row).veined) && { oneLot: true }),
    lines: own.map((row) => lineOf(row, materials)),
  });
  if (typeof to === 'number') return [{ id: to, ...filled(rows, isOpenEmpty) }];
  if (to === 'new') return [{ customer: onlyCustomer(rows) ?? name, ...filled(rows) }];
  return listedOrders(rows).map(({ number, customer, rows: own }) => ({
    ...(number && { number }),
    customer,
    ...filled(own),
  }));
}

export function batchStock(rows: StockListRow[], materials: BatchMaterials): BatchStock[] {
  return rows.map((row) => {
    const { code, length, width, cost, lot, location, remnant } = row;
    const quantity = row.quantity ?? (countOf(row) === 1 ? 1 : '');
    return {
      ...{ code, length, lot, location, remnant, material: placeOf(materials, row).material },
      ...{ width: width ?? '', quantity, cost: cost ?? '' },
    };
  });
}
