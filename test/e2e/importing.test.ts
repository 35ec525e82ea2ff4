import { expect } from 'vitest';
import { MAX_FILE_BYTES } from '../../src-main/domain/import/table.ts';
import { fromMm } from '../../src-main/domain/measures/length.ts';
import { range } from '../../src-main/domain/lists.ts';
import { sized } from '../shop/fixtures.ts';
import { eventually, test } from './support/fixture.ts';
import { button, cell, entries, goTo, texts } from './support/screens.ts';
import { seed, type Scene } from './support/seed.ts';
import { AWKWARD_NAMES, chooseFile, dropFile, inDialog, quoted } from './support/transfers.ts';

const SHOP: Scene = { stock: [2900, 1800], orders: { Bakery: [['Counter', 2, 2000, 1200]] } };
const status = async (page) => (await texts(page.getByRole('dialog').getByRole('status')))[0];
const linesOf = async (app, id) => (await app.call('orders.get', { id })).lines;

test('a file dropped on an empty shop makes its orders and materials, names intact, and is undone', async ({ app }) => {
  const { page } = app;
  await goTo(page, 'Orders');
  const rows = AWKWARD_NAMES.map((name) => `${quoted(name)},${quoted(name)},900,600,${quoted(name)}`);
  await dropFile(page, 'list & more.csv', ['Order,Label,Length,Width,Material', ...rows].join('\n'));
  await page.getByRole('dialog').getByText(`${AWKWARD_NAMES[1]} · 1 row`).waitFor();
  await inDialog(page, 'Import').click();
  await page.getByText('Imported 4 rows as 4 new orders, with 4 new materials.').waitFor();

  expect((await app.call('materials.list', null)).map(({ name }) => name)).toEqual(AWKWARD_NAMES);
  const listed = (await texts(entries(page, 'Orders'))).reverse();
  for (const [index, name] of AWKWARD_NAMES.entries()) {
    const lines = [{ label: name, materialId: index + 1 }];
    expect(await app.call('orders.get', { id: index + 1 })).toMatchObject({ customer: name, lines });
    expect(listed[index]).toContain(name);
  }
  expect(await cell(page, 'Label', 1).inputValue()).toBe(AWKWARD_NAMES[0]);

  await page.getByRole('button', { name: 'Undo' }).click();
  await page.getByText('No orders yet').waitFor();
  expect(await app.call('shop.status', null)).toEqual({ empty: true });
});

test('questions are answered and bad rows mended or left out before anything goes in', async ({ app }) => {
  await seed(app, SHOP);
  const { page } = app;
  const file = 'Cut list\nLabel;Length;Width;Qty\nTop;1.200;600;1\nSill;900;ask;2\nShelf;800;300;some\nTotal;;;3';
  await chooseFile(page, 'list.csv', file);
  await eventually(() => status(page)).toBe('Answer 1 question first.');
  await page.keyboard.press('Tab');
  expect(await page.getByRole('region', { name: 'Questions' }).locator(':focus').count()).toBe(1);
  await inDialog(page, 'Thousands: 1200').press('Enter');
  expect(await status(page)).toBe('Correct 2 bad cells first, or leave the rows out.');
  expect(await inDialog(page, 'Import').isDisabled()).toBe(true);

  const width = page.getByLabel('Correct: Row 4, column C (Width)');
  expect(await width.inputValue()).toBe('ask');
  await width.fill('150');
  await width.press('Enter');
  await eventually(() => status(page)).toContain('1 bad cell');
  await inDialog(page, 'Leave the row out').click();
  await page.getByLabel('Skipped 4').check();
  const skipped = await texts(
    page.getByRole('table', { name: 'Cells to import' }).locator('tbody tr > :nth-child(-n + 2)'),
  );
  expect(skipped.join(' ')).toBe('1 Skipped: title 2 Header 5 Left out by you 6 Skipped: total');

  await page.getByLabel('Import into').selectOption('The open order: 1 · Bakery');
  await inDialog(page, 'Import').click();
  await eventually(() => linesOf(app, 1)).toMatchObject([
    { label: 'Counter' },
    { label: 'Top', ...sized(1200, 600), materialId: 1 },
    { label: 'Sill', ...sized(900, 150), quantity: 2 },
  ]);
  await cell(page, 'Label', 3).waitFor();
  await cell(page, 'Label', 1).fill('Typed since');
  await page.getByRole('button', { name: 'Undo' }).click();
  await eventually(() => cell(page, 'Label', 2).inputValue()).toBe('');
  expect(await linesOf(app, 1)).toMatchObject([{ label: 'Typed since' }]);
});

test('columns, the unit and a material can be changed', async ({ app }) => {
  await seed(app, SHOP);
  const { page } = app;
  await chooseFile(page, 'Hotel.csv', 'Name,Length (mm),Width (mm),Zork,Material\nTop,210,60,4,Branco');
  await page.getByLabel('Column D holds').selectOption('Quantity');
  await page.getByLabel('Sizes are in').selectOption('centimetres');
  await page.getByLabel('Unit of column C').selectOption('in');
  await page.getByLabel('Name of the new material').fill('carrara');
  expect(await status(page)).toBe('Choose or name each material first.');
  await page.getByLabel('Branco · 1 row').selectOption('Carrara');
  await inDialog(page, 'Import').click();
  await page.getByText('Imported 1 row as 1 new order.').waitFor();
  const lines = [{ ...sized(2100, 1524), quantity: 4, materialId: 1 }];
  expect(await app.call('orders.get', { id: 2 })).toMatchObject({ customer: 'Hotel', lines });
});

test('stock comes in with a material for each thickness', async ({ app }) => {
  const { page } = app;
  await goTo(page, 'Stock');
  const file =
    'Código;Material;Espessura (mm);Comp. (m);Larg. (m);Lote\nA1;Itaúnas;20;2,90;1,80;7\nA2;Itaúnas;30;3,00;1,75;8';
  await dropFile(page, 'chapas.csv', Buffer.from(file, 'latin1'));
  await inDialog(page, 'Import').click();
  await eventually(() => app.call('materials.list', null)).toMatchObject([
    { name: 'Itaúnas 20', thickness: fromMm(20), stock: [{ code: 'A1', ...sized(2900, 1800), quantity: 1, lot: '7' }] },
    { name: 'Itaúnas 30', stock: [{ code: 'A2', ...sized(3000, 1750) }] },
  ]);
  expect(await cell(page, 'Code', 1).inputValue()).toBe('A1');
});

test('a file at the limit gets through, a larger one is never sent, and a wrong one says why', async ({ app }) => {
  await seed(app, SHOP);
  const { page } = app;
  let uploads = 0;
  page.on('request', (request) => (uploads += Number(request.url().endsWith('import.read'))));
  await dropFile(page, 'huge.csv', Buffer.alloc(MAX_FILE_BYTES + 1, 'a'));
  await page.getByText('huge.csv was not imported. It is over the limit of 20 MB.').waitFor();
  expect(uploads).toBe(0);
  await dropFile(page, 'quote.pdf', '%PDF-1.7');
  await page.getByText(/quote.pdf was not imported. It is a PDF/).waitFor();

  const rows = ['Label,Length,Width,Zork', ...range(MAX_FILE_BYTES / 1024 - 1).map((row) => `Sill ${row},900,200,`)];
  await dropFile(page, 'full.csv', rows.map((row) => `${row.padEnd(1023, 'n')}\n`).join(''));
  await eventually(() => status(page)).toBe('Ready to import 20,479 rows, with 20,479 pieces.');
  expect(await page.getByRole('dialog').getByRole('row').count()).toBeLessThan(60);
});

test('a drop where no file is taken is caught, so the browser does not open it', async ({ app }) => {
  await seed(app, SHOP);
  const { page } = app;
  await goTo(page, 'Settings');
  const isCaught = page.evaluate(
    () => new Promise((resolve) => addEventListener('dragover', (event) => resolve(event.defaultPrevented))),
  );
  await page.evaluate(() => null);
  await dropFile(page, 'list.txt', 'Length,Width\n900,600');
  expect(await isCaught).toBe(true);
  await goTo(page, 'Orders');
  await button(page, 'New order').waitFor();
  expect([page.context().pages().length, await page.getByRole('dialog').count()]).toEqual([1, 0]);
});
