import { keepReservedCount, type Material, type StockRow } from '../../src-main/domain/records/yard.ts';
import type { MaterialChange } from '../../src-main/shop/api.ts';
import { byId, changedFields, changedRows, isEmpty, overlayRows, valuesOf } from '../backend/changes.ts';
import { findClashes, type Clash } from '../backend/clashes.ts';

/** What a released plan depends on, and so cannot change while it reserves a row. */
const RESERVED_FIELDS: readonly string[] = [
  'length',
  'width',
  'quantity',
  'assumedUnlimited',
  'defects',
  'outline',
  'trims',
  'remnant',
];
const SET_BY_SHOP = ['reserved', 'parent', 'parentRate'];

/** The shop compares only the fields that are named, and a row leaves these out while it has none. */
const withEdges = (row: StockRow): StockRow => ({ ...row, outline: row.outline ?? null, trims: row.trims ?? null });

const headChanges = (saved: Material, typed: Material): Partial<Material> => changedFields(saved, typed, ['stock']);
const rowChanges = (saved: StockRow, typed: StockRow): Partial<StockRow> => changedFields(saved, typed, SET_BY_SHOP);

/** What the user has changed since `saved`, with the values that it replaces. Null when there is nothing to send. */
export function changeBetween(saved: Material, typed: Material): MaterialChange | null {
  const head = headChanges(saved, typed);
  const { touched, removed, order } = changedRows(saved.stock, typed.stock);
  const edits = touched
    .map(({ row, old }) => ({ id: row.id, old, fields: old ? rowChanges(old, row) : row }))
    .filter(({ fields }) => !isEmpty(fields));
  const rows = edits.map(({ id, fields }) => ({ ...fields, id }));
  const seen = edits.flatMap(({ id, old, fields }) => (old ? { ...valuesOf(withEdges(old), fields), id } : []));
  const base = { head: valuesOf(saved, head), rows: [...seen, ...removed.map(withEdges)] };
  const change = {
    ...(!isEmpty(head) && { head }),
    ...(rows.length > 0 && { rows }),
    ...(removed.length > 0 && { remove: removed.map(({ id }) => id) }),
    ...(order && { order }),
  };
  return isEmpty(change) ? null : { id: typed.id, ...change, base };
}

/**
 * What the user must choose between. A reserved row leaves no choice, nor does one that has been sawn up; only the
 * shop can tell that from one that was `deleted`, so until it has, the typing is held.
 */
export function stockClashes(
  saved: Material,
  typed: Material,
  stored: Material,
  deleted?: readonly unknown[],
): Clash[] {
  const now = byId(stored.stock);
  return findClashes('stock', [saved, typed, stored], SET_BY_SHOP).filter(({ rowId, field }) => {
    const row = rowId === null ? undefined : now.get(rowId);
    if (!row) return rowId === null || (deleted?.includes(rowId) ?? true);
    return row.reserved === 0 || (field !== null && !RESERVED_FIELDS.includes(field));
  });
}

/**
 * Lays what was typed since `saved` over what the shop has now. A row that has been sawn up stays gone, and one that
 * has been reserved stays as the plan needs it: `overruled` has the codes of those whose edits had to give way.
 */
export function mergeTyping(
  saved: Material,
  typed: Material,
  stored: Material,
): { material: Material; overruled: string[] } {
  const overruled: string[] = [];
  const stock = overlayRows([saved.stock, typed.stock, stored.stock], (row, old, own) => {
    const changes = own && rowChanges(old, own);
    if (row.reserved === 0) return changes ? { ...row, ...changes } : [];
    const allowed = changedFields(row, { ...row, ...changes }, RESERVED_FIELDS);
    const merged = keepReservedCount(row, { ...row, ...allowed });
    if (!changes || !isEmpty(rowChanges(merged, { ...row, ...changes }))) overruled.push(row.code);
    return merged;
  });
  return { material: { ...stored, ...headChanges(saved, typed), stock }, overruled };
}
