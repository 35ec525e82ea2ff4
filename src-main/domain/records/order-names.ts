import type { Language } from '../language.ts';
import { nameOrders, titleIn } from '../../text/names.ts';
import { orderTitle, type Order } from './order.ts';

export type NamedOrder = Pick<Order, 'number' | 'customer'>;

export const titleOf = (order: NamedOrder, language: Language): string => titleIn(language, orderTitle(order));
export const shortName = (order: NamedOrder, language: Language): string =>
  order.number.trim() || titleOf(order, language);

/** What a plan of these orders is called. */
export function jobName(orders: readonly NamedOrder[], language: Language): string {
  if (orders.length === 1) return titleOf(orders[0], language);
  return nameOrders(
    language,
    orders.map((order) => shortName(order, language)),
  );
}
