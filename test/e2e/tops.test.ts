import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { fromMm as mm } from '../../src-main/domain/measures/length.ts';
import type { App } from './support/app.ts';
import { eventually, test } from './support/fixture.ts';
import { inDialog, openFirstPlan, press, ready, releaseAll } from './support/floor.ts';
import { cutSlabs } from './support/plans.ts';
import { button, cell, focusedName, goTo, texts, typeKeys } from './support/screens.ts';
import { seed, type Line } from './support/seed.ts';
import { choose } from './support/tour.ts';
import { chooseFile, paste } from './support/transfers.ts';

const shopWith = (app: App, ...lines: Line[]): Promise<void> =>
  seed(app, { stock: [2900, 1800], orders: { Silva: lines }, settings: { seconds: 1 } });

const field = (page: Page, name: string) => page.getByRole('dialog').getByLabel(name, { exact: true });
const notes = (page: Page): Promise<string[]> => texts(page.getByRole('dialog').locator('.notes p'));
const link = (page: Page, row: number) => page.getByRole('button', { name: `Cut size, row ${row}:` });

async function stored(app: App, id = 1) {
  await app.page.getByText('All saved').waitFor();
  return app.call('orders.get', { id });
}

test('an L-shaped kitchen is entered in under 25 clicks, planned, released and cut', async ({ app }) => {
  await shopWith(app);
  const { page } = app;
  await page.evaluate('clicks = 0; addEventListener("pointerdown", () => clicks++, true)');

  await button(page, 'New order').click();
  await eventually(() => page.getByLabel('Customer').inputValue()).toBe('');
  await page.keyboard.type('Costa');
  await button(page, 'Countertop').click();
  await page.keyboard.type('Kitchen');
  await choose(page, 'L left');
  await typeKeys(page, '\t2600\t600\t1500\t600');
  await inDialog(page, 'Splash: back').click();
  await inDialog(page, 'Splash: left').click();
  await page.getByRole('radiogroup', { name: 'Press a side for' }).getByLabel('Apron').check();
  await inDialog(page, 'Apron: front').click();
  await inDialog(page, 'Apron: left front').click();
  await choose(page, 'Cut-outs');
  await inDialog(page, 'Sink').click();
  await typeKeys(page, '1700\t90');
  expect(await notes(page)).toEqual([]);
  await inDialog(page, 'Done').click();
  expect(await page.evaluate('clicks')).toBeLessThan(25);

  const [line] = (await stored(app, 2)).lines;
  expect(line).toMatchObject({ label: 'Kitchen', length: mm(2600), width: mm(600) });
  expect(line.top).toMatchObject({
    left: { length: mm(1500), depth: mm(600) },
    cutouts: [{ name: 'Sink', centre: mm(1700), setback: mm(90) }],
  });
  // Polished: splashes 4100 + 100, aprons 2900 + 40, and the end 600. Mitred: twice 2900, and twice 40 in the corner.
  await page.getByText('Edges: Polished 7.74 m · Mitre 5.88 m').waitFor();
  const [drawing] = await Promise.all([page.waitForEvent('download'), button(page, 'Shop drawing').click()]);
  expect(drawing.suggestedFilename()).toMatch(/\.pdf$/);

  await button(page, 'Plan this order').click();
  await button(page, 'Plan').click();
  await button(page, /^Release/).click();
  await button(page, /^Cancel/).waitFor();
  await openFirstPlan(page);
  await press(page, 'End');
  await ready(page);
  await button(page, /Slab done/).click();
  await goTo(page, 'Orders');
  await page.getByRole('cell', { name: 'Done', exact: true }).waitFor();

  await link(page, 1).click();
  expect(await notes(page)).toEqual([expect.stringContaining('so it stays as it is')]);
  expect(await field(page, 'Length B').isDisabled()).toBe(true);
  expect(await inDialog(page, 'Splash: back').count()).toBe(0);
});

test('a top is entered by keyboard alone, names its faults, and loses nothing', async ({ app }) => {
  await shopWith(app);
  const { page } = app;
  const keys = async (...names: string[]) => {
    for (const name of names) await page.keyboard.press(name);
  };
  await button(page, 'Countertop').press('Enter');
  await typeKeys(page, 'Bar\t\t\t3600\t620\t\t\t');
  await keys('ArrowRight', 'Tab');
  expect(await focusedName(page)).toBe('Height, back');
  await typeKeys(page, '70\t ');
  await page.getByRole('radio', { name: 'Sides' }).press('ArrowRight');
  await typeKeys(page, '\t 3400');
  await eventually(() => notes(page)).toEqual(['Cut-out 1 (Sink) lies outside the top.']);
  await field(page, 'Centre, cut-out 1').fill('1800');
  await typeKeys(page, '\t50');
  await eventually(() => notes(page)).toEqual([expect.stringContaining('only 50 mm of stone beside cut-out 1 (Sink)')]);

  await page.keyboard.type('o');
  await keys('Escape');
  await inDialog(page, 'Keep editing').press('Enter');
  await field(page, 'Setback, cut-out 1').fill('100');
  await inDialog(page, 'Delete: cut-out 1').press('Enter');
  await keys('Enter');
  await choose(page, 'Seams');
  await inDialog(page, 'Add a stretch to avoid').press('Enter');
  await typeKeys(page, '0\t3600');
  await keys('Escape');
  await page.getByText(/^Row 1: The top needs a seam/).waitFor();

  await stored(app);
  await page.reload();
  await page.getByRole('button', { name: 'Edges, row 1:' }).press('Space');
  expect(await notes(page)).toEqual([expect.stringContaining('The top needs a seam')]);
  expect((await stored(app)).lines[0].top).toMatchObject({
    sides: { back: { addition: { kind: 'splash', height: mm(70), matched: true } } },
    cutouts: [{ centre: mm(1800), setback: mm(100) }],
  });
});

test('a row that is too long splits, and tops and amounts are copied whole', async ({ app }) => {
  await shopWith(app);
  const { page } = app;
  await cell(page, 'Label', 1).focus();
  await typeKeys(page, 'Bar\t3600\t500\t2\t\t\tb\nSkirting\t1200\t70\t60 m + 5 %\nTiles\t600\t600\t40 m2 + 10%\n');
  expect(await texts(page.getByRole('button', { name: /^Cut size/ }))).toEqual([
    'Split with seams',
    '63 m of 600–1200',
    '123 pieces',
  ]);
  await link(page, 1).click();
  await link(page, 2).click();
  await field(page, 'Shortest, mm').fill('800');
  await inDialog(page, 'Done').click();
  await cell(page, 'Quantity', 2).focus();
  await page.keyboard.type('50 m');
  const { lines } = await stored(app);
  expect(lines[0]).toMatchObject({
    quantity: 2,
    top: { sides: { front: { finish: { kind: 'polished' } } }, way: null },
  });
  expect(lines[1].amount).toEqual({ by: 'length', total: mm(50_000), least: mm(800), extra: 0 });

  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await button(page, 'Copy all rows').click();
  await paste(page, cell(page, 'Label', 4), await page.evaluate(() => navigator.clipboard.readText()));
  await page.getByText('Pasted 3 rows.').waitFor();
  expect((await stored(app)).lines.slice(3)).toEqual(lines.map((line) => ({ ...line, id: expect.any(String) })));

  await paste(page, cell(page, 'Label', 4), 'Sill\t900\t200\t1\nStep\t900\t300\t4');
  await page.getByText('Row 4: It is still a top, with the new size. Row 5: It no longer asks for 50 m.').waitFor();
});

test('progress counts metres, and locks the row from the first length', async ({ app }) => {
  await shopWith(app, ['Skirting', 1, 1200, 100]);
  const { page } = app;
  await cell(page, 'Quantity', 1).fill('60 m');
  await stored(app);
  await cutSlabs(app, await releaseAll(app), 1);
  await page.getByText(/^[\d.]+ of 60\sm cut$/).waitFor();
  expect(await cell(page, 'Width', 1).isEditable()).toBe(false);
  await cell(page, 'Quantity', 1).fill('7');
  await cell(page, 'Quantity', 1).fill('80 m');
  await page.getByText(/^[\d.]+ of 80\sm cut$/).waitFor();
  expect((await stored(app)).lines[0].amount).toMatchObject({ total: mm(80_000) });
});

test('progress counts the parts of a top', async ({ app }) => {
  await shopWith(app, ['Bar', 1, 4000, 1000]);
  await link(app.page, 1).click();
  await stored(app);
  await cutSlabs(app, await releaseAll(app), 1);
  await app.page.getByRole('cell', { name: '1 of 2 parts cut' }).waitFor();
  expect(await cell(app.page, 'Length', 1).isEditable()).toBe(false);
});

test('veined stone starts within one lot, until a person says otherwise', async ({ app }) => {
  await shopWith(app);
  await app.call('materials.change', { id: 1, head: { veined: true } });
  await app.startOver();
  const { page } = app;
  const oneLot = page.getByLabel('Keep within one lot');
  expect(await oneLot.isChecked()).toBe(false);
  await cell(page, 'Label', 1).fill('Sill');
  expect(await oneLot.isChecked()).toBe(true);
  await oneLot.uncheck();
  await cell(page, 'Label', 1).fill('');
  await cell(page, 'Label', 1).fill('Step');
  expect((await stored(app)).oneLot).toBe(false);

  await chooseFile(page, 'list.csv', 'Label;Length;Width;Material\nTop;1200;600;Carrara');
  await inDialog(page, /^Import/).click();
  await eventually(() => oneLot.isChecked()).toBe(true);
});

test('two windows that change one top are asked which to keep', async ({ app }) => {
  await shopWith(app);
  const { page } = app;
  await button(page, 'Countertop').click();
  const [{ id, top }] = (await stored(app)).lines;
  await page.route(
    '**/api/orders.change',
    async (route) => {
      await app.call('orders.change', { id: 1, lines: [{ id, top: { ...top!, island: true } }] });
      await route.continue();
    },
    { times: 1 },
  );
  await inDialog(page, 'Splash: back').click();
  await inDialog(page, 'Done').click();
  const clash = page.getByRole('table', { name: /changed in another window/ });
  await eventually(() => clash.innerText()).toMatch(/Straight; Back: Splash 100.*Island; Front: Polished/s);
});
