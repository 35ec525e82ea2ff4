import type { Page } from 'playwright-core';
import type { StockRow } from '../../../src-main/domain/records/yard.ts';
import type { App } from './app.ts';
import { eventually } from './fixture.ts';

/** Gives the first material this stock in place of its own. */
export async function restock(app: App, rows: StockRow[]): Promise<void> {
  const [{ id, stock }] = await app.call('materials.list', null);
  await app.call('materials.change', { id, rows, remove: stock.map((row) => row.id) });
}

export const storedStock = async (app: App) => (await app.call('materials.list', null))[0].stock;

/** Plans and releases the orders, as another window would. Returns the ids of the slabs to cut. */
export async function releaseAll(app: App): Promise<number[]> {
  const orderIds = (await app.call('orders.search', {})).rows.map(({ id }) => id);
  await app.call('planning.start', { orderIds, kind: 'slab' });
  await eventually(() => app.call('plans.search', {})).toMatchObject({ total: 1 });
  const [{ id }] = (await app.call('plans.search', {})).rows;
  await app.call('plans.release', { id });
  return (await app.call('floor.slabs', { id })).map((slab) => slab.id);
}

/** Keeps the page's calls of a handler from the shop, until the function that is returned is called. */
export async function holdCalls(page: Page, name: string): Promise<() => void> {
  let letGo = (): void => {};
  const gate = new Promise<void>((resolve) => (letGo = resolve));
  await page.route(`**/api/${name}`, (route) => gate.then(() => route.continue()));
  return letGo;
}
