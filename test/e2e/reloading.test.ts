import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { eventually, test } from './support/fixture.ts';
import { releaseAll, TOPS } from './support/floor.ts';
import { button, entries, goTo, planAll } from './support/screens.ts';
import { seed, type Scene } from './support/seed.ts';

const SHOP: Scene = { ...TOPS, orders: { Bakery: [['Sill', 1, 900, 200]], ...TOPS.orders } };
const customer = (page: Page) => page.getByLabel('Customer', { exact: true }).inputValue();
const shown = (page: Page) => page.getByRole('navigation').locator('[aria-current]').innerText();

/** Answers with the screen that comes up. */
async function reload(page: Page): Promise<string> {
  await page.reload();
  await page.getByRole('main').getByRole('heading').first().waitFor();
  return shown(page);
}

test('a reload keeps the screen, and what is open on each', async ({ app }) => {
  await app.call('materials.create', { name: 'Black', kind: 'slab', veined: false });
  await seed(app, SHOP);
  const { page } = app;
  await entries(page, 'Orders').last().click();
  await page.getByRole('searchbox').fill('bak');
  await eventually(() => entries(page, 'Orders').count()).toBe(1);
  await goTo(page, 'Stock');
  await button(page, /^Carrara/).click();
  expect(await reload(page)).toBe('Stock');
  expect(await page.getByLabel('Material name').inputValue()).toBe('Carrara');

  await planAll(page);
  await page.getByRole('application').press('PageDown');
  await page.getByRole('heading', { name: 'Layout 2' }).waitFor();
  expect(await reload(page)).toBe('Plan');
  await page.getByRole('heading', { name: 'Layout 2' }).waitFor();
  await button(page, 'Release').click();
  await button(page, 'Go to Floor').waitFor();
  await goTo(page, 'Floor');
  expect(await reload(page)).toBe('Floor');
  await goTo(page, 'History');
  await page.getByRole('table').getByRole('button').click();
  await button(page, 'Print').waitFor();
  expect(await reload(page)).toBe('History');
  await button(page, 'Print').waitFor();
  await goTo(page, 'Settings');
  await page.getByRole('radio', { name: 'Backups' }).check();
  expect(await reload(page)).toBe('Settings');
  await button(page, 'Back up now').waitFor();
  await goTo(page, 'Orders');
  expect(await customer(page)).toBe('Bakery');
  expect([await page.getByRole('searchbox').inputValue(), await entries(page, 'Orders').count()]).toEqual(['bak', 1]);
});

test('what has gone, or cannot be read, is passed over without a word', async ({ app }) => {
  await seed(app, SHOP);
  const { page } = app;
  await entries(page, 'Orders').last().click();
  await planAll(page);
  await app.call('plans.delete', { id: 1 });
  await app.call('orders.delete', { id: 1 });
  expect(await reload(page)).toBe('Plan');
  await page.getByLabel('All orders').waitFor();
  await goTo(page, 'Orders');
  expect([await customer(page), await page.getByRole('alert').count()]).toEqual(['Hotel', 0]);

  await goTo(page, 'Stock');
  await page.evaluate(() => sessionStorage.setItem('slabline.place', '{"screen":"quotes"}'));
  expect(await reload(page)).toBe('Orders');
});

test('a restore keeps the screen, and opens nothing by an id of the data that has gone', async ({ app }) => {
  await seed(app, SHOP);
  const { page } = app;
  await releaseAll(app);
  const backup = await app.call('backups.create', null);
  await goTo(page, 'Plan');
  await button(page, /Plan #1/).click();
  await button(page, 'Print').waitFor();
  await app.call('backups.restore', await app.call('backups.check', backup));
  await page.getByText('A backup was restored').waitFor();
  await eventually(() => shown(page)).toBe('Plan');
  await button(page, /Plan #1/).waitFor();
});
