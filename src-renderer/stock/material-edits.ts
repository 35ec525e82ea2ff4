import type { Material, StockRow } from '../../src-main/domain/yard.ts';
import type { MaterialChange } from '../../src-main/shop/api.ts';
import { byId, changedFields, changedRows, isEmpty } from '../backend/changes.ts';

/** What a released plan depends on, and so cannot change while it reserves a row. */
const RESERVED_FIELDS: readonly string[] = ['length', 'width', 'quantity', 'defects', 'remnant'];

const headChanges = (saved: Material, typed: Material): Partial<Material> => changedFields(saved, typed, ['stock']);
const rowChanges = (saved: StockRow, typed: StockRow): Partial<StockRow> =>
  changedFields(saved, typed, ['reserved', 'parent']);

/** What the user has changed since `saved`, and nothing else. Null when there is nothing to send. */
export function changeBetween(saved: Material, typed: Material): MaterialChange | null {
  const head = headChanges(saved, typed);
  const { touched, remove, order } = changedRows(saved.stock, typed.stock);
  const rows = touched.flatMap(({ row, old }) => {
    const fields = old ? rowChanges(old, row) : row;
    return isEmpty(fields) ? [] : { ...fields, id: row.id };
  });
  const change = {
    ...(!isEmpty(head) && { head }),
    ...(rows.length > 0 && { rows }),
    ...(remove.length > 0 && { remove }),
    ...(order && { order }),
  };
  return isEmpty(change) ? null : { id: typed.id, ...change };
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
  const [before, after, now] = [saved, typed, stored].map(({ stock }) => byId(stock));
  const overruled: string[] = [];
  const stock = stored.stock.flatMap((row) => {
    const [old, own] = [before.get(row.id), after.get(row.id)];
    if (old === own) return row;
    const changes = own && rowChanges(old ?? row, own);
    if (row.reserved === 0) return changes ? { ...row, ...changes } : [];
    const allowed = changedFields(row, { ...row, ...changes }, RESERVED_FIELDS);
    const merged = { ...row, ...allowed };
    if (!changes || !isEmpty(rowChanges(merged, { ...row, ...changes }))) overruled.push(row.code);
    return merged;
  });
  for (const [index, row] of typed.stock.entries()) {
    if (!before.has(row.id) && !now.has(row.id)) stock.splice(index, 0, row);
  }
  return { material: { ...stored, ...headChanges(saved, typed), stock }, overruled };
}
