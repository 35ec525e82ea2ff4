import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { eventually, test } from './support/fixture.ts';
import { heading, inDialog, openFirstPlan, press, walkSlab } from './support/floor.ts';
import { button, goTo, planAll, typeKeys } from './support/screens.ts';
import { seed } from './support/seed.ts';

async function typeOrder(page: Page, customer: string, rows: string): Promise<void> {
  await button(page, 'New order').first().click();
  const field = page.getByLabel('Customer', { exact: true });
  await eventually(() => field.inputValue()).toBe('');
  await field.fill(customer);
  await page
    .getByLabel(/, row 1$/)
    .first()
    .focus();
  await typeKeys(page, rows);
}

async function releaseAndCut(page: Page): Promise<string[]> {
  await button(page, 'Release').click();
  await openFirstPlan(page);
  expect(await heading(page)).toMatch(/^Slab 1 of 1/);
  const said = await walkSlab(page);
  await press(page, 'Space');
  await page.getByText('This plan is finished').waitFor();
  return said;
}

test('two orders are planned, released and cut, and a broken piece is cut again from a new remnant', async ({
  app,
}) => {
  await seed(app, { stock: [2900, 1800], orders: {} });
  const { page } = app;
  const orders = async () =>
    (await app.call('orders.list', null)).map(({ customer, cut, progress }) => [customer, cut, progress]);
  const yard = async () => (await app.call('materials.list', null))[0].stock.map(({ code }) => code);

  await goTo(page, 'Orders');
  await typeOrder(page, 'Hotel', 'Sink top\t2200\t600\nBacksplash\t2200\t100\n');
  await typeOrder(page, 'Bakery', 'Shelf\t800\t300\t2\n');
  await planAll(page);
  const morning = await releaseAndCut(page);
  const stationOf = (label: string) => morning.flatMap((text) => text.match(`${label} .* Station (\\d)`)?.[1] ?? []);
  const [hotel] = stationOf('Sink top');
  const bakery = hotel === '1' ? '2' : '1';
  expect([stationOf('Backsplash'), stationOf('Shelf')]).toEqual([[hotel], [bakery, bakery]]);
  const remnants = morning.flatMap((text) => /^Keep the remnant (\S+)/.exec(text)?.[1] ?? []);
  expect((await yard()).toSorted()).toEqual([...remnants, 'S-1'].toSorted());
  expect(await orders()).toEqual([
    ['Bakery', 2, 'done'],
    ['Hotel', 2, 'done'],
  ]);

  await button(page, 'Piece broke').click();
  await inDialog(page, /Shelf/).first().click();
  await inDialog(page, 'Plan broken pieces').click();
  expect((await orders())[0]).toEqual(['Bakery', 1, 'cutting']);
  await button(page, 'Plan').click();

  const afternoon = await releaseAndCut(page);
  const taken = /^Fetch the remnant (\S+)/.exec(afternoon[0])?.[1];
  expect(remnants).toContain(taken);
  expect(afternoon.filter((text) => /^(Piece|Trim)/.test(text))).toEqual([expect.stringContaining('Shelf 800 × 300')]);
  expect(await yard()).not.toContain(taken);
  expect(await orders()).toEqual([
    ['Bakery', 2, 'done'],
    ['Hotel', 2, 'done'],
  ]);
});
