import { orderTitle, type Order } from '../../domain/order.ts';

const MOST_NAMED = 6;

/** Ids show in messages and files, so they are what people typed, with "(2)" added where that repeats. */
export function uniqueNames(): (wanted: string) => string {
  const taken = new Set<string>();
  const uses = new Map<string, number>();
  return (wanted) => {
    let [name, use] = [wanted, uses.get(wanted) ?? 1];
    while (taken.has(name)) name = `${wanted} (${++use})`;
    taken.add(name);
    uses.set(wanted, use);
    return name;
  };
}

export const shortName = (order: Order): string => order.number.trim() || orderTitle(order);

export function jobName(orders: readonly Order[]): string {
  if (orders.length === 1) return orderTitle(orders[0]);
  const rest = orders.length - MOST_NAMED;
  return `Orders ${orders.slice(0, MOST_NAMED).map(shortName).join(', ')}${rest > 0 ? ` and ${rest} more` : ''}`;
}
