import { expect } from 'vitest';
import { fromMm } from '../../src-main/domain/measures/length.ts';
import { stockQuantity } from '../../src-main/domain/records/yard.ts';
import { defect, slab } from '../support/yard.ts';
import { eventually, test } from './support/fixture.ts';
import { releaseAll, restock, storedStock } from './support/records.ts';
import { button, cell, goTo, typeKeys } from './support/screens.ts';
import { seed, type Scene } from './support/seed.ts';

const SHOP: Scene = { stock: [2900, 1800], orders: { Bakery: [['Counter', 1, 2000, 600]] } };
const counts = async (app) => (await storedStock(app)).map(stockQuantity);

test('a typed row with a code is one, and unlimited is said in a word', async ({ app }) => {
  await seed(app, { ...SHOP, orders: {} });
  await restock(app, []);
  const { page } = app;
  await goTo(page, 'Stock');
  await cell(page, 'Code', 1).click();
  await typeKeys(page, 'A\t3000\t1900\n\t3000\t1900\nC\t3000\t1900\tlots');
  await button(page, /Row 3: Quantity must be a whole number from 0 to a million, or “unlimited”/).waitFor();
  await cell(page, 'Quantity', 3).fill('Ilimitado');
  await cell(page, 'Quantity', 1).focus();
  await page.getByText('Type “unlimited” for a size that you can always buy.').waitFor();
  expect(await cell(page, 'Quantity', 1).getAttribute('placeholder')).toBe('1');
  expect(await cell(page, 'Quantity', 2).getAttribute('placeholder')).toBe('unlimited');
  expect(await cell(page, 'Quantity', 3).inputValue()).toBe('unlimited');
  await eventually(() => counts(app)).toEqual([1, Infinity, Infinity]);
});

test('old rows with a code and no quantity warn until the user says, one by one or all at once', async ({ app }) => {
  await seed(app, SHOP);
  const old = (code: string) => slab(code, 2900, 1800, { quantity: '', assumedUnlimited: true });
  await restock(app, ['A', 'B', 'C', 'D'].map(old));
  const { page } = app;
  await goTo(page, 'Stock');
  await button(page, /^Row 1: It has a code, but plans may cut it any number of times/).waitFor();
  await cell(page, 'Quantity', 1).fill('');
  await cell(page, 'Quantity', 2).fill('∞');
  await page.getByText('2 rows with a code and no quantity').waitFor();
  await eventually(() => counts(app)).toEqual([1, Infinity, Infinity, Infinity]);

  await button(page, 'Each is one').click();
  await eventually(() => counts(app)).toEqual([1, Infinity, 1, 1]);
  await page.getByRole('button', { name: 'Undo' }).click();
  await eventually(() => counts(app)).toEqual([1, Infinity, Infinity, Infinity]);
  await button(page, 'Keep unlimited').click();
  await eventually(async () => (await storedStock(app))[3].quantity).toBe('unlimited');
  expect(await page.getByText(/It has a code|and no quantity/).count()).toBe(0);
});

test('a reserved slab whose code is retyped stays one', async ({ app }) => {
  await seed(app, SHOP);
  await restock(app, [slab('A', 2900, 1800, { quantity: '' })]);
  const { page } = app;
  await goTo(page, 'Stock');
  await releaseAll(app);
  await page.getByText('Reserved', { exact: true }).waitFor();
  await cell(page, 'Code', 1).fill('');
  await eventually(() => storedStock(app)).toMatchObject([{ code: '', quantity: 1 }]);
  expect(await cell(page, 'Quantity', 1).inputValue()).toBe('1');
});

test('a piece or a set that fits no slab is marked as it is typed, and is saved and planned', async ({ app }) => {
  await seed(app, SHOP);
  const { page } = app;
  await cell(page, 'Label', 2).click();
  await typeKeys(page, 'Island\t2000\t7 m');
  await button(page, 'Row 2: 2000 × 7000 mm fits no slab of Carrara. The nearest is 2900 × 1800 mm.').waitFor();
  expect(await cell(page, 'Width', 2).getAttribute('aria-invalid')).toBe('false');
  await page.getByText('All saved').waitFor();
  await releaseAll(app);
  await eventually(() => cell(page, 'Length', 1).isEditable()).toBe(false);

  await cell(page, 'Width', 2).fill('1790');
  await button(page, /Row 2: .* is too small once it is trimmed/).waitFor();
  await cell(page, 'Length', 2).fill('1000');
  await button(page, /fits no slab/).waitFor({ state: 'hidden' });
  await cell(page, 'Follow vein', 2).check();
  await button(page, /Row 2: .* It would fit turned, but it follows the vein/).waitFor();

  await cell(page, 'Width', 2).fill('1000');
  await cell(page, 'Label', 3).click();
  await typeKeys(page, 'Splash\t1000\t800');
  await button(page, /^Set, row 3/).click();
  await page.getByLabel('Continues from').selectOption({ index: 1 });
  await page.keyboard.press('Escape');
  await cell(page, 'Label', 2).click();
  await button(
    page,
    /Row 2: Its set cannot be cut in one block, so the vein will break. 1000 × 1805 mm fits no slab/,
  ).waitFor();
});

test('a defect is marked when it is typed past the edge, or the slab shrinks under it', async ({ app }) => {
  await seed(app, SHOP);
  await restock(app, [slab('A', 2900, 1800, { quantity: 2, defects: [defect(2500, 100, 200, 100)] })]);
  const { page } = app;
  await goTo(page, 'Stock');
  await cell(page, 'Length', 1).fill('2400');
  const outside = button(page, /^Row 1: Defect 1 lies partly or wholly outside the slab/);
  await outside.waitFor();
  await button(page, /^Defects, row 1/).click();
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('From left, row 1').fill('2300');
  await button(page, 'Row 1: It reaches past the edge, at 2400 mm.').waitFor();
  await dialog.getByLabel('Length, row 1').fill('100');
  await button(page, 'Save defects').click();
  await outside.waitFor({ state: 'hidden' });
  await eventually(() => storedStock(app)).toMatchObject([{ defects: [defect(2300, 100, 100, 100)] }]);
});

test('a kerf in the wrong unit is saved and queried', async ({ app }) => {
  await seed(app, { ...SHOP, settings: { unit: 'cm' } });
  const { page } = app;
  await goTo(page, 'Settings');
  await page.getByLabel('Kerf').fill('5');
  const query = page.getByText('Saved, but 5 cm is far from the usual 0.5 cm. Did you mean 5 mm?');
  await query.waitFor();
  await eventually(() => app.call('settings.get', null)).toMatchObject({ kerf: fromMm(50) });
  await page.getByLabel('Kerf').fill('5 mm');
  await query.waitFor({ state: 'hidden' });
});
