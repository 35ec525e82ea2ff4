import type { Language } from '../domain/language.ts';
import { orderTitle, type NamedOrder } from '../domain/records/order.ts';
import { COMMON } from './common.ts';

const MOST_NAMED = 6;

export const titleOf = (order: NamedOrder, language: Language): string =>
  orderTitle(order) || COMMON[language].names.unnamedOrder;
export const shortName = (order: NamedOrder, language: Language): string =>
  order.number.trim() || titleOf(order, language);

/** What a plan of these orders is called: "Orders 1042, 1043". */
export function jobName(orders: readonly NamedOrder[], language: Language): string {
  if (orders.length === 1) return titleOf(orders[0], language);
  const named = orders.slice(0, MOST_NAMED).map((order) => shortName(order, language));
  return COMMON[language].names.orders(named.join(', '), orders.length - MOST_NAMED);
}
