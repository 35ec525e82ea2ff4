import { expect } from 'vitest';
import { test } from './support/fixture.ts';
import { button, goTo, planAll, readFigures } from './support/screens.ts';
import { seed } from './support/seed.ts';

test('a model that is too large is refused with its size, and a smaller one plans', async ({ app }) => {
  const orders = { Bakery: [['Skirting', 900, 900]], Clinic: [['Sill', 400, 1400]] };
  await seed(app, { kind: 'roll', stock: [3000], orders, settings: { stations: 1 } });
  const { page } = app;
  await goTo(page, 'Plan');
  await page.getByText('Advanced', { exact: true }).click();
  await page.getByLabel('Method').selectOption('Integrated Kantorovich');
  await page.getByLabel('All orders').check();
  await button(page, 'Plan').click();
  await page.getByText(/too large for these orders, with about 7\d\d,000 variables.* Choose Automatic/).waitFor();

  await page.getByLabel('Method').selectOption('YLI, grouped');
  await planAll(page);
  expect(await readFigures(page)).toMatchObject({ 'Stock used': '500 rolls', Result: 'Best possible' });
});
