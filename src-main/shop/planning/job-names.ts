import type { Language } from '../../domain/language.ts';
import { orderTitle, type Order } from '../../domain/records/order.ts';
import { nameOrders, titleIn } from '../../domain/wording/names.ts';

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

export const titleOf = (order: Order, language: Language): string => titleIn(language, orderTitle(order));
export const shortName = (order: Order, language: Language): string => order.number.trim() || titleOf(order, language);

export function jobName(orders: readonly Order[], language: Language): string {
  if (orders.length === 1) return titleOf(orders[0], language);
  return nameOrders(
    language,
    orders.map((order) => shortName(order, language)),
  );
}
