import type { Locator } from 'playwright-core';
import { expect } from 'vitest';
import type { App } from './support/app.ts';
import { eventually, test } from './support/fixture.ts';
import { inDialog } from './support/floor.ts';
import { holdKey } from './support/keys.ts';
import { button, cell, goTo } from './support/screens.ts';
import { seed, type Line, type Scene } from './support/seed.ts';

const LINES = ['A', 'B', 'C', 'D'].map((label): Line => [label, 1, 900, 600]);
const SHOP: Scene = { stock: [2900, 1800], orders: { Bakery: LINES, Cafe: LINES, Hotel: LINES } };

/** The second click comes only once the first has had its whole effect, which is when it does most harm. */
async function doubleClick(target: Locator, settled: () => Promise<unknown>): Promise<void> {
  const page = target.page();
  await target.click();
  await settled();
  await page.mouse.down({ clickCount: 2 });
  await page.mouse.up({ clickCount: 2 });
}

/** A call of the page's own comes back after those that a press has set off. */
async function customers(app: App): Promise<string[]> {
  await app.page.evaluate(() => fetch('/').then(({ ok }) => ok));
  await app.page.getByText('All saved').waitFor();
  return (await app.call('orders.list', null)).map(({ customer }) => customer);
}

test('a double click deletes, copies or makes one order, row or material', async ({ app }) => {
  await seed(app, SHOP);
  const { page } = app;
  const customer = page.getByLabel('Customer', { exact: true });
  await doubleClick(button(page, 'Delete'), () => eventually(() => customer.inputValue()).toBe('Cafe'));
  expect(await customers(app)).toEqual(['Cafe', 'Bakery']);
  await doubleClick(button(page, 'Duplicate'), () => customer.and(page.locator(':focus')).waitFor());
  expect(await customers(app)).toEqual(['Cafe', 'Cafe', 'Bakery']);
  await cell(page, 'Label', 1).hover();
  await button(page, 'Delete row 1').dblclick({ delay: 40 });
  expect(await cell(page, 'Label', 1).inputValue()).toBe('B');
  await doubleClick(button(page, 'New order'), () => eventually(() => customer.inputValue()).toBe(''));
  await page.keyboard.type('Inn');
  await eventually(() => customers(app)).toEqual(['Inn', 'Cafe', 'Cafe', 'Bakery']);

  await goTo(page, 'Stock');
  await button(page, 'New material').dblclick();
  await page.locator('input:focus').waitFor();
  await customers(app);
  expect(await app.call('materials.list', null)).toHaveLength(2);
});

test('a held or twice pressed key acts once', async ({ app }) => {
  await seed(app, SHOP);
  const { page } = app;
  await cell(page, 'Label', 1).focus();
  await page.keyboard.down('Control');
  await holdKey(page, 'Delete');
  await page.keyboard.up('Control');
  expect(await cell(page, 'Label', 1).inputValue()).toBe('B');
  await holdKey(page, 'Enter', 1);
  await cell(page, 'Label', 3).and(page.locator(':focus')).waitFor();

  let answer!: () => void;
  const answered = new Promise<void>((resolve) => (answer = resolve));
  await page.route('**/api/orders.create', (route) => answered.then(() => route.continue()));
  await button(page, 'New order').press('Enter');
  await page.keyboard.press('Enter');
  answer();
  await page.locator('input:focus').waitFor();
  expect(await customers(app)).toHaveLength(4);

  await goTo(page, 'Plan');
  await page.getByLabel('All orders').check();
  await button(page, 'Plan').focus();
  await page.keyboard.down('Enter');
  await button(page, 'Print').and(page.locator(':focus')).waitFor();
  await page.keyboard.down('Enter');
  await page.keyboard.up('Enter');
  expect(await page.getByRole('menu').count()).toBe(0);
});

test('the second click presses nothing that the first has brought under the pointer', async ({ app }) => {
  await seed(app, SHOP);
  for (const id of [1, 2, 3]) {
    await app.call('planning.start', { orderIds: [id], kind: 'slab' });
    await eventually(() => app.call('planning.current', null)).toBeNull();
  }
  await app.restart();
  const { page } = app;
  await goTo(page, 'Plan');
  const bins = button(page, /^Delete /);
  await doubleClick(bins.first(), () => eventually(() => bins.count()).toBe(2));
  await customers(app);
  expect((await app.call('plans.search', {})).rows).toHaveLength(2);

  await button(page, /^2 · Cafe/).click();
  await button(page, /^Zoom in/).dblclick();
  await button(page, /^Zoom out/).click();
  expect(await page.getByText(/^100\s?%$/).count()).toBe(0);
  await button(page, /^Zoom out/).click();
  await page.getByText(/^100\s?%$/).waitFor();
  await doubleClick(button(page, 'Release'), () => button(page, 'Cancel plan').waitFor());
  await customers(app);
  await button(page, 'Cancel plan').dblclick();
  await inDialog(page, 'Dismiss').click();

  await goTo(page, 'Settings');
  await page.getByRole('radio', { name: 'Backups' }).check();
  const backups = async () => (await app.call('backups.list', null)).backups.filter(({ kind }) => kind === 'manual');
  const backUp = button(page, 'Back up now');
  await doubleClick(backUp, () => page.getByText('Backed up').waitFor());
  await customers(app);
  expect(await backups()).toHaveLength(1);
});
