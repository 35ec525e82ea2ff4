import { expect } from 'vitest';
import { sized } from '../shop/fixtures.ts';
import { eventually, test } from './support/fixture.ts';
import { goTo, texts } from './support/screens.ts';
import { seed, type Scene } from './support/seed.ts';
import { chooseFile, dropFile, inDialog } from './support/transfers.ts';

const SHOP: Scene = { stock: [2900, 1800], orders: { Bakery: [['Counter', 2, 2000, 1200]] } };
const status = async (page) => (await texts(page.getByRole('dialog').getByRole('status')))[0];

test('a column for the vein is asked about, a piece that fits no slab is marked, and the customer is kept', async ({
  app,
}) => {
  await seed(app, SHOP);
  const { page } = app;
  const rows = ['77,Rocha,Top,2100,7000,Carrara,yes', '77,Rocha,Sill,900,150,Carrara,no'];
  await chooseFile(page, 'list.csv', ['Order,Customer,Label,Length,Width,Material,Vein as drawn', ...rows].join('\n'));
  await eventually(() => status(page)).toBe('Answer 1 question first.');
  await inDialog(page, 'Read as Follow vein').click();
  expect(await status(page)).toBe('Ready to import 2 rows, with 2 pieces. 1 row will fit no stock.');
  await page.getByRole('img', { name: /^2100 × 7000 mm fits no slab of Carrara/ }).waitFor();

  await page.getByLabel('Row 2, column E').fill('700');
  await page.keyboard.press('Tab');
  await eventually(() => status(page)).toBe('Ready to import 2 rows, with 2 pieces.');
  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: 'Keep editing' }).click();
  await inDialog(page, 'Import').click();
  await page.getByText('Imported 2 rows as 1 new order.').waitFor();
  const lines = [{ ...sized(2100, 700), followVein: true }, { followVein: false }];
  expect(await app.call('orders.get', { id: 2 })).toMatchObject({ number: '77', customer: 'Rocha', lines });
});

test('codes in use are pointed out, and a coded row is one slab unless it says otherwise', async ({ app }) => {
  await seed(app, SHOP);
  const { page } = app;
  await goTo(page, 'Stock');
  const rows = ['s-1,', 'S-2,', 'S-2,', 'Standard,unlimited'].map((row) => `${row},3000x1900,Carrara`);
  await dropFile(page, 'yard.csv', ['Code,Qty,Size,Material', ...rows].join('\n'));
  await eventually(() => texts(page.getByRole('region', { name: 'Codes in use' }).locator('p'))).toEqual([
    'Row 2: s-1 is in stock already, under Carrara.',
    'Row 4: S-2 is on an earlier row of this list too.',
  ]);
  await inDialog(page, 'Leave out all 2').click();
  await inDialog(page, 'Import').click();
  await eventually(async () => (await app.call('materials.list', null))[0].stock).toMatchObject([
    { code: 'S-1' },
    { code: 'S-2', quantity: 1 },
    { code: 'Standard', quantity: 'unlimited' },
  ]);
});
