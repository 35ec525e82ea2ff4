import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { fromMm } from '../../src-main/domain/measures/length.ts';
import type { App } from './support/app.ts';
import { eventually, test } from './support/fixture.ts';
import { inDialog, press, ready, slabStates, startCutting, TOPS } from './support/floor.ts';
import { holdKey, PACES, scanCode, sendKeys } from './support/keys.ts';
import { button, cell, focusedName, goTo, planAll, readFigures } from './support/screens.ts';
import { seed } from './support/seed.ts';

const saved = (page: Page) => page.getByText('All saved').waitFor();
const dialogs = (page: Page) => page.getByRole('dialog').count();

async function records(app: App) {
  await saved(app.page);
  const listed = await app.call('orders.list', null);
  const orders = await Promise.all(listed.map(({ id }) => app.call('orders.get', { id })));
  return { orders, materials: await app.call('materials.list', null) };
}

async function scanAndClose(page: Page, code: string, end?: string): Promise<void> {
  await scanCode(page, code, end);
  await inDialog(page, 'Close').click();
}

test.for(['hunting', 'steady', 'fast'] as const)('%s typing is never a scan, on any screen', async (name, { app }) => {
  await seed(app, TOPS);
  const { page } = app;
  const lookups: string[] = [];
  page.on('request', (request) => request.url().endsWith('codes.find') && lookups.push(request.postData()!));
  const type = (keys: string) => sendKeys(page, keys, PACES[name]);

  await goTo(page, 'Stock');
  await button(page, 'New material').click();
  await page.getByLabel('Material name', { exact: true }).and(page.locator(':focus')).waitFor();
  await type('G603\nG-1\t2900\t1800\t4\n');

  await goTo(page, 'Orders');
  await button(page, 'New order').click();
  await page.getByLabel('Customer', { exact: true }).and(page.locator(':focus')).waitFor();
  await type('B12\nTop\t1200\t600\t1\tG60\t');
  await cell(page, 'Edges', 1).focus();
  await type('b\n');
  await cell(page, 'Label', 2).focus();
  await type('Sill\t900\t200\t1\tCar\t');
  await cell(page, 'Edges', 2).focus();
  await type('tlr\n');
  await eventually(async () => (await records(app)).orders[0]).toMatchObject({
    customer: 'B12',
    lines: [
      { label: 'Top', length: fromMm(1200), materialId: 2, edges: ['bottom'] },
      { label: 'Sill', length: fromMm(900), materialId: 1, edges: ['top', 'right', 'left'] },
    ],
  });
  expect((await records(app)).materials[1]).toMatchObject({ name: 'G603', stock: [{ code: 'G-1', quantity: 4 }] });

  await planAll(page);
  await page.getByRole('application').focus();
  await type('++-0+\n');
  await page.getByText('125').or(page.getByText('150')).first().waitFor();
  for (const screen of ['Floor', 'History', 'Settings']) {
    await goTo(page, screen);
    await type('P1-1-1\nS-1\t');
  }
  await scanCode(page, 'S-1');
  expect(lookups).toEqual(['{"code":"S-1"}']);
});

test('rolled and held keys are typing too', async ({ app }) => {
  await seed(app, TOPS);
  const { page } = app;
  await button(page, 'New order').click();
  await page.getByLabel('Customer', { exact: true }).and(page.locator(':focus')).waitFor();
  await sendKeys(page, '1234\n', PACES.rolling);
  await cell(page, 'Label', 1).fill('Top');
  await cell(page, 'Edges', 1).focus();
  await holdKey(page, 'b', 5);
  await sendKeys(page, 'tl\n', PACES.rolling);
  await eventually(() => focusedName(page)).toMatch(/row 2$/);
  await eventually(async () => (await records(app)).orders[0]).toMatchObject({
    customer: '1234',
    lines: [{ edges: ['top', 'bottom', 'left'] }],
  });
  expect(await dialogs(page)).toBe(0);
});

test('a scan edits no cell that the app put the cursor in, and fills one that the user chose', async ({ app }) => {
  await seed(app, TOPS);
  const { page } = app;
  const before = await records(app);
  await scanCode(page, 'S-1');
  await inDialog(page, 'Open in Stock').dblclick({ delay: 40 });
  await eventually(() => focusedName(page)).toBe('Code, row 1');
  await scanAndClose(page, '1234');
  await scanAndClose(page, 'ABC', '\t');
  await scanCode(page, 'S-1');
  await inDialog(page, 'Open in Stock').click();
  await eventually(() => dialogs(page)).toBe(0);
  await scanAndClose(page, 'S-2');
  expect(await cell(page, 'Code', 1).inputValue()).toBe('S-1');

  await cell(page, 'Length', 1).click();
  await page.keyboard.press('Control+k');
  await scanAndClose(page, 'S-3');
  await eventually(() => focusedName(page)).toBe('Length, row 1');
  await scanAndClose(page, 'S-4');
  expect(await records(app)).toEqual(before);

  await cell(page, 'Code', 2).click();
  await sendKeys(page, 'N-1\nN-2\nN-3\n', PACES.scanner);
  const codes = async () => (await records(app)).materials[0].stock.map(({ code }) => code);
  await eventually(codes).toEqual(['S-1', 'N-1', 'N-2', 'N-3']);
  await cell(page, 'Code', 2).hover();
  await page
    .getByRole('button', { name: /row 2$/ })
    .last()
    .click();
  await eventually(() => focusedName(page)).toBe('Code, row 2');
  await scanAndClose(page, 'S-5');
  await eventually(codes).toEqual(['S-1', 'N-2', 'N-3']);

  await goTo(page, 'Orders');
  await button(page, 'New order').click();
  await page.getByLabel('Customer', { exact: true }).and(page.locator(':focus')).waitFor();
  await scanAndClose(page, 'S-6');
  expect((await records(app)).orders[0].customer).toBe('');
});

test('a scan turns no edge, picks no material, ticks no box and starts no plan', async ({ app }) => {
  await app.call('materials.create', { name: 'Black', kind: 'slab', veined: false });
  await seed(app, TOPS);
  const { page } = app;
  const before = await records(app);
  for (const column of ['Edges', 'Material', 'Follow vein']) {
    await cell(page, column, 1).focus();
    await scanAndClose(page, 'BL 7-T');
  }
  expect(await cell(page, 'Material', 1).locator(':checked').innerText()).toBe('Carrara');
  await button(page, 'Delete').focus();
  await scanAndClose(page, 'R1-1-1');
  expect(await records(app)).toEqual(before);

  await goTo(page, 'Plan');
  await page.getByLabel('All orders').check();
  await scanAndClose(page, 'S 1');
  expect([await app.call('planning.current', null), (await app.call('plans.search', {})).rows]).toEqual([null, []]);
  await planAll(page);
  await page.getByRole('application').focus();
  await scanAndClose(page, '-12-3');
  await scanAndClose(page, '1+2+3');
  await page.getByText(/^100\s?%$/).waitFor();
});

test('on the Floor, a scanner that is too slow to be known presses nothing either', async ({ app }) => {
  const id = await startCutting(app, TOPS);
  const { page } = app;
  await press(page, 'End');
  await ready(page);
  await sendKeys(page, 'P1-1 2\n', PACES.steady);
  await page.getByText('too slowly for a scan').waitFor();
  expect([await dialogs(page), await slabStates(app, id)]).toEqual([0, ['waiting', 'waiting', 'waiting']]);
  await sendKeys(page, 'b\n', PACES.steady);
  await eventually(() => slabStates(app, id)).toEqual(['cut', 'waiting', 'waiting']);

  await scanCode(page, 's;1');
  await page.getByText('This one differs only in case, accents or marks.').waitFor();
  expect(await readFigures(page)).toMatchObject({ Material: 'Carrara' });
});
