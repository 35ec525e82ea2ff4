import { expect } from 'vitest';
import { fromMm } from '../../src-main/domain/measures/length.ts';
import { eventually, test } from './support/fixture.ts';
import {
  button,
  cell,
  entries,
  focusedName,
  goTo,
  readSheet,
  startPlanningAll,
  texts,
  typeKeys,
} from './support/screens.ts';
import { seed, type Scene } from './support/seed.ts';

const SHOP: Scene = {
  stock: [2900, 1800],
  orders: {
    Bakery: [
      ['Counter', 1, 2000, 600],
      ['Shelf', 2, 800, 250],
    ],
  },
};

test('the keys move through the piece grid as in a spreadsheet', async ({ app }) => {
  await seed(app, SHOP);
  const { page } = app;
  await cell(page, 'Label', 1).focus();
  const walk = [
    ['ArrowRight', 'Length, row 1'],
    ['ArrowDown', 'Length, row 2'],
    ['Tab', 'Width, row 2'],
    ['Enter', 'Length, row 3'],
    ['ArrowDown', 'Length, row 3'],
    ['Shift+Enter', 'Length, row 2'],
    ['F2', 'Length, row 2'],
    ['ArrowLeft', 'Length, row 2'],
    ['Home', 'Length, row 2'],
    ['ArrowLeft', 'Label, row 2'],
    ['Shift+Tab', 'Edges, row 1'],
    ['ArrowLeft', 'Follow vein, row 1'],
    ['ArrowLeft', 'Material, row 1'],
    ['ArrowDown', 'Material, row 2'],
  ];
  for (const [key, lands] of walk) {
    await page.keyboard.press(key);
    expect([key, await focusedName(page)]).toEqual([key, lands]);
  }

  await cell(page, 'Width', 1).focus();
  await typeKeys(page, '65,');
  expect(await cell(page, 'Width', 1).inputValue()).toBe('65,');
  await page.keyboard.press('Escape');
  expect(await cell(page, 'Width', 1).inputValue()).toBe('600');
});

test('a new row takes the material from above, and the vein from the material', async ({ app }) => {
  await app.call('materials.create', { name: 'Granite', kind: 'slab', veined: false });
  await app.call('materials.create', { name: 'Onyx', kind: 'slab', veined: true });
  await app.restart();
  const { page } = app;
  await button(page, 'New order').click();
  await cell(page, 'Label', 1).focus();
  await typeKeys(page, 'Step\t900\t300\nPanel\t700\t500\t\tO\nNiche\t300\t200');

  expect((await readSheet(page)).map((row) => row.slice(4))).toEqual([
    ['Granite', false],
    ['Onyx', true],
    ['Onyx', true],
    ['Onyx', true],
  ]);
});

test('a bad cell is marked with its cause, survives a restart, and blocks planning until it is mended', async ({
  app,
}) => {
  await seed(app, SHOP);
  await cell(app.page, 'Length', 2).fill('1.200');
  await app.page.getByText('1 to fix').waitFor();

  await app.restart();
  const { page } = app;
  expect(await cell(page, 'Length', 2).inputValue()).toBe('1.200');
  expect(await cell(page, 'Length', 2).getAttribute('aria-invalid')).toBe('true');
  expect(await page.getByRole('row').nth(2).textContent()).toContain('“1.200” can be read two ways');

  await startPlanningAll(page);
  await eventually(() => texts(page.getByRole('alert'))).toEqual([
    'Fix 1 cell in the orders before planning 1 · Bakery, row 2: Length cannot be read.',
  ]);
  await button(page, '1 · Bakery, row 2').click();
  await eventually(() => focusedName(page)).toBe('Length, row 2');
  await typeKeys(page, '1200');
  await startPlanningAll(page);
  await button(page, 'Print').waitFor();
  expect((await texts(entries(page, 'What the drawing shows'))).join()).toContain('Shelf · 1200 × 250');
});

test('what was typed just before the window closed is kept', async ({ app }) => {
  await seed(app, SHOP);
  const [{ id }] = await app.call('orders.list', null);
  await cell(app.page, 'Label', 3).focus();
  await typeKeys(app.page, 'Sill\t1450');
  await app.page.close({ runBeforeUnload: true });

  await eventually(async () => (await app.call('orders.get', { id })).lines[2]).toMatchObject({
    label: 'Sill',
    length: fromMm(1450),
  });
});

test('deleting a row, an order or a material can be undone', async ({ app }) => {
  await seed(app, SHOP);
  const { page } = app;
  const undo = page.getByRole('button', { name: 'Undo' });
  await cell(page, 'Label', 1).waitFor();
  const rows = await readSheet(page);

  await cell(page, 'Width', 1).press('Control+Delete');
  expect(await readSheet(page)).toEqual(rows.slice(1));
  await page.keyboard.press('Control+z');
  expect(await readSheet(page)).toEqual(rows);

  await goTo(page, 'Stock');
  await button(page, 'Delete').click();
  expect(await page.getByRole('alert').textContent()).toContain('Carrara cannot be deleted while an order uses it');

  await goTo(page, 'Orders');
  await button(page, 'Delete').click();
  await page.getByText('No orders yet').waitFor();
  await goTo(page, 'Stock');
  await button(page, 'Delete').click();
  await page.getByText('Deleted Carrara.').waitFor();
  expect(await app.call('materials.list', null)).toEqual([]);
  await undo.last().click();
  await page.getByLabel('Material name').waitFor();
  await undo.click();
  await goTo(page, 'Orders');
  await eventually(() => readSheet(page)).toEqual(rows);

  await app.restart();
  await eventually(() => readSheet(app.page)).toEqual(rows);
});

test('a refused setting says why, and leaves the earlier value in force', async ({ app }) => {
  const { page } = app;
  await goTo(page, 'Settings');
  await page.getByLabel('Kerf').selectText();
  await typeKeys(page, '500\t3,5\t');
  await page.keyboard.press('Delete');

  expect(await page.getByText('Not saved. Type a length from 0 to 100 mm.').count()).toBe(1);
  await eventually(() => app.call('settings.get', null)).toMatchObject({
    kerf: fromMm(5),
    trim: fromMm(3.5),
    stages: null,
  });
});

test('a lost connection is shown, and what was typed meanwhile is saved when it is back', async ({ app }) => {
  await seed(app, SHOP);
  const { page } = app;
  await page.getByLabel('Customer').waitFor();
  await app.stopServer();
  await page.getByRole('alert', { name: 'The connection to Slabline is lost' }).waitFor();
  await page.getByLabel('Customer').fill('Corner Bakery');
  await page.getByText('Not saved').waitFor();
  await page.getByRole('button', { name: 'New order' }).click();
  await page.getByRole('alert').filter({ hasText: 'Slabline does not answer.' }).waitFor();

  await app.startServer();
  await page.getByText('All saved').waitFor();
  await eventually(() => page.getByRole('alert').allInnerTexts()).toEqual([]);
  expect(await app.call('orders.list', null)).toMatchObject([{ customer: 'Corner Bakery' }]);
});

test('a failed save is shown, and is tried again until it works', async ({ app }) => {
  await seed(app, SHOP);
  const { page } = app;
  const error = { code: 'storage', params: { detail: 'the disk is full' }, message: '' };
  await page.route('**/api/orders.change', (route) => route.fulfill({ json: { ok: false, error } }));
  await page.getByLabel('Customer').fill('Corner Bakery');
  const alert = page.getByRole('alert', { name: 'Your latest changes are not saved' });
  expect(await alert.textContent()).toContain('the disk is full');

  const retried = page.waitForResponse('**/api/orders.change');
  await alert.getByRole('button', { name: 'Try again' }).click();
  await retried;
  await page.unrouteAll({ behavior: 'wait' });
  await page.getByText('All saved').waitFor();
  expect(await app.call('orders.list', null)).toMatchObject([{ customer: 'Corner Bakery' }]);
});

test('a bridge like Electron’s is used in place of HTTP, and is given only data that can be cloned', async ({
  app,
}) => {
  await seed(app, SHOP);
  const { page } = app;
  await page.exposeFunction('callShop', app.call.bind(app));
  await page.addInitScript(`window.slabline = {
    call: async (name, input) => ({ ok: true, value: await callShop(name, structuredClone(input)) }),
    subscribe: () => () => {},
    onCommand: () => () => {},
    onClosing() {},
  }`);
  await page.route('**/api/**', (route) => route.abort());
  await page.reload();

  await cell(page, 'Quantity', 2).fill('5');
  await eventually(() => app.call('orders.list', null)).toMatchObject([{ pieces: 6 }]);
});
