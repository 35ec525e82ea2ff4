import { randomUUID } from 'node:crypto';
import { MAX_GRID_ROWS } from '../../domain/records/grid.ts';
import type { TablesReading } from '../../domain/import/table.ts';
import { badInput } from '../../domain/faults/input-error.ts';
import { groupBy } from '../../domain/lists.ts';
import { nameProblem } from '../../domain/records/yard.ts';
import type { Store } from '../../store/store.ts';
import type { AddedRows, BatchOrder, BatchStock, ImportBatch, ImportReceipt, Input, NewMaterial } from '../api.ts';
import { found, Refusal } from '../failure.ts';
import { changeOrder, createOrder, deleteOrder, progressOfOrder } from './orders.ts';
import { changeMaterial, deleteMaterial, ordersUsing } from './stock.ts';

export async function readUpload({ fileName, base64 }: Input<'import.read'>): Promise<TablesReading> {
  const { readTables } = await import('../../exchange/import/read-tables.ts');
  return readTables(Buffer.from(base64, 'base64'), fileName);
}

function addMaterial({ materials }: Store, fields: NewMaterial): number {
  const head = materials.add(fields);
  const cause = nameProblem(head, materials.heads());
  if (cause) throw new Refusal('bad-material-name', { materialId: head.id, material: head.name, cause });
  return head.id;
}

function addLines(store: Store, { id, lines, ...head }: BatchOrder, materialIds: number[]): AddedRows {
  const added = lines.map(({ material, ...line }) => ({
    ...line,
    id: randomUUID(),
    materialId: materialIds[material],
  }));
  const orderId = id === undefined ? createOrder(store).id : found('order', store.orders.get(id)).id;
  changeOrder(store, { id: orderId, head, lines: added });
  return { id: orderId, rowIds: added.map((line) => line.id) };
}

function addStock(store: Store, id: number, rows: BatchStock[]): AddedRows {
  if (store.stock.of(id).length + rows.length > MAX_GRID_ROWS) {
    throw badInput('stock', `a material holds at most ${MAX_GRID_ROWS} rows`);
  }
  const added = rows.map((row) => ({ ...row, id: randomUUID(), defects: [] }));
  store.stock.put(id, added);
  return { id, rowIds: added.map((row) => row.id) };
}

export function applyImport(store: Store, { materials, orders, stock }: ImportBatch): ImportReceipt {
  return store.transaction(() => {
    const live = new Set(store.materials.heads().map(({ id }) => id));
    const materialIds = materials.map((material) =>
      'id' in material ? found('material', live.has(material.id) && material.id) : addMaterial(store, material),
    );
    const added = orders.map((order) => addLines(store, order, materialIds));
    const isNew = (_: AddedRows, index: number): boolean => orders[index].id === undefined;
    return {
      newMaterials: materialIds.filter((id) => !live.has(id)),
      newOrders: added.filter(isNew).map(({ id }) => id),
      lines: added.filter((rows, index) => !isNew(rows, index)),
      stock: [...groupBy(stock, (row) => materialIds[row.material])].map(([id, rows]) => addStock(store, id, rows)),
    };
  });
}

function takeBackOrder(store: Store, id: number): void {
  if (Object.keys(progressOfOrder(store, id)).length > 0) {
    throw new Refusal('on-the-floor', { name: store.titleOf(found('order', store.orders.head(id))) });
  }
  deleteOrder(store, id);
}

export function undoImport(store: Store, { newMaterials, newOrders, lines, stock }: ImportReceipt): void {
  store.transaction(() => {
    for (const id of newOrders) takeBackOrder(store, id);
    for (const { id, rowIds } of lines) changeOrder(store, { id, remove: rowIds });
    for (const { id, rowIds } of stock) changeMaterial(store, { id, remove: rowIds });
    for (const id of newMaterials) {
      if (store.stock.of(id).length + ordersUsing(store, id).length === 0) deleteMaterial(store, id);
    }
  });
}
