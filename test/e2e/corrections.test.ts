import { expect } from 'vitest';
import { eventually, test } from './support/fixture.ts';
import { carryOnto, pieceNamed, rows, tray } from './support/hand-editing.ts';
import { button, cell, goTo, planAll } from './support/screens.ts';
import { seed } from './support/seed.ts';

test('an open draft follows corrections made on other screens, and its steps can still be undone', async ({ app }) => {
  const pieces = [
    ['Tpo', 1, 2000, 700],
    ['Sill', 1, 800, 300],
  ];
  await seed(app, { stock: [2900, 1800], orders: { Hotle: pieces } });
  const { page } = app;
  await planAll(page);
  await carryOnto(page, 'Sill', tray(page));
  await page.mouse.up();
  await tray(page).getByText('Sill').waitFor();

  await goTo(page, 'Orders');
  await page.getByLabel('Customer', { exact: true }).fill('Hotel');
  await cell(page, 'Label', 1).fill('Top');
  await goTo(page, 'Stock');
  await cell(page, 'Code', 1).fill('S-17');
  await goTo(page, 'Plan');

  await pieceNamed(page, 'Top');
  await eventually(() => rows(page).first().textContent()).toContain('S-17');
  expect(await page.getByRole('main').textContent()).not.toMatch(/Hotle|Tpo/);
  await button(page, /^Undo/).click();
  await pieceNamed(page, 'Sill');
});
