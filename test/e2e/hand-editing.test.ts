import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { fromMm } from '../../src-main/domain/measures/length.ts';
import { materialEdit, orderEdit } from '../shop/fixtures.ts';
import { violationsInBothThemes } from './support/accessibility.ts';
import type { App } from './support/app.ts';
import { centreOf, drawn, pixelAt } from './support/canvas.ts';
import { eventually, test } from './support/fixture.ts';
import { arrange, carryOnto, carryTo, pieceNamed, rows, stored, tray, verdict } from './support/hand-editing.ts';
import { givePhoto } from './support/photos.ts';
import { draftFor } from './support/plans.ts';
import { button, entries, goTo, planAll, readFigures, stayBars, texts } from './support/screens.ts';
import { seed } from './support/seed.ts';

const FIRST = [1, 'Top 15 15', 'Sill 15 720'];
const SECOND = [1, 'Island 15 15'];

async function openDraft(app: App): Promise<Page> {
  await app.page.close();
  await app.openWindow();
  await goTo(app.page, 'Plan');
  await button(app.page, /Plan #1/).click();
  await pieceNamed(app.page, '');
  return app.page;
}

/** Two slabs with a defect low on the right: the hotel's top and sill on one, the bakery's island on the other. */
async function twoSlabs(app: App, stations = 2): Promise<Page> {
  await seed(app, {
    stock: [2900, 1800],
    orders: {
      Hotel: [
        ['Top', 1, 2000, 700],
        ['Sill', 1, 800, 300],
      ],
      Bakery: [['Island', 1, 2000, 1400]],
    },
    settings: { stations },
  });
  const [material] = await app.call('materials.list', null);
  const defects = [{ x: fromMm(2500), y: fromMm(1500), length: fromMm(200), width: fromMm(200) }];
  await app.call('materials.change', materialEdit({ ...material, stock: [{ ...material.stock[0], defects }] }));
  const order = await app.call('orders.get', { id: 2 });
  await app.call('orders.change', orderEdit({ ...order, lines: [{ ...order.lines[0], followVein: true }] }));
  await draftFor(app, [1, 2]);
  await arrange(app, [
    [
      ['Top', 15, 15],
      ['Sill', 15, 720],
    ],
    [['Island', 15, 15]],
  ]);
  return openDraft(app);
}

const says = (page: Page, text: string) => verdict(page).getByText(text).waitFor();

test('a drag snaps a kerf from its neighbour, gives new cuts, is one step to undo, and outlasts the window', async ({
  app,
}) => {
  const page = await twoSlabs(app);
  const cuts = await texts(entries(page, 'Cuts'));
  await carryTo(page, 'Sill', 2030, 25);
  await says(page, 'Can be sawn');
  expect(await stored(app)).toEqual([FIRST, SECOND]);
  await page.mouse.up();
  const moved = [[1, 'Top 15 15', 'Sill 2020 15'], SECOND];
  await eventually(() => stored(app)).toEqual(moved);
  expect(await texts(entries(page, 'Cuts'))).not.toEqual(cuts);
  expect(await readFigures(page)).toMatchObject({ Result: 'Best possible' });

  await page.keyboard.press('Control+z');
  expect(await texts(entries(page, 'Cuts'))).toEqual(cuts);
  await eventually(() => stored(app)).toEqual([FIRST, SECOND]);
  await page.keyboard.press('Control+y');
  await page.close({ runBeforeUnload: true });
  await eventually(() => stored(app)).toEqual(moved);
});

test('a drag says why a place cannot be sawn, and what is dropped there blocks Print and Release', async ({ app }) => {
  const page = await twoSlabs(app);
  for (const [x, y, reason] of [
    [2000, 1400, 'lies on a defect'],
    [2400, 900, 'outside the slab'],
  ] as const) {
    await carryTo(page, 'Sill', x, y);
    await says(page, reason);
    await page.keyboard.press('Escape');
    await page.mouse.up();
  }
  expect(await button(page, /^Undo/).isDisabled()).toBe(true);

  await carryTo(page, 'Sill', 600, 550);
  await says(page, 'Overlap');
  await page.mouse.up();
  await rows(page).first().getByText('Cannot be sawn').waitFor();
  expect(await readFigures(page)).toMatchObject({ Result: 'Cannot be sawn' });
  expect(await violationsInBothThemes(page)).toEqual([]);
  expect([await button(page, 'Print').isDisabled(), await button(page, 'Release').isDisabled()]).toEqual([true, true]);
  await page.getByText('All saved').waitFor();
  await expect(app.call('plans.release', { id: 1 })).rejects.toThrow();

  await button(page, 'All plans').click();
  await button(page, /Cannot be sawn.*Edited by hand/).click();
  await button(page, /^Undo/).click();
  await button(page, 'Release').click();
  await page.getByText('0 of 2 slabs cut').waitFor();
  expect([await button(page, /^Undo/).count(), await tray(page).count()]).toEqual([0, 0]);
});

test('a piece goes to another slab by its thumbnail, to the tray and back', async ({ app }) => {
  const page = await twoSlabs(app);
  await carryOnto(page, 'Top', rows(page).nth(1));
  await says(page, 'No room for it on layout 2');
  await page.mouse.up();

  await carryOnto(page, 'Sill', rows(page).nth(1));
  await page.getByRole('heading', { name: 'Layout 2' }).waitFor();
  await says(page, 'Can be sawn');
  await page.mouse.up();
  await eventually(() => stored(app)).toEqual([
    [1, 'Top 15 15'],
    [...SECOND, expect.stringMatching(/^Sill/)],
  ]);
  expect(await readFigures(page)).toMatchObject({ Stations: '2 of 2', Result: 'Best possible' });

  await carryOnto(page, 'Sill', tray(page));
  await page.mouse.up();
  expect(await readFigures(page)).toMatchObject({ Result: 'Incomplete' });
  const [stock] = await drawn(page, 'stock');
  await page.mouse.move(...centreOf((await tray(page).getByRole('button').boundingBox())!));
  await page.mouse.down();
  await page.mouse.move(stock.x + (stock.width * 420) / 2900, stock.y + (stock.height * 1575) / 1800, { steps: 5 });
  await page.mouse.up();
  await eventually(() => stored(app)).toEqual([
    [1, 'Top 15 15'],
    [...SECOND, 'Sill 15 1420'],
  ]);
  expect(await readFigures(page)).toMatchObject({ Result: 'Best possible' });
});

test('the keys alone move, turn, change slab, set aside and fetch back', async ({ app }) => {
  const page = await twoSlabs(app, 1);
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await page.getByRole('application').focus();
  await press('End', 'Enter', 'ArrowUp');
  await says(page, 'Overlap');
  await press('ArrowDown', 'Space', 'Shift+ArrowRight', 'Alt+ArrowRight', 'Enter');
  await eventually(() => stored(app)).toEqual([[1, 'Top 15 15', 'Sill 26 720 turned'], SECOND]);

  await press('Enter', 'PageDown');
  await says(page, 'Too many stacks open for 1 station');
  await press('Escape', 'Delete');
  await tray(page).getByRole('button', { name: /Sill/ }).press('Enter');
  await eventually(() => stored(app)).toEqual([[1, 'Top 15 15', expect.stringMatching(/^Sill (?!26)/)], SECOND]);
  await press('Control+z', 'Control+z', 'Control+z');
  await eventually(() => stored(app)).toEqual([FIRST, SECOND]);

  await press('PageDown', 'Home', 'Space');
  await says(page, 'turned against the vein');
});

test('slabs are added and dropped, and the best order is found anew with the same colours', async ({ app }) => {
  const page = await twoSlabs(app, 1);
  const colourOf = async (label: string) => (await pieceNamed(page, label)).fill;
  const hotel = await colourOf('Top');
  await button(page, 'Drop this slab').click();
  expect(await texts(tray(page).locator('strong'))).toEqual(['Top', 'Sill']);
  expect(await colourOf('Island')).not.toBe(hotel);
  await button(page, /^Undo/).click();

  await button(page, 'Add a slab').click();
  await entries(page, 'Free stock').getByRole('button').click();
  await says(page, 'This slab is empty');
  await rows(page).first().click();
  await carryOnto(page, 'Sill', rows(page).nth(2));
  await says(page, 'Too many stacks');
  await page.mouse.up();
  expect(await readFigures(page)).toMatchObject({ 'Stock used': '3 slabs', Result: 'Over the limit' });

  await button(page, 'Restore best order').click();
  await eventually(() => readFigures(page)).toMatchObject({
    Stations: '1 of 1',
    Result: expect.stringMatching(/^Within/),
  });
  await stayBars(page).filter({ hasText: 'Hotel' }).click();
  expect(await colourOf('')).toBe(hotel);
});

test('the rest is planned again around a pin, and the edited draft stays', async ({ app }) => {
  const page = await twoSlabs(app);
  await carryTo(page, 'Sill', 2030, 25);
  await page.mouse.up();
  await button(page, 'Pin this layout').click();
  await button(page, 'Plan the rest again').click();
  await page.getByText('Plan #1 stays under All plans, with your edits.').waitFor();
  await page.getByText(/^Plan #2 · /).waitFor();
  for (const id of [1, 2]) expect(await stored(app, id)).toContainEqual([1, 'Top 15 15', 'Sill 2020 15']);
  expect(await rows(page).getByRole('img', { name: 'Pinned' }).count()).toBe(1);
});

test('on rolls that repeat, a drag splits one off, or by choice changes all', async ({ app }) => {
  await seed(app, { kind: 'roll', stock: [3000], orders: { Bakery: [['Skirting', 3, 2000]] } });
  const { page } = app;
  await planAll(page);
  await carryTo(page, 'Skirting', 990, 0, 3000);
  await page.mouse.up();
  await eventually(() => stored(app)).toEqual([
    [2, 'Skirting 15 0'],
    [1, 'Skirting 985 0'],
  ]);
  await button(page, /^Undo/).click();
  await page.getByLabel('Change all').check();
  await carryTo(page, 'Skirting', 990, 0, 3000);
  await page.mouse.up();
  await eventually(() => stored(app)).toEqual([[3, 'Skirting 985 0']]);

  await button(page, 'Drop this roll').click();
  await page.getByText('Every piece is in the tray').waitFor();
  expect(await violationsInBothThemes(page)).toEqual([]);
  await button(page, 'Add a roll').click();
  await entries(page, 'Free stock').getByRole('button').click();
  await tray(page).getByRole('button', { name: 'Skirting × 3' }).click();
  await eventually(() => stored(app)).toEqual([[1, 'Skirting 15 0']]);
});

test('a photo lies to scale under the layout and shows through its pieces, until it is hidden', async ({ app }) => {
  const page = await twoSlabs(app);
  const top = await pieceNamed(page, 'Top');
  const colours = () =>
    Promise.all([0.1, 0.2, 0.3, 0.8].map((share) => pixelAt(page, top.x + share * top.width, top.y + 20)));
  await givePhoto(app, (await app.call('materials.list', null))[0].stock[0].id);
  await eventually(async () => new Set(await colours()).size).toBeGreaterThan(1);
  const [[photo], [{ x, y, width, height }]] = [await drawn(page, 'photo'), await drawn(page, 'stock')];
  expect(photo).toMatchObject({ x, y, width, height });
  await button(page, 'Show the photo').click();
  await eventually(colours).toEqual(Array(4).fill(top.fill));
});
