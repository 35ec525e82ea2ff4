import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { fromMm } from '../../src-main/domain/measures/length.ts';
import { PAUSE_MS } from '../../src-renderer/app/scanner.ts';
import { reordering } from '../shop/reorder.ts';
import { defect } from '../support/yard.ts';
import type { App } from './support/app.ts';
import { eventually, test } from './support/fixture.ts';
import { draftFor } from './support/plans.ts';
import { holdCalls, releaseAll, storedStock } from './support/records.ts';
import { button, cell, entries, focusedName, goTo, startPlanningAll, texts, typeKeys } from './support/screens.ts';
import { seed } from './support/seed.ts';
import { paste } from './support/transfers.ts';

/** Lets the test hold back a window's events, as if the other's write had come in the same instant. */
const DEAFNESS = `EventSource = class extends EventSource {
  constructor(url) {
    super(url);
    this.addEventListener('message', (event) => window.isDeaf && event.stopImmediatePropagation());
    window.stream = this;
  }
}`;
const deafen = (...pages: Page[]) => Promise.all(pages.map((page) => page.evaluate('isDeaf = true')));

async function twoWindows(app: App, screen = 'Orders'): Promise<Page[]> {
  await seed(app, {
    stock: [2900, 1800],
    orders: {
      Bakery: [
        ['Counter', 2, 2000, 600],
        ['Sill', 1, 900, 200],
      ],
    },
  });
  const first = app.page;
  await first.context().addInitScript(DEAFNESS);
  await first.reload();
  await app.openWindow();
  for (const page of [first, app.page]) await goTo(page, screen);
  return [first, app.page];
}

const saved = (page: Page) => page.getByText('All saved').waitFor();
const panel = (page: Page) => page.getByRole('table', { name: /changed in another window/ });
const clashes = (page: Page) => texts(panel(page).locator('tbody th, strong'));
const choose = (page: Page, name: string) => page.getByRole('button', { name }).first().click();
const order = (app: App) => app.call('orders.get', { id: 1 });

async function fill(page: Page, column: string, row: number, text: string): Promise<void> {
  await cell(page, column, row).fill(text);
  await saved(page);
}

test('edits to different cells merge, and a clash shows both values until the user chooses', async ({ app }) => {
  const [here, there] = await twoWindows(app);
  await fill(there, 'Width', 1, '650');
  await fill(here, 'Label', 1, 'Island');
  await eventually(async () => (await order(app)).lines[0]).toMatchObject({ label: 'Island', width: fromMm(650) });
  await eventually(() => cell(there, 'Label', 1).inputValue()).toBe('Island');
  await eventually(() => cell(here, 'Width', 1).inputValue()).toBe('650');

  await deafen(here, there);
  await fill(there, 'Length', 1, '2100');
  await fill(there, 'Quantity', 2, '7');
  await cell(here, 'Quantity', 2).fill('3');
  await panel(here).waitFor();
  await here.keyboard.type('0');
  await cell(here, 'Label', 2).fill('Step');
  await eventually(() => clashes(here)).toEqual(['Quantity, row 2', '30', '7']);
  expect(await cell(here, 'Length', 1).inputValue()).toBe('2100');
  expect((await order(app)).lines[1]).toMatchObject({ label: 'Sill', quantity: 7 });
  await choose(here, 'Keep mine');
  await saved(here);
  expect((await order(app)).lines[1]).toMatchObject({ label: 'Step', quantity: 30 });

  await cell(there, 'Quantity', 2).fill('8');
  await choose(there, 'Use theirs');
  await eventually(() => cell(there, 'Quantity', 2).inputValue()).toBe('30');
  await saved(there);
  expect(await panel(there).count()).toBe(0);
});

test('typing in a row or an order that was deleted can bring it back', async ({ app }) => {
  const [here, there] = await twoWindows(app);
  await cell(here, 'Width', 1).waitFor();
  await deafen(here);
  await there.getByRole('button', { name: 'Delete row 1' }).click();
  await eventually(async () => (await order(app)).lines).toHaveLength(1);
  await cell(here, 'Width', 1).fill('650');
  await eventually(() => clashes(here)).toEqual(['Row 1 · Counter', 'Width: 650 mm', 'Deleted']);
  await choose(here, 'Keep mine');
  await saved(here);
  expect((await order(app)).lines).toMatchObject([{ label: 'Counter', width: fromMm(650) }, { label: 'Sill' }]);

  await button(there, 'Delete').click();
  await eventually(() => app.call('orders.list', null)).toEqual([]);
  await here.getByLabel('Notes').fill('Ring first');
  await choose(here, 'Keep mine');
  await saved(here);
  expect((await order(app)).notes).toBe('Ring first');

  await app.call('orders.delete', { id: 1 });
  await here.getByLabel('Notes').fill('Ring twice');
  await choose(here, 'Use theirs');
  await here.getByText('No orders yet').waitFor();
  await saved(here);
});

test('stock has the same protection', async ({ app }) => {
  const [here, there] = await twoWindows(app, 'Stock');
  await deafen(here, there);
  await fill(there, 'Lot', 1, 'L1');
  await eventually(() => storedStock(app)).toMatchObject([{ lot: 'L1' }]);
  await cell(here, 'Lot', 1).fill('L2');
  await cell(here, 'Location', 1).fill('Rack 2');
  await eventually(() => clashes(here)).toEqual(['Lot, row 1', 'L2', 'L1']);
  await choose(here, 'Use theirs');
  await saved(here);
  expect(await storedStock(app)).toMatchObject([{ lot: 'L1', location: 'Rack 2' }]);

  await there.getByRole('button', { name: 'Delete row 1' }).click();
  await eventually(() => clashes(there)).toEqual(['Row 1 · S-1', 'Deleted', 'Location: Rack 2']);
  await choose(there, 'Keep mine');
  await eventually(() => storedStock(app)).toEqual([]);
  await cell(here, 'Lot', 1).fill('L3');
  await choose(here, 'Keep mine');
  await eventually(() => storedStock(app)).toMatchObject([{ code: 'S-1', lot: 'L3' }]);
});

test("settings follow the other window's, and a change sends nothing but itself", async ({ app }) => {
  const [here, there] = await twoWindows(app, 'Settings');
  const kerf = (page: Page) => page.getByRole('textbox', { name: /^Kerf/ });
  await kerf(there).fill('3');
  await eventually(() => kerf(here).inputValue()).toBe('3');
  // Also in the field that still has the cursor.
  await kerf(here).fill('6');
  await eventually(() => kerf(there).inputValue()).toBe('6');

  await deafen(there);
  await kerf(here).fill('7');
  await eventually(() => app.call('settings.get', null)).toMatchObject({ kerf: fromMm(7) });
  await there.getByText('Letter', { exact: true }).first().click();
  await eventually(() => app.call('settings.get', null)).toMatchObject({ kerf: fromMm(7), paper: 'Letter' });

  await there.evaluate("isDeaf = false; stream.dispatchEvent(new Event('error'))");
  await eventually(() => kerf(there).inputValue()).toBe('7');

  // "No limit" is a change too, also when it waits behind another.
  const letGo = await holdCalls(here, 'settings.save');
  await kerf(here).fill('8');
  await here.getByRole('textbox', { name: /stages/i }).fill('');
  letGo();
  await eventually(() => app.call('settings.get', null)).toMatchObject({ kerf: fromMm(8), stages: null });
});

test("typing reads nothing again, and keeps its text and cursor while the other's changes come in", async ({ app }) => {
  const [here, there] = await twoWindows(app);
  await cell(here, 'Width', 2).fill('');
  await saved(here);
  const asked = new Set<string>();
  here.on('request', (request) => asked.add(request.url().split('/api/')[1]));
  await here.keyboard.type('210.');
  await eventually(() => cell(there, 'Width', 2).inputValue()).toBe('210');
  expect([...asked].filter((name) => name !== 'deleted.search')).toEqual(['orders.change']);

  await there.getByRole('button', { name: 'Delete row 1' }).click();
  await goTo(there, 'Stock');
  await button(there, 'New material').click();
  await eventually(() => app.call('materials.list', null)).toHaveLength(2);
  await there.locator('input:focus').fill('Onyx');
  await eventually(() => texts(cell(here, 'Material', 1).locator('option'))).toContain('Onyx');
  await eventually(() => focusedName(here)).toBe('Width, row 1');
  await here.keyboard.type('5');
  await eventually(async () => (await order(app)).lines).toMatchObject([{ label: 'Sill', width: fromMm(210.5) }]);

  await app.call('orders.change', { id: 1, lines: [{ ...(await order(app)).lines[0], width: fromMm(300) }] });
  await eventually(() => cell(here, 'Width', 1).inputValue()).toBe('300');
});

test('keys that wait to be told from a scan outlast a refetch', async ({ app }) => {
  const [here] = await twoWindows(app);
  await button(here, 'New order').click();
  await eventually(() => here.getByLabel('Number').inputValue()).toBe('2');
  // The keys are held until a timer says that no scanner sent them.
  await here.evaluate(
    `realTimeout = setTimeout; setTimeout = (work, ms) => realTimeout(work, ms === ${PAUSE_MS} ? 1e6 : ms)`,
  );
  await here.keyboard.type('1');
  await app.call('orders.change', { id: 2, head: { notes: 'Ring first' } });
  await eventually(() => here.getByLabel('Notes').inputValue()).toBe('Ring first');
  expect(await app.call('orders.get', { id: 2 })).toMatchObject({ customer: '' });
  await here.getByLabel('Notes').click();
  await eventually(() => app.call('orders.get', { id: 2 })).toMatchObject({ customer: '1', notes: 'Ring first' });
});

test('a defects dialog and an undone paste keep what the other window has changed', async ({ app }) => {
  const [here] = await twoWindows(app, 'Stock');
  const [{ id }] = await storedStock(app);
  const changeRow = (fields: object) => app.call('materials.change', { id: 1, rows: [{ id, ...fields }] });
  await changeRow({ quantity: 1 });
  await button(here, /^Defects, row 1:/).click();
  await here.getByLabel('From left, row 1').focus();
  await typeKeys(here, '0\t0\t120\t80');
  await changeRow({ defects: [defect(900, 900, 50, 50)] });
  await eventually(() => here.getByLabel('From left, row 2').inputValue()).toBe('900');
  await button(here, 'Save defects').click();
  await eventually(() => storedStock(app)).toMatchObject([
    { defects: [defect(0, 0, 120, 80), defect(900, 900, 50, 50)] },
  ]);

  await paste(here, cell(here, 'Lot', 1), 'L1\tRack 2');
  await eventually(() => storedStock(app)).toMatchObject([{ lot: 'L1' }]);
  await changeRow({ code: 'S-9' });
  await eventually(() => cell(here, 'Code', 1).inputValue()).toBe('S-9');
  await here.getByRole('button', { name: 'Undo' }).click();
  await eventually(() => storedStock(app)).toMatchObject([{ code: 'S-9', lot: '', location: '' }]);
});

test("a window stays where it is while the other plans, and lists the other's plan", async ({ app }) => {
  const [here, there] = await twoWindows(app, 'Plan');
  await startPlanningAll(there);
  await button(there, 'Release').and(there.locator(':enabled:visible')).waitFor();
  await button(here, /Plan #1/).waitFor();
  expect(await here.getByLabel('All orders').isVisible()).toBe(true);

  await button(here, /Plan #1/).click();
  await button(here, 'Print').waitFor();
  await button(there, 'Plan again').click();
  await there.getByText(/Plan #2/).waitFor();
  expect(await here.getByText(/Plan #1/).isVisible()).toBe(true);
});

test('a draft follows the edits of the other window, and one that was not seen is not released', async ({ app }) => {
  const [here] = await twoWindows(app, 'Plan');
  await app.call('orders.change', {
    id: 1,
    lines: [{ ...(await order(app)).lines[0], length: fromMm(2800), quantity: 3 }],
  });
  const id = await draftFor(app, [1]);
  await button(here, /Plan #1/).click();
  const layouts = async () =>
    (await texts(entries(here, 'Layouts in cutting order'))).map((text) => /[\d.]+ ?%/.exec(text)?.[0]);
  await eventually(layouts).toHaveLength(2);
  const planned = await layouts();
  const reorder = async (to: number[] | null) =>
    app.call('editing.save', reordering(await app.call('plans.get', { id }), to));
  await reorder([1, 0]);
  await eventually(layouts).toEqual(planned.toReversed());

  await deafen(here);
  await reorder(null);
  await button(here, 'Release').click();
  await here.getByText('changed in another window, so it was not released').waitFor();
  await eventually(layouts).toEqual(planned);
  expect(await app.call('floor.plans', null)).toEqual([]);
  await button(here, 'Release').click();
  await eventually(() => app.call('floor.plans', null)).toHaveLength(1);
});

test('a quantity below what is released is saved with a warning', async ({ app }) => {
  await seed(app, { stock: [2900, 1800], orders: { Bakery: [['Counter', 3, 2000, 500]] } });
  await releaseAll(app);
  await fill(app.page, 'Quantity', 1, '1');
  await eventually(() => cell(app.page, 'Quantity', 1).getAttribute('title')).toContain(
    '2 pieces too many: 3 in a released plan',
  );
});
