import type { Locator, Page } from 'playwright-core';
import type { Kind } from '../../../src-main/domain/job/job.ts';
import type { App } from './app.ts';
import { eventually } from './fixture.ts';
import { button, entries, goTo } from './screens.ts';
import { seed, type Scene } from './seed.ts';

/** Three slabs that are cut alike: each gives two tops and a remnant. */
export const TOPS: Scene = { stock: [2030, 1800], orders: { Hotel: [['Top', 6, 2000, 600]] } };

export const mainButton = (page: Page): Locator => page.locator('[data-goes-on]');
export const inDialog = (page: Page, name: string | RegExp): Locator =>
  page.getByRole('dialog').getByRole('button', { name, exact: true });

const reading = async (locator: Locator): Promise<string> => (await locator.innerText()).replace(/\s+/g, ' ').trim();
export const stepText = (page: Page): Promise<string> => reading(page.getByRole('region', { name: 'What to do now' }));
export const heading = (page: Page): Promise<string> => reading(page.getByRole('heading', { level: 1 }));

/** Waits until the screen takes a press again. */
export const ready = (page: Page): Promise<void> => page.locator('[data-goes-on][aria-disabled=false]').waitFor();

export async function press(page: Page, key: string): Promise<void> {
  await ready(page);
  await page.keyboard.press(key);
}

/** Goes on by the single key up to the slab's last step, and answers with what each step said. */
export async function walkSlab(page: Page): Promise<string[]> {
  const said = [await stepText(page)];
  while (!said.at(-1)!.startsWith('All cuts made')) {
    await press(page, 'Space');
    said.push(await stepText(page));
  }
  return said;
}

export async function finishSlab(page: Page): Promise<void> {
  const before = await heading(page);
  await press(page, 'End');
  await press(page, 'Enter');
  await eventually(() => heading(page)).not.toBe(before);
}

export async function openFirstPlan(page: Page): Promise<void> {
  await goTo(page, 'Floor');
  await entries(page, 'Released plans').first().getByRole('button').click();
  await button(page, 'Piece broke').waitFor();
}

/** Plans every order and releases the plan, behind the screens' back. */
export async function releaseAll(app: App, kind: Kind = 'slab'): Promise<number> {
  const orderIds = (await app.call('orders.list', null)).map(({ id }) => id);
  await app.call('planning.start', { orderIds, kind });
  await eventually(() => app.call('planning.current', null)).toBeNull();
  const [{ id }] = (await app.call('plans.search', {})).rows;
  await app.call('plans.release', { id });
  return id;
}

export async function startCutting(app: App, scene: Scene): Promise<number> {
  await seed(app, scene);
  const id = await releaseAll(app, scene.kind);
  await openFirstPlan(app.page);
  return id;
}

export const slabStates = async (app: App, id: number): Promise<string[]> =>
  (await app.call('floor.slabs', { id })).map(({ state }) => state);
