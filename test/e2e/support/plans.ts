import type { Download, Page } from 'playwright-core';
import type { App } from './app.ts';
import { eventually } from './fixture.ts';
import { button } from './screens.ts';

export const printItem = (page: Page, name: string) => page.getByRole('menuitem', { name: new RegExp(`^${name}`) });

export async function print(page: Page, what: string): Promise<Download> {
  await button(page, 'Print').click();
  const [download] = await Promise.all([page.waitForEvent('download'), printItem(page, what).click()]);
  return download;
}

/** Makes a draft behind the screen, and gives its id. */
export async function draftFor(app: App, orderIds: number[]): Promise<number> {
  await app.call('planning.start', { orderIds, kind: 'slab' });
  await eventually(() => app.call('planning.current', null)).toBeNull();
  return (await app.call('plans.search', { limit: 1 })).rows[0].id;
}

/** Cuts a released plan's next slabs behind the screen. */
export async function cutSlabs(app: App, id: number, count = Infinity): Promise<void> {
  const waiting = (await app.call('floor.slabs', { id })).filter(({ state }) => state === 'waiting');
  await app.call('floor.done', { ids: waiting.slice(0, count).map((slab) => slab.id) });
}
