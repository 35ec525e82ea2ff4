import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { fromMm } from '../../src-main/domain/measures/length.ts';
import { range } from '../../src-main/domain/lists.ts';
import { eventually, test } from './support/fixture.ts';
import { holdCalls, releaseAll } from './support/records.ts';
import { button, cell, entries, focusedName, texts, typeKeys } from './support/screens.ts';
import { seed, type Line, type Scene } from './support/seed.ts';

const SHOP: Scene = { stock: [2900, 1800], orders: { Bakery: [['Counter', 2, 2000, 1200]] } };

const listed = (page: Page) => texts(entries(page, 'Orders'));
const firstRow = async (page: Page) => (await texts(page.getByRole('row').nth(1)))[0];

test('edges are finished by key or click, and a duplicate has them with the notes', async ({ app }) => {
  await seed(app, SHOP);
  const { page } = app;
  await cell(page, 'Edges', 1).press('Space');
  expect(await firstRow(page)).toContain('2004 × 1204');
  await typeKeys(page, 't');
  await page.keyboard.press('Shift+ArrowLeft');
  await button(page, 'Right edge')
    .first()
    .click({ position: { x: 56, y: 15 } });
  expect(await firstRow(page)).toContain('2000 × 1202');
  expect(await focusedName(page)).toBe('Edges, row 1');

  await page.getByLabel('Notes').fill('Ring first');
  await page.getByLabel('Keep within one lot').check();
  await button(page, 'Duplicate').click();
  await eventually(() => page.getByLabel('Order number').inputValue()).toBe('2');
  expect(await app.call('orders.get', { id: 2 })).toMatchObject({
    ...{ customer: 'Bakery', notes: 'Ring first', oneLot: true },
    lines: [{ length: fromMm(2000), edges: ['bottom'] }],
  });
});

test('orders are listed a page at a time and searched', async ({ app }) => {
  const others = range(55).map((index): [string, Line[]] => [`Hotel ${index}`, []]);
  await seed(app, { ...SHOP, orders: { ...SHOP.orders, ...Object.fromEntries(others) } });
  const { page } = app;
  await page.getByText('1–50 of 56').waitFor();
  await button(page, 'Next page').click();
  await eventually(() => listed(page)).toHaveLength(6);

  await page.getByLabel('Search orders').focus();
  await typeKeys(page, 'counter\n');
  await eventually(() => listed(page)).toEqual(['1 · Bakery Waiting 2 pieces']);
  await eventually(() => page.getByLabel('Customer').inputValue()).toBe('Bakery');
  await page.getByRole('combobox', { name: 'Progress' }).selectOption('Done');
  await page.getByText('No order matches.').waitFor();

  await button(page, 'New order').click();
  await page.getByText('1–50 of 57').waitFor();
  expect(await page.getByLabel('Search orders').inputValue()).toBe('');
});

test('an order is marked once its due day is over', async ({ app }) => {
  await seed(app, { ...SHOP, orders: { Late: [], Today: [] } });
  const dayFromNow = (days) => new Date(Date.now() + days * 86_400_000).toLocaleDateString('sv');
  await app.call('orders.change', { id: 1, head: { due: dayFromNow(-1) } });
  await app.call('orders.change', { id: 2, head: { due: dayFromNow(0) } });
  await app.page.reload();
  await eventually(() => listed(app.page)).toEqual([
    expect.stringMatching(/Today .* · due /),
    expect.stringMatching(/Late .* · was due /),
  ]);
});

test('progress follows the floor, and a line in production keeps its shape', async ({ app }) => {
  await seed(app, SHOP);
  const { page } = app;
  const letGo = await holdCalls(page, 'orders.change');
  await cell(page, 'Length', 1).fill('1500');
  await page.getByLabel('Notes').fill('Ring first');
  const [first, second] = await releaseAll(app);
  letGo();
  await eventually(() => app.call('orders.get', { id: 1 })).toMatchObject({
    notes: 'Ring first',
    lines: [{ length: fromMm(2000) }],
  });
  await eventually(() => listed(page)).toEqual(['1 · Bakery Planned 2 pieces']);

  await cell(page, 'Edges', 1).press('Space');
  await page.keyboard.press('Control+Delete');
  await page.getByText(/^\s*Row 1: A released plan holds these pieces/).waitFor();
  expect(await page.getByRole('button', { pressed: true }).count()).toBe(0);
  expect(await cell(page, 'Length', 1).inputValue()).toBe('2000');
  const columns = ['Label', 'Length', 'Width', 'Quantity', 'Material'];
  const editable = await Promise.all(columns.map((column) => cell(page, column, 1).isEditable()));
  expect(editable).toEqual([true, false, false, true, false]);

  await app.call('floor.done', { ids: [first] });
  await eventually(() => listed(page)).toEqual(['1 · Bakery Cutting 1 of 2 cut']);
  await eventually(() => firstRow(page)).toContain('1 of 2 cut');
  await app.call('floor.done', { ids: [second] });
  await eventually(() => listed(page)).toEqual(['1 · Bakery Done 2 pieces']);
});

test('of 10,000 rows only those in view are drawn, and the cursor outlives scrolling', async ({ app }) => {
  await seed(app, { ...SHOP, orders: { Tower: range(10_000).map((index) => [`Sill ${index + 1}`, 1, 900, 200]) } });
  const { page } = app;
  await cell(page, 'Width', 2).fill('2x');
  await page.getByRole('table').evaluate((table) => table.parentElement!.scrollTo(0, 5000 * 32));
  expect(await cell(page, 'Label', 5001).inputValue()).toBe('Sill 5001');
  expect(await page.getByRole('row').count()).toBeLessThan(60);
  await page.keyboard.press('Tab');
  expect(await focusedName(page)).toBe('Quantity, row 2');

  await page.keyboard.press('Control+End');
  await typeKeys(page, '7');
  await page.keyboard.press('PageUp');
  expect(await focusedName(page)).toBe('Quantity, row 9991');
  await button(page, /^Row 2: Width must be a number/).click();
  await eventually(() => focusedName(page)).toBe('Width, row 2');
  await eventually(() => app.call('orders.list', null)).toMatchObject([{ pieces: 10_007 }]);
});
