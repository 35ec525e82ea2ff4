import { expect } from 'vitest';
import { defect, slab } from '../support/yard.ts';
import { eventually, test } from './support/fixture.ts';
import { restock, storedStock } from './support/records.ts';
import { button, focusedName, goTo, typeKeys } from './support/screens.ts';
import { seed } from './support/seed.ts';

async function openStock(app, defects = []) {
  await seed(app, { stock: [2900, 1800], orders: {} });
  await restock(app, [slab('A', 2900, 1800, { defects })]);
  await goTo(app.page, 'Stock');
  return { page: app.page, dialog: app.page.getByRole('dialog'), question: app.page.getByText('are not saved.') };
}

test('typed defects outlast Escape however often, a click outside and the corner button', async ({ app }) => {
  const { page, dialog, question } = await openStock(app);
  await button(page, /^Defects, row 1/).click();
  await page.keyboard.press('Escape');
  await dialog.waitFor({ state: 'hidden' });

  await button(page, /^Defects, row 1/).click();
  await dialog.getByLabel('From left, row 1').focus();
  await typeKeys(page, '100\t200\t30\t40');
  for (const state of ['visible', 'hidden', 'visible', 'hidden'] as const) {
    await page.keyboard.press('Escape');
    await question.waitFor({ state });
  }
  await eventually(() => focusedName(page)).toBe('Width, row 1');
  await page.mouse.click(5, 400);
  await dialog.getByRole('button', { name: 'Dismiss' }).click();
  await question.waitFor();
  await button(page, 'Save').click();
  await eventually(() => storedStock(app)).toMatchObject([{ defects: [defect(100, 200, 30, 40)] }]);
});

test('Escape asks even when nothing has the focus, and Discard leaves the defects as they were', async ({ app }) => {
  const stored = [defect(100, 200, 30, 40)];
  const { page, dialog, question } = await openStock(app, stored);
  await button(page, /^Defects, row 1/).click();
  await dialog.getByLabel('Length, row 1').fill('90');
  await dialog.getByLabel('Length, row 1').blur();
  await page.keyboard.press('Escape');
  await question.waitFor();
  expect(await dialog.getByLabel('Length, row 1').inputValue()).toBe('90');
  await button(page, 'Discard them').click();
  await dialog.waitFor({ state: 'hidden' });
  expect(await storedStock(app)).toMatchObject([{ defects: stored }]);
});

test('a half-typed bundle outlasts Escape, and Save then says what is missing', async ({ app }) => {
  const { page } = await openStock(app);
  await button(page, 'Add bundle').click();
  await typeKeys(page, '2\tB-1\t3000');
  await page.keyboard.press('Escape');
  await button(page, 'Save').click();
  await page.getByText('Width is missing.').waitFor();
  await typeKeys(page, '\t1900\n');
  await eventually(() => storedStock(app)).toMatchObject([{ code: 'A' }, { code: 'B-1' }, { code: 'B-2' }]);
});
