import { LANGUAGES, type Language } from '../domain/language.ts';

const MOST_NAMED = 6;

const NAMES: Record<Language, { unnamed: string; orders: string; more(orders: number | string): string }> = {
  en: { unnamed: 'Unnamed order', orders: 'Orders', more: (orders) => ` and ${orders} more` },
  'pt-BR': { unnamed: 'Pedido sem nome', orders: 'Pedidos', more: (orders) => ` e mais ${orders}` },
};

export const UNNAMED_ORDER = NAMES.en.unnamed;

/** An order's title, which needs translating only when the order has neither number nor customer. */
export const titleIn = (language: Language, title: string): string =>
  LANGUAGES.some((other) => title === NAMES[other].unnamed) ? NAMES[language].unnamed : title;

function listed(language: Language, titles: string[], rest: number): string {
  const { orders, more } = NAMES[language];
  return `${orders} ${titles.map((title) => titleIn(language, title)).join(', ')}${rest > 0 ? more(rest) : ''}`;
}

/** "Orders 1042, 1043". */
export const nameOrders = (language: Language, titles: string[]): string =>
  listed(language, titles.slice(0, MOST_NAMED), titles.length - MOST_NAMED);

const LISTS = Object.values(NAMES).map(
  ({ orders, more }) => new RegExp(`^${orders} (.+?, .+?)(?:${more('(\\d+)')})?$`),
);

/** A plan is stored under the name that it got when it was made, and the shop may have changed language since. */
export function planNameIn(language: Language, name: string): string {
  const list = LISTS.map((pattern) => pattern.exec(name)).find(Boolean);
  return list ? listed(language, list[1].split(', '), Number(list[2] ?? 0)) : titleIn(language, name);
}
