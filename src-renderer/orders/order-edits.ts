import type { Order } from '../../src-main/domain/order.ts';
import type { OrderChange } from '../../src-main/shop/api.ts';
import { changedFields, changedRows, isEmpty } from '../backend/changes.ts';

/**
 * What the user has changed since `saved`, or null. A line goes whole, so that one which another window has deleted
 * comes back as it is shown here.
 */
export function orderChange(saved: Order, typed: Order): OrderChange | null {
  const head = changedFields(saved, typed, ['lines']);
  const { touched, remove, order } = changedRows(saved.lines, typed.lines);
  const change = {
    ...(!isEmpty(head) && { head }),
    ...(touched.length > 0 && { lines: touched.map(({ row }) => row) }),
    ...(remove.length > 0 && { remove }),
    ...(order && { order }),
  };
  return isEmpty(change) ? null : { id: typed.id, ...change };
}

export function withoutLines(order: Order, lineIds: string[]): Order {
  const gone = new Set(lineIds);
  return { ...order, lines: order.lines.filter(({ id }) => !gone.has(id)) };
}
