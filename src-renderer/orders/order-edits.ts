import type { Order, OrderLine } from '../../src-main/domain/order.ts';
import type { OrderChange } from '../../src-main/shop/api.ts';
import { byId, changedFields, changedRows, isEmpty, type RowChanges } from '../backend/changes.ts';

/**
 * The shop keeps a link that is left out, so one that has gone is sent as null. And it drops the links to a line that
 * is deleted, while here they only lie idle, so they are sent again when the line comes back.
 */
function linesToSend(touched: RowChanges<OrderLine>['touched'], all: readonly OrderLine[]): OrderLine[] {
  const lines = touched.map(({ row, old }) => (old?.continues && !row.continues ? { ...row, continues: null } : row));
  const added = new Set(touched.flatMap(({ row, old }) => (old ? [] : row.id)));
  if (added.size === 0) return lines;
  const sent = byId(lines);
  return [...lines, ...all.filter(({ id, continues }) => continues && added.has(continues.lineId) && !sent.has(id))];
}

/**
 * What the user has changed since `saved`, or null. A line goes whole, so that one which another window has deleted
 * comes back as it is shown here.
 */
export function orderChange(saved: Order, typed: Order): OrderChange | null {
  const head = changedFields(saved, typed, ['lines']);
  const { touched, remove, order } = changedRows(saved.lines, typed.lines);
  const change = {
    ...(!isEmpty(head) && { head }),
    ...(touched.length > 0 && { lines: linesToSend(touched, typed.lines) }),
    ...(remove.length > 0 && { remove }),
    ...(order && { order }),
  };
  return isEmpty(change) ? null : { id: typed.id, ...change };
}

export function withoutLines(order: Order, lineIds: string[]): Order {
  const gone = new Set(lineIds);
  return { ...order, lines: order.lines.filter(({ id }) => !gone.has(id)) };
}
