import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { fromMm } from '../../src-main/domain/measures/length.ts';
import type { App } from './support/app.ts';
import { eventually, test } from './support/fixture.ts';
import { releaseAll, storedStock } from './support/records.ts';
import { button, cell, goTo, texts } from './support/screens.ts';
import { seed } from './support/seed.ts';

async function twoWindows(app: App, screen = 'Orders'): Promise<Page[]> {
  await seed(app, {
    stock: [2900, 1800],
    orders: {
      Bakery: [
        ['Counter', 2, 2000, 600],
        ['Sill', 1, 900, 200],
      ],
    },
  });
  const first = app.page;
  await app.openWindow();
  for (const page of [first, app.page]) {
    await goTo(page, screen);
    await cell(page, 'Length', 1).waitFor();
  }
  return [first, app.page];
}

const saved = (page: Page) => page.getByText('All saved').waitFor();
const panel = (page: Page) => page.getByRole('table', { name: /changed in another window/ });
const clashes = (page: Page) => texts(panel(page).locator('tbody th, strong'));
const choose = (page: Page, name: string) => page.getByRole('button', { name }).first().click();
const order = (app: App) => app.call('orders.get', { id: 1 });

async function fill(page: Page, column: string, row: number, text: string): Promise<void> {
  await cell(page, column, row).fill(text);
  await saved(page);
}

test('edits to different cells merge, and a clash shows both values until the user chooses', async ({ app }) => {
  const [here, there] = await twoWindows(app);
  await fill(there, 'Width', 1, '650');
  await fill(here, 'Label', 1, 'Island');
  await eventually(async () => (await order(app)).lines[0]).toMatchObject({ label: 'Island', width: fromMm(650) });
  await there.evaluate(() => dispatchEvent(new Event('focus')));
  await eventually(() => cell(there, 'Label', 1).inputValue()).toBe('Island');

  await fill(there, 'Length', 1, '2100');
  await fill(there, 'Quantity', 2, '7');
  await cell(here, 'Quantity', 2).fill('3');
  await panel(here).waitFor();
  await here.keyboard.type('0');
  await cell(here, 'Label', 2).fill('Step');
  await eventually(() => clashes(here)).toEqual(['Quantity, row 2', '30', '7']);
  expect(await cell(here, 'Length', 1).inputValue()).toBe('2100');
  expect((await order(app)).lines[1]).toMatchObject({ label: 'Sill', quantity: 7 });
  await choose(here, 'Keep mine');
  await saved(here);
  expect((await order(app)).lines[1]).toMatchObject({ label: 'Step', quantity: 30 });

  await cell(there, 'Quantity', 2).fill('8');
  await choose(there, 'Use theirs');
  await eventually(() => cell(there, 'Quantity', 2).inputValue()).toBe('30');
  await saved(there);
  expect(await panel(there).count()).toBe(0);
});

test('typing in a row or an order that was deleted can bring it back', async ({ app }) => {
  const [here, there] = await twoWindows(app);
  await there.getByRole('button', { name: 'Delete row 1' }).click();
  await eventually(async () => (await order(app)).lines).toHaveLength(1);
  await cell(here, 'Width', 1).fill('650');
  await eventually(() => clashes(here)).toEqual(['Row 1 · Counter', 'Width: 650 mm', 'Deleted']);
  await choose(here, 'Keep mine');
  await saved(here);
  expect((await order(app)).lines).toMatchObject([{ label: 'Counter', width: fromMm(650) }, { label: 'Sill' }]);

  await button(there, 'Delete').click();
  await eventually(() => app.call('orders.list', null)).toEqual([]);
  await here.getByLabel('Notes').fill('Ring first');
  await choose(here, 'Keep mine');
  await saved(here);
  expect((await order(app)).notes).toBe('Ring first');

  await app.call('orders.delete', { id: 1 });
  await here.getByLabel('Notes').fill('Ring twice');
  await choose(here, 'Use theirs');
  await here.getByText('No orders yet').waitFor();
  await saved(here);
});

test('stock has the same protection', async ({ app }) => {
  const [here, there] = await twoWindows(app, 'Stock');
  await fill(there, 'Lot', 1, 'L1');
  await eventually(() => storedStock(app)).toMatchObject([{ lot: 'L1' }]);
  await cell(here, 'Lot', 1).fill('L2');
  await cell(here, 'Location', 1).fill('Rack 2');
  await eventually(() => clashes(here)).toEqual(['Lot, row 1', 'L2', 'L1']);
  await choose(here, 'Use theirs');
  await saved(here);
  expect(await storedStock(app)).toMatchObject([{ lot: 'L1', location: 'Rack 2' }]);

  await there.getByRole('button', { name: 'Delete row 1' }).click();
  await eventually(() => clashes(there)).toEqual(['Row 1 · S-1', 'Deleted', 'Location: Rack 2']);
  await choose(there, 'Keep mine');
  await eventually(() => storedStock(app)).toEqual([]);
  await cell(here, 'Lot', 1).fill('L3');
  await choose(here, 'Keep mine');
  await eventually(() => storedStock(app)).toMatchObject([{ code: 'S-1', lot: 'L3' }]);
});

test('a quantity below what is released is saved with a warning', async ({ app }) => {
  await seed(app, { stock: [2900, 1800], orders: { Bakery: [['Counter', 3, 2000, 500]] } });
  await releaseAll(app);
  await fill(app.page, 'Quantity', 1, '1');
  await eventually(() => cell(app.page, 'Quantity', 1).getAttribute('title')).toContain(
    '2 pieces too many: 3 in a released plan',
  );
});
