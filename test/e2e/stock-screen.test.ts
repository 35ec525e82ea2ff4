import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { fromMm } from '../../src-main/domain/measures/length.ts';
import { defect, slab } from '../support/yard.ts';
import { eventually, test } from './support/fixture.ts';
import { PACES, sendKeys } from './support/keys.ts';
import { holdCalls, releaseAll, restock, storedStock } from './support/records.ts';
import { button, cell, focusedName, goTo, texts, typeKeys } from './support/screens.ts';
import { seed, type Scene } from './support/seed.ts';

const SHOP: Scene = { stock: [2900, 1800], orders: { Bakery: [['Counter', 1, 2000, 600]] } };

const defectsButton = (page: Page, row: number) => button(page, new RegExp(`^Defects, row ${row}:`));
const foundCodes = (page: Page) => texts(button(page, /^Code, row/));

test('a material’s facts and a bundle are typed, and each slab is then measured', async ({ app }) => {
  await seed(app, SHOP);
  const { page } = app;
  await goTo(page, 'Stock');
  await page.getByLabel('Thickness').focus();
  await typeKeys(page, '20\t240,5\t3000');
  await page.getByText('Standard width is missing.').waitFor();
  await typeKeys(page, '\t1900');

  await button(page, 'Add bundle').click();
  await typeKeys(page, '3\n');
  await page.getByText('First code is missing.').waitFor();
  await typeKeys(page, '\tS-0\t\t\tL7\tRack 2\t1300');
  await page.getByText('Codes S-0 to S-2. Already in use: S-1.').waitFor();
  await page.keyboard.press('Enter');
  await eventually(() => focusedName(page)).toBe('Length, row 2');
  await sendKeys(page, '2985\n3010', PACES.fast);

  expect(await cell(page, 'Code', 3).getAttribute('title')).toContain('Another row has the code S-1');
  const each = { width: fromMm(1900), quantity: 1, lot: 'L7', location: 'Rack 2', cost: 130_000 };
  await eventually(async () => (await app.call('materials.list', null))[0]).toMatchObject({
    ...{ thickness: fromMm(20), price: 24_050, standardLength: fromMm(3000), standardWidth: fromMm(1900) },
    stock: [{}, ...[2985, 3010, 3000].map((mm, index) => ({ ...each, code: `S-${index}`, length: fromMm(mm) }))],
  });
});

test('defects are drawn, moved, resized and typed, and a row of several is split for them', async ({ app }) => {
  await seed(app, SHOP);
  await restock(app, [slab('A', 3000, 1500, { quantity: 2 }), slab('B', 3000, 1500)]);
  const { page } = app;
  await goTo(page, 'Stock');
  await cell(page, 'Code', 3).waitFor();
  await defectsButton(page, 1).click();
  const dialog = page.getByRole('dialog');
  const stone = (await dialog.locator('.stone').boundingBox())!;
  expect(stone.width / stone.height).toBeCloseTo(2, 1);
  const drag = async (...points: [number, number][]) => {
    for (const [index, [x, y]] of points.entries()) {
      await page.mouse.move(stone.x + (x / 3000) * stone.width, stone.y + (y / 1500) * stone.height);
      await (index === 0 ? page.mouse.down() : page.mouse.up());
    }
  };
  await drag([900, 600], [500, 300]);
  await drag([700, 450], [1700, 650]);
  await drag([1900, 800], [2100, 1600]);

  await dialog.getByLabel('From left, row 2').focus();
  await typeKeys(page, '3000\t0\t120\t80');
  await button(page, 'Save defects').click();
  expect(await focusedName(page)).toBe('From left, row 2');
  await dialog.getByRole('button', { name: 'From left must be less than 3000 mm.' }).waitFor();
  await typeKeys(page, '0');
  await button(page, 'Save defects').click();

  await eventually(() => storedStock(app)).toMatchObject([
    { code: 'A-1', quantity: 1, defects: [defect(1500, 500, 600, 1000), defect(0, 0, 120, 80)] },
    { code: 'A-2', quantity: 1, defects: [] },
    { code: 'B' },
  ]);
});

test('a roll’s defect has only a place and a length, and is said to count for every roll', async ({ app }) => {
  await seed(app, { kind: 'roll', stock: [6000], orders: {} });
  const { page } = app;
  await goTo(page, 'Stock');
  await defectsButton(page, 1).press('Enter');
  await page.getByLabel('From left, row 1').focus();
  await typeKeys(page, '2500\t40');
  await button(page, 'Save defects').click();
  await button(page, 'Row 1: Defects count for every one of this row.').waitFor();
  await eventually(() => storedStock(app)).toMatchObject([{ defects: [{ x: fromMm(2500), length: fromMm(40) }] }]);
});

test('the yard is searched, valued, asked what fits, and labelled', async ({ app }) => {
  await app.call('shop.loadExample', null);
  await app.restart();
  const { page } = app;
  await goTo(page, 'Stock');
  await button(page, /^All stock/).click();
  await page.getByRole('searchbox').fill('carrara');
  await page.getByLabel('Lot', { exact: true }).selectOption('C-58');
  expect(await foundCodes(page)).toEqual(['CM-105', 'CM-106']);
  await page.getByText('2 slabs · 11.58 m² · worth 2,840.00').waitFor();

  await cell(page, 'Select', 2).check();
  const asked = page.waitForRequest('**/api/stock.labels');
  await button(page, 'Print labels for 1 selected').click();
  const rowId = (await storedStock(app)).find(({ code }) => code === 'CM-106')!.id;
  expect((await asked).postDataJSON()).toEqual({ rows: [{ materialId: 1, rowId }] });

  await button(page, /^Which remnant fits/).click();
  await page.getByLabel('Piece length').focus();
  await typeKeys(page, '1200\t400');
  expect(await foundCodes(page)).toEqual(['R-12', 'R-4', 'R-7', 'R-9']);
  await page.getByLabel('Piece length').selectText();
  await typeKeys(page, '600\t1200');
  expect(await foundCodes(page)).toEqual(['R-9']);
  await page.getByText('Fits turned').waitFor();
  await button(page, 'Code, row 1: R-9').click();
  await eventually(() => focusedName(page)).toBe('Code, row 2');
  expect(await page.getByLabel('Material name').inputValue()).toBe('Black granite');
});

test('a reserved slab is locked, and typing while it is cut loses neither the typing nor the cut', async ({ app }) => {
  await seed(app, SHOP);
  await restock(app, [slab('A', 2900, 1800), slab('Small', 900, 500)]);
  const { page } = app;
  await goTo(page, 'Stock');
  const ids = await releaseAll(app);
  await page.getByText('Reserved', { exact: true }).waitFor();
  await cell(page, 'Length', 1).press('Control+Delete');
  await typeKeys(page, '5');
  await cell(page, 'Remnant', 1).press('Space');
  expect(await cell(page, 'Length', 1).inputValue()).toBe('2900');
  expect(await cell(page, 'Remnant', 1).isChecked()).toBe(false);
  await page.getByText('Row 1: A released plan reserves this stock.').waitFor();

  const letGo = await holdCalls(page, 'materials.change');
  await cell(page, 'Lot', 1).fill('L7');
  await cell(page, 'Location', 2).focus();
  await typeKeys(page, 'Bin');
  await app.call('floor.done', { ids });
  letGo();
  await page.getByText('From A').first().waitFor();
  await typeKeys(page, ' 4');

  await eventually(async () => (await storedStock(app))[0]).toMatchObject({ code: 'Small', location: 'Bin 4' });
  const made = (await storedStock(app)).slice(1);
  expect(new Set(made.map(({ parent }) => parent))).toEqual(new Set(['A']));
});

test('a size typed just as a plan takes the slab gives way, and the rest is saved', async ({ app }) => {
  await seed(app, SHOP);
  const { page } = app;
  await goTo(page, 'Stock');
  const letGo = await holdCalls(page, 'materials.change');
  await cell(page, 'Length', 1).fill('2500');
  await cell(page, 'Location', 1).fill('Rack 9');
  await releaseAll(app);
  letGo();

  await page.getByText('A released plan has just reserved S-1').waitFor();
  await page.getByText('All saved').waitFor();
  expect(await cell(page, 'Length', 1).inputValue()).toBe('2900');
  expect(await storedStock(app)).toMatchObject([{ length: fromMm(2900), location: 'Rack 9' }]);
});
