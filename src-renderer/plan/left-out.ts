import type { Kind } from '../../src-main/domain/job/job.ts';
import type { OrderSummary } from '../../src-main/shop/api.ts';

/** The kind that a plan does not cut, and those of the orders that have such pieces left, oldest first. */
export function leftOutOf(planned: Kind, orders: readonly OrderSummary[]): { kind: Kind; left: OrderSummary[] } {
  const kind = planned === 'slab' ? 'roll' : 'slab';
  return { kind, left: orders.filter(({ kinds }) => kinds.includes(kind)).sort((a, b) => a.id - b.id) };
}
