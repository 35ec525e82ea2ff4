import { expect } from 'vitest';
import { fromMm } from '../../src-main/domain/measures/length.ts';
import { sized } from '../shop/fixtures.ts';
import { eventually, test } from './support/fixture.ts';
import { releaseAll, storedStock } from './support/records.ts';
import { button, cell, focusedName, goTo, typeKeys } from './support/screens.ts';
import { seed, type Scene } from './support/seed.ts';
import { AWKWARD_NAMES, inDialog, paste, quoted } from './support/transfers.ts';

const SHOP: Scene = { stock: [2900, 1800], orders: { Bakery: [['Counter', 2, 2000, 1200]] } };
const linesOf = async (app) => (await app.call('orders.get', { id: 1 })).lines;

test('a block fills from the cursor, keeps names and bad cells as they are, and is one undo step', async ({ app }) => {
  await seed(app, SHOP);
  const { page } = app;
  const before = await linesOf(app);
  const rows = AWKWARD_NAMES.map((name, index) => `${quoted(name)}\t${900 + index}\t${index === 2 ? 'ask' : 600}\t3`);
  await cell(page, 'Label', 1).focus();
  await typeKeys(page, 'Counter');
  await paste(page, cell(page, 'Label', 1), `${rows.join('\r\n')}\r\n`);
  await eventually(() => linesOf(app)).toMatchObject(
    AWKWARD_NAMES.map((label, index) => ({ label, length: fromMm(900 + index), quantity: 3, materialId: 1 })),
  );
  for (const [index, name] of AWKWARD_NAMES.entries())
    expect(await cell(page, 'Label', index + 1).inputValue()).toBe(name);
  expect(await cell(page, 'Width', 3).inputValue()).toBe('ask');
  expect(await cell(page, 'Width', 3).getAttribute('aria-invalid')).toBe('true');
  expect(await focusedName(page)).toBe('Label, row 1');

  await page.keyboard.press('Control+z');
  await eventually(() => linesOf(app)).toEqual(before);
  await paste(page, cell(page, 'Label', 2), 'Sill\r\n');
  await eventually(() => linesOf(app)).toMatchObject([{}, { label: 'Sill' }]);
});

test('read-only cells are not overwritten, and it is said', async ({ app }) => {
  await seed(app, SHOP);
  const { page } = app;
  await releaseAll(app);
  await eventually(() => cell(page, 'Length', 1).isEditable()).toBe(false);
  await paste(page, cell(page, 'Length', 1), '700\t500\t4\n800\t400\t5');
  await page.getByText('Pasted 2 rows. Left 2 read-only cells unchanged.').waitFor();
  await eventually(() => linesOf(app)).toMatchObject([
    { ...sized(2000, 1200), quantity: 4 },
    { ...sized(800, 400), quantity: 5 },
  ]);
});

test('a header or a doubtful unit opens the preview, which adds to the open order', async ({ app }) => {
  await seed(app, SHOP);
  const { page } = app;
  await paste(page, cell(page, 'Label', 2), 'Qtde\tPeça\tComp.\tLarg.\n2\tPia\t2,10\t0,60\n');
  await inDialog(page, 'In metres').click();
  await inDialog(page, 'Import').click();
  await eventually(() => linesOf(app)).toMatchObject([{}, { label: 'Pia', ...sized(2100, 600), quantity: 2 }]);
  await eventually(() => focusedName(page)).toBe('Label, row 2');

  await paste(page, cell(page, 'Length', 3), '2,10\t0,60');
  await page.getByText('The unit of these sizes is in doubt').waitFor();
  await inDialog(page, 'Paste at the cursor as it is').click();
  await eventually(() => linesOf(app)).toHaveLength(3);
});

test('copied rows paste back the same, and stock takes a paste too', async ({ app }) => {
  await seed(app, SHOP);
  const { page } = app;
  await paste(page, cell(page, 'Material', 1), 'carrara\tyes\tTB');
  await eventually(() => linesOf(app)).toMatchObject([{ followVein: true, edges: ['top', 'bottom'] }]);
  await button(page, 'Copy all rows').click();
  await cell(page, 'Label', 2).press('ControlOrMeta+v');
  await eventually(() => linesOf(app)).toHaveLength(2);
  const [first, second] = await linesOf(app);
  expect(second).toEqual({ ...first, id: second.id });

  await goTo(page, 'Stock');
  await paste(page, cell(page, 'Code', 2), 'R-1\t900\t700\t1\t80.50\tL7\tRack <2>\tx\nR-2\t1 m\t50 cm');
  await eventually(() => storedStock(app)).toMatchObject([
    { code: 'S-1' },
    { code: 'R-1', ...sized(900, 700), cost: 8050, lot: 'L7', location: 'Rack <2>', remnant: true },
    { code: 'R-2', ...sized(1000, 500), remnant: false },
  ]);
});
