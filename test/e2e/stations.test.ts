import { readFile } from 'node:fs/promises';
import type { Page } from 'playwright-core';
import { extractText } from 'unpdf';
import { expect } from 'vitest';
import { range } from '../../src-main/domain/lists.ts';
import { violationsInBothThemes } from './support/accessibility.ts';
import type { App } from './support/app.ts';
import { captionOf, centreOf, drawn } from './support/canvas.ts';
import { eventually, test } from './support/fixture.ts';
import { print } from './support/plans.ts';
import { button, entries, planAll, readFigures, stayBars, texts } from './support/screens.ts';
import { seed, type Line, type Scene } from './support/seed.ts';

/** Four full slabs, two for each order, and one station: the orders must not be interleaved. */
const ONE_STATION: Scene = {
  stock: [2900, 1800],
  orders: {
    Hotel: [
      ['Desk', 1, 2800, 1700],
      ['Bar', 1, 2700, 1700],
    ],
    Bakery: [
      ['Counter', 1, 2600, 1700],
      ['Table', 1, 2500, 1700],
    ],
  },
  settings: { stations: 1 },
};

const rows = (page: Page) => entries(page, 'Layouts in cutting order').getByRole('button');
const panel = (page: Page) => page.getByRole('region', { name: 'Stations' });
const stays = (page: Page) => texts(stayBars(page).locator('.name'));
const yields = async (page: Page) => (await texts(rows(page))).map((text) => /[\d.]+ %/.exec(text)![0]);
const storedOrder = async (app: App) => (await app.call('plans.get', { id: 1 })).layoutOrder;

async function planned(app: App, scene: Scene): Promise<Page> {
  await seed(app, scene);
  await planAll(app.page);
  return app.page;
}

/** Presses on a row and moves over another, without letting go. */
async function dragOver(page: Page, from: number, to: number): Promise<void> {
  const [start, end] = [await rows(page).nth(from).boundingBox(), await rows(page).nth(to).boundingBox()];
  await page.mouse.move(...centreOf(start!));
  await page.mouse.down();
  await page.mouse.move(...centreOf(end!), { steps: 6 });
}

test('a drag shows at once where the limit breaks, is kept, cannot be printed, and is undone by one button', async ({
  app,
}) => {
  let page = await planned(app, ONE_STATION);
  const [best, bestStays] = [await yields(page), await stays(page)];

  await dragOver(page, 1, 2);
  await panel(page)
    .getByText('Over the limit at layouts 2–3: this cutting order needs 2 stations and you have 1.')
    .waitFor();
  expect(await yields(page)).toEqual([best[0], best[2], best[1], best[3]]);
  expect((await stays(page))[1]).toMatch(/station 2, opens at layout 2, carried away after layout 4$/);
  expect(await texts(panel(page).getByRole('button', { name: /^Over the limit/ }))).toEqual([
    'Layout 2 S-1',
    'Layout 3 S-1',
  ]);
  expect(await storedOrder(app)).toBeNull();
  await page.mouse.up();
  await page.getByRole('heading', { name: 'Layout 3' }).waitFor();
  await eventually(() => storedOrder(app)).toEqual([0, 2, 1, 3]);

  await app.restart();
  page = app.page;
  await page.getByRole('navigation').getByRole('button', { name: 'Plan' }).click();
  await button(page, /Over the limit/).click();
  await eventually(() => yields(page)).toEqual([best[0], best[2], best[1], best[3]]);
  expect(await readFigures(page)).toMatchObject({ Stations: '2 of 1', Result: 'Over the limit' });
  expect(await violationsInBothThemes(page)).toEqual([]);
  expect(await button(page, 'Print').isDisabled()).toBe(true);

  await button(page, 'Restore best order').click();
  expect([await yields(page), await stays(page)]).toEqual([best, bestStays]);
  expect(await button(page, 'Print').isEnabled()).toBe(true);
  await eventually(() => storedOrder(app)).toBeNull();
  await page.getByRole('button', { name: 'Undo' }).click();
  await eventually(() => storedOrder(app)).toEqual([0, 2, 1, 3]);
});

test('Escape gives a drag up, and Alt with the arrows moves a layout that keeps the focus', async ({ app }) => {
  const page = await planned(app, ONE_STATION);
  const best = await yields(page);
  await dragOver(page, 0, 3);
  expect(await yields(page)).toEqual([...best.slice(1), best[0]]);
  await page.keyboard.press('Escape');
  await page.mouse.up();
  expect([await yields(page), await storedOrder(app)]).toEqual([best, null]);

  await rows(page).first().focus();
  for (const key of ['ArrowUp', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowUp'])
    await page.keyboard.press(`Alt+${key}`);
  await page.getByRole('heading', { name: 'Layout 3' }).waitFor();
  await eventually(() => storedOrder(app)).toEqual([1, 2, 0, 3]);
});

test('a drag past the end of a long list scrolls it', async ({ app }) => {
  const lines = range(25).map((n): Line => [`Panel ${n}`, 1, 2700 + n, 1700]);
  const page = await planned(app, { stock: [2900, 1800], orders: { Tower: lines } });
  await dragOver(page, 0, 1);
  await page.mouse.move(100, 760, { steps: 4 });
  await page.getByRole('heading', { name: 'Layout 25' }).waitFor();
  await page.mouse.up();
  await eventually(() => storedOrder(app)).toEqual([...range(25).slice(1), 0]);
});

test('each stack has one station on the panel, the canvas and paper, also in another order', async ({ app }) => {
  const customers = ['Hotel', 'Bakery', 'Clinic', 'School', 'Garage'];
  const orders = Object.fromEntries(customers.map((name, n): [string, Line[]] => [name, [[name, 3, 1400 - n, 850]]]));
  const page = await planned(app, { stock: [2900, 1800], orders, settings: { stations: 5 } });
  const count = await rows(page).count();
  const before = await stays(page);
  await dragOver(page, count - 1, 0);
  await page.mouse.up();
  expect(await stays(page)).not.toEqual(before);

  const onPanel = Object.fromEntries((await stays(page)).map((stay) => /(\w+): station (\d)/.exec(stay)!.slice(1)));
  expect(Object.keys(onPanel).sort()).toEqual(customers.toSorted());
  expect(new Set(Object.values(onPanel)).size).toBeGreaterThan(1);

  const download = await print(page, 'Cut sheets');
  const { text: pages } = await extractText(new Uint8Array(await readFile(await download.path())));
  const pairs = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map(([, name, at]) => `${name} ${at}`);
  for (const index of range(count)) {
    await rows(page).nth(index).click();
    await page.getByRole('heading', { name: `Layout ${index + 1}` }).waitFor();
    const onCanvas = pairs((await drawn(page, 'piece')).map(captionOf).join('\n'), /([A-Z]\w+).* Station (\d)/g);
    expect(onCanvas).not.toEqual([]);
    expect(onCanvas).toEqual(onCanvas.map((pair) => pair.replace(/(\w+) \d/, (_, name) => `${name} ${onPanel[name]}`)));
    const sheet = pages.filter((text) => text.includes(`Layout ${index + 1} of`)).join(' ');
    expect(new Set(pairs(sheet, /([A-Z]\w+)\s+\d+ × \d+\s+St (\d)/g))).toEqual(new Set(onCanvas));
  }
});

test('the panel says what one more station would save, and still does after a restart', async ({ app }) => {
  const orders: Scene['orders'] = { Hotel: [['Desk', 1, 2800, 800]], Bakery: [['Counter', 1, 2700, 800]] };
  const page = await planned(app, { stock: [2900, 1800], orders, settings: { stations: 1, seconds: 4 } });
  const saving = 'With 2 stations: 1 slab fewer, saving 1,000.00';
  await panel(page).getByText(saving).waitFor();
  await app.restart();
  await app.page.getByRole('navigation').getByRole('button', { name: 'Plan' }).click();
  await button(app.page, /^Orders 1, 2/).click();
  await panel(app.page).getByText(saving).waitFor();
});
