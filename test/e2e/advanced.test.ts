import { expect } from 'vitest';
import { test } from './support/fixture.ts';
import { button, entries, goTo, planAll, readFigures } from './support/screens.ts';
import { seed } from './support/seed.ts';

async function openAdvanced(app, scene) {
  await seed(app, { kind: 'roll', stock: [3000], ...scene });
  await goTo(app.page, 'Plan');
  await app.page.getByText('Advanced', { exact: true }).click();
  return app.page;
}

test('a published method plans what it can, and names the rule that it cannot honour', async ({ app }) => {
  const orders = { Bakery: [['Skirting', 9, 900]], Clinic: [['Sill', 4, 1400]] };
  const page = await openAdvanced(app, { orders, settings: { stations: 1 } });
  await page.getByLabel('Method').selectOption('Residual rounding, round up');
  await page.getByLabel('Pricing').selectOption('First found (PM.4)');
  await page.getByLabel('All orders').check();
  await button(page, 'Plan').click();
  await page.getByText('cannot plan with more stacks than stations. Choose Automatic under Advanced.').waitFor();

  await app.call('settings.save', { ...(await app.call('settings.get', null)), stations: 2 });
  await planAll(page);
  expect(await readFigures(page)).toMatchObject({ 'Stock used': '5 rolls', Result: 'Best possible' });
});

test('a setup cost buys fewer layouts with more stock', async ({ app }) => {
  const page = await openAdvanced(app, { orders: { Bakery: [['Skirting', 10, 900]] } });
  await page.getByLabel('Cost of a setup').fill('dear');
  await page.getByText('Type an amount').waitFor();
  await page.getByLabel('Cost of a setup').fill('5000');
  await planAll(page);
  expect(await readFigures(page)).toMatchObject({ 'Stock used': '5 rolls', 'Cost with setups': '10,000.00' });
  expect(await entries(page, 'Layouts in cutting order').count()).toBe(1);
});
