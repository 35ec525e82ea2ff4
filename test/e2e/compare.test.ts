import { expect } from 'vitest';
import { eventually, test } from './support/fixture.ts';
import { button, planAll, readFigures, texts } from './support/screens.ts';
import { seed } from './support/seed.ts';

/** Three orders that fit on one slab together, so each station fewer costs a slab. */
const SCENE = {
  stock: [2900, 1800],
  orders: Object.fromEntries(['Hotel', 'Spa', 'Café'].map((name) => [`Example ${name}`, [['Top', 1, 2400, 550]]])),
  settings: { stations: 3, seconds: 1 },
};
const dialog = (page) => page.getByRole('dialog', { name: 'Compare plans' });

test('one press finds what fewer stations cost, and adopting opens that plan as a new draft', async ({ app }) => {
  await seed(app, SCENE);
  const { page } = app;
  await planAll(page);
  await button(page, 'Compare').click();
  await dialog(page).getByText('These are the best plans found in the time allowed').waitFor();
  const column = (place) => texts(dialog(page).locator(`tbody tr > :nth-child(${place})`));
  expect(await Promise.all([1, 3, 4, 7, 10].map(column))).toEqual([
    ['A Least stone · Fewest setups · Simplest cuts', 'B In between', 'C Fewest stations'],
    ['1,000.00', '2,000.00', '3,000.00'],
    ['–', '+1,000.00', '+2,000.00'],
    ['3', '2', '1'],
    ['This plan', 'Adopt', 'Adopt'],
  ]);
  expect((await texts(dialog(page).getByRole('figure').getByRole('listitem')))[2]).toBe('C +2,000.00 2 stations fewer');

  await dialog(page).getByRole('button', { name: 'Adopt plan C' }).click();
  await dialog(page).waitFor({ state: 'detached' });
  await eventually(() => readFigures(page)).toMatchObject({ Cost: '3,000.00', Stations: '1 of 3' });
  expect((await app.call('plans.search', {})).rows.map(({ summary }) => summary.cost)).toEqual([3000, 1000]);
});

test('closing stops the searches', async ({ app }) => {
  const { page } = app;
  await app.call('settings.save', { seconds: 1 });
  await button(page, 'Open the example shop').click();
  await button(page, 'Plan').click();
  await button(page, 'Print').waitFor();
  await app.call('settings.save', { seconds: 150 });
  await button(page, 'Compare').click();
  await dialog(page).getByText('This plan', { exact: true }).first().waitFor();
  expect(await app.call('plans.comparison', null)).toMatchObject({ running: true });
  await page.keyboard.press('Escape');
  await eventually(() => app.call('plans.comparison', null)).toMatchObject({ running: false });
  const { done, total } = await app.call('plans.comparison', null);
  expect(done).toBeLessThan(total);
});
