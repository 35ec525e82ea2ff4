import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { range } from '../../src-main/domain/lists.ts';
import type { App } from './support/app.ts';
import { captionOf, centreOf, drawn, numbersOf, overflowing, type Drawn } from './support/canvas.ts';
import { eventually, test } from './support/fixture.ts';
import { button, entries, planAll, readFigures, startPlanningAll, stayBars, texts } from './support/screens.ts';
import { seed, type Line, type Scene } from './support/seed.ts';

/** The hotel's top fills a slab of its own; the other two orders share the second. */
const THREE_ORDERS: Scene = {
  stock: [2900, 1800],
  orders: {
    Hotel: [['Reception', 1, 2800, 1700]],
    Bakery: [['Counter', 2, 1300, 700]],
    Clinic: [['Sill', 2, 1300, 500]],
  },
};

async function planned(app: App, scene: Scene): Promise<Page> {
  await seed(app, scene);
  await planAll(app.page);
  await eventually(() => drawn(app.page, 'stock')).toHaveLength(1);
  return app.page;
}

const slabOn = async (page: Page): Promise<Drawn> => (await drawn(page, 'stock'))[0];
const pressedStacks = (page: Page): Promise<string[]> =>
  texts(stayBars(page).and(page.locator('[aria-pressed=true]')).locator('strong'));

test('selecting in the station panel selects on the canvas, and the other way round', async ({ app }) => {
  const page = await planned(app, THREE_ORDERS);

  await stayBars(page).filter({ hasText: 'Hotel' }).click();
  expect((await drawn(page, 'piece')).map(captionOf)).toEqual([expect.stringContaining('Reception')]);
  expect(await numbersOf(page, 'chosen-piece')).toEqual([1]);

  await stayBars(page).filter({ hasText: 'Bakery' }).click();
  const pieces = await drawn(page, 'piece');
  const named = (label: string): Drawn[] => pieces.filter((piece) => captionOf(piece).includes(label));
  expect(named('Counter')).toHaveLength(2);
  expect(await numbersOf(page, 'chosen-piece')).toEqual(named('Counter').map(({ number }) => number));

  const [sill] = named('Sill');
  await page.evaluate(() => new Promise(requestAnimationFrame));
  await page.mouse.click(...centreOf(sill));
  expect(await pressedStacks(page)).toEqual(['3 · Clinic']);
  expect(await numbersOf(page, 'chosen-piece')).toEqual([sill.number]);
  expect(await page.getByRole('status').textContent()).toMatch(/Sill · 1300 × 500.* · 3 · Clinic/);

  await page.keyboard.press('Escape');
  expect(await pressedStacks(page)).toEqual([]);
  await page.keyboard.press('ArrowRight');
  expect(await numbersOf(page, 'chosen-piece')).toEqual([1]);
  expect(await pressedStacks(page)).toEqual([expect.stringMatching(`^${pieces[0].stack} · `)]);
});

test('the cut list and the canvas point at the same cut', async ({ app }) => {
  const page = await planned(app, THREE_ORDERS);
  const cuts = entries(page, 'Cuts');

  await cuts.nth(1).hover();
  expect(await numbersOf(page, 'chosen-cut')).toEqual([2]);
  await page.mouse.move(0, 0);
  expect(await numbersOf(page, 'chosen-cut')).toEqual([]);

  const [first] = await drawn(page, 'cut');
  await page.mouse.click(...centreOf(first));
  await page.mouse.move(0, 0);
  await cuts.locator('[aria-current=true]').press('ArrowDown');
  expect(await numbersOf(page, 'chosen-cut')).toEqual([2]);
  expect(await page.getByRole('status').textContent()).toMatch(/^Cut 2 · /);
});

test('the drawing zooms about the pointer, pans, and fits again', async ({ app }) => {
  const page = await planned(app, THREE_ORDERS);
  const fitted = await slabOn(page);
  const [x, y] = [Math.round(fitted.x + fitted.width / 4), Math.round(fitted.y + fitted.height / 4)];
  const underPointer = (slab: Drawn): number => (x - slab.x) / slab.width;

  await page.mouse.move(x, y);
  await page.mouse.wheel(0, -400);
  await eventually(async () => (await slabOn(page)).width).toBeGreaterThan(2 * fitted.width);
  const zoomed = await slabOn(page);
  expect(underPointer(zoomed)).toBeCloseTo(underPointer(fitted));

  await page.keyboard.down('Shift');
  await page.mouse.down();
  await page.mouse.move(x - 120, y - 50, { steps: 4 });
  await page.mouse.up();
  await page.keyboard.up('Shift');
  expect(await slabOn(page)).toMatchObject({ x: expect.closeTo(zoomed.x - 120), y: expect.closeTo(zoomed.y - 50) });
  expect(await pressedStacks(page)).toEqual([]);
  expect(overflowing(await drawn(page, 'piece'))).toEqual([]);

  await button(page, 'Fit (0)').click();
  expect(await slabOn(page)).toEqual(fitted);
  await page.getByRole('application').press('+');
  await eventually(async () => (await slabOn(page)).width).toBeCloseTo(1.5 * fitted.width);
  await page.keyboard.press('0');
  await eventually(() => slabOn(page)).toEqual(fitted);
});

test('Stop ends a long search and stores its best plan', async ({ app }) => {
  // With so many different pieces the bound is little more than their area, so no proof ends the search.
  const lines = range(320).map((n): Line => [`Top ${n}`, 1, 700 + ((n * 379) % 1500), 400 + ((n * 173) % 700)]);
  await seed(app, { stock: [2900, 1800], orders: { Tower: lines }, settings: { seconds: 3600 } });
  await startPlanningAll(app.page);
  await eventually(() => drawn(app.page, 'piece')).not.toEqual([]);

  await app.page.close();
  await app.openWindow();
  const { page } = app;
  await page.getByRole('progressbar').waitFor({ state: 'attached' });
  expect(await button(page, 'Print').count()).toBe(0);
  await button(page, 'Stop').click();
  await button(page, 'Print').waitFor();

  const [stored] = (await app.call('plans.search', {})).rows;
  expect(await readFigures(page)).toMatchObject({
    'Stock used': `${stored.summary.stockUsed} slabs`,
    Result: expect.stringMatching(/^Within [\d.]+ % of best$/),
  });
  await button(page, 'All plans').click();
  await button(page, /^Delete the plan/).click();
  await page.getByText('No open plans').waitFor();
  await page.getByRole('button', { name: 'Undo' }).click();
  await eventually(() => app.call('plans.search', {})).toEqual({ rows: [stored], total: 1 });
});

test('a piece that fits nowhere is named with the reason, and the rest is planned', async ({ app }) => {
  const lines: Line[] = [
    ['Long bar', 1, 3100, 600],
    ['Shelf', 1, 800, 250],
  ];
  const page = await planned(app, { stock: [2900, 1800], orders: { Bakery: lines } });

  const [note] = await texts(page.getByRole('note', { name: '1 piece could not be placed' }));
  expect(note).toMatch(/Long bar × 1 \(1 · Bakery\): .*3100 × 600.*Carrara/);
  expect((await drawn(page, 'piece')).map(captionOf)).toEqual([expect.stringContaining('Shelf')]);
  expect(await readFigures(page)).toMatchObject({ Result: 'Incomplete' });
});

test('with too little stock, an order that waits is one line, and the first is cut whole', async ({ app }) => {
  const kitchen: Line[] = [
    ['Top', 2, 2400, 650],
    ['Splash', 2, 2400, 100],
  ];
  const page = await planned(app, { stock: [2900, 1800], onHand: 1, orders: { Bakery: kitchen, Clinic: kitchen } });

  const note = page.getByRole('note', { name: '4 pieces could not be placed' });
  expect(await texts(note.getByRole('listitem'))).toEqual([
    expect.stringMatching(/^2 · Clinic \(4 pieces\): The order waits/),
  ]);
  expect(await stayBars(page).count()).toBe(1);
});

test('a roll order has no widths, and is drawn to scale along its length', async ({ app }) => {
  await seed(app, { kind: 'roll', stock: [3000], orders: { Bakery: [['Skirting', 9, 900]] } });
  const { page } = app;
  await page.getByLabel('Length, row 1').waitFor();
  expect(await page.getByLabel('Width, row 1').count()).toBe(0);
  await planAll(page);

  expect(await readFigures(page)).toMatchObject({ 'Stock used': '3 rolls', Result: 'Best possible' });
  await page.getByText('Cut 3 rolls like this').waitFor();
  await eventually(() => numbersOf(page, 'piece')).toEqual([1, 2, 3]);
  const [roll, [first]] = [await slabOn(page), await drawn(page, 'piece')];
  expect(first.width / roll.width).toBeCloseTo(0.3);
  expect(captionOf(first)).toBe('1 · Skirting · 900 · Station 1');
  expect(await texts(entries(page, 'Cuts'))).toEqual(
    [1, 2, 3].map((n) => `${n} Cut 900 from the left ${n} Skirting Station 1`),
  );
});

test('a slab of 200 pieces has every piece numbered and no label overflowing', async ({ app }) => {
  const page = await planned(app, { stock: [2900, 1800], orders: { Baths: [['Mosaic border tile', 200, 200, 100]] } });

  const pieces = await drawn(page, 'piece');
  expect(pieces.map(({ lines }) => parseInt(lines[0].text))).toEqual(range(200).map((index) => index + 1));
  expect(overflowing(pieces)).toEqual([]);

  const canvas = page.getByRole('application');
  for (const key of ['+', '+', '+', '+', '+', 'End']) await canvas.press(key);
  expect(captionOf((await drawn(page, 'piece'))[199])).toContain('200 × 100');
});

test('in a plan of 100 layouts, the list and the station panel follow the chosen one', async ({ app }) => {
  const lines = range(100).map((n): Line => [`Panel ${n}`, 1, 2700 + n, 1700]);
  const page = await planned(app, { stock: [2900, 1800], orders: { Tower: lines } });
  const layouts = entries(page, 'Layouts in cutting order').getByRole('button');
  expect(await layouts.count()).toBe(100);

  await layouts.first().press('End');
  await page.getByRole('heading', { name: 'Layout 100' }).waitFor();
  const column = (await button(page, /^Layout 100 /).boundingBox())!;
  const entry = (await layouts.last().boundingBox())!;
  expect(column.x + column.width).toBeLessThanOrEqual(page.viewportSize()!.width);
  expect(entry.y + entry.height).toBeLessThanOrEqual(column.y);
});
