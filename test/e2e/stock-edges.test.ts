import { expect } from 'vitest';
import { fromMm } from '../../src-main/domain/measures/length.ts';
import { outline, slab } from '../support/yard.ts';
import { violations } from './support/accessibility.ts';
import { eventually, test } from './support/fixture.ts';
import { restock, storedStock } from './support/records.ts';
import { button, cell, goTo, typeKeys } from './support/screens.ts';
import { seed } from './support/seed.ts';
import { choose, misfits } from './support/tour.ts';

test('a slab gets a broken corner, trims and a clicked outline, and keeps them through a change of size', async ({
  app,
}) => {
  await seed(app, { stock: [2900, 1800], orders: {} });
  await restock(app, [slab('A', 3000, 1500), slab('B', 3000, 1500)]);
  const { page } = app;
  const dialog = page.getByRole('dialog');
  const open = (row: number) => button(page, new RegExp(`^Defects, row ${row}:`)).click();
  const look = async () => expect([...(await violations(page)), ...(await misfits(page))]).toEqual([]);
  await goTo(page, 'Stock');
  await cell(page, 'Code', 3).waitFor();
  await button(page, 'Trim and remnants…').click();
  await typeKeys(page, '20\t500\t250');

  await open(1);
  await choose(page, 'Broken corners');
  await dialog.getByRole('group', { name: 'Bottom right' }).getByLabel('Along the length').fill('300');
  await choose(page, 'Trim');
  await dialog.getByLabel('Top trim').focus();
  await typeKeys(page, '0\t45');
  await dialog.getByText('After trim: 2935 × 1480 mm.').waitFor();
  await look();
  await button(page, 'Save').click();
  await dialog.getByText('Along the width is missing.').waitFor();
  await look();
  await typeKeys(page, '200');
  await button(page, 'Save').click();
  await page.getByText('Outline · Own trim').waitFor();

  await cell(page, 'Length', 1).fill('2900');
  await cell(page, 'Lot', 1).focus();
  await page.getByText('The outline reaches past the slab’s size.').first().waitFor();
  await open(1);
  await button(page, 'Fit it to this size').click();
  await button(page, 'Save').click();

  await open(2);
  await choose(page, 'Outline');
  const stone = (await dialog.locator('.stone').boundingBox())!;
  const at = (x: number, y: number) =>
    [stone.x + (x / 3000) * stone.width, stone.y + (y / 1500) * stone.height] as const;
  for (const [x, y] of [
    [-50, -50],
    [3050, -50],
    [500, 1550],
    [3050, 1550],
  ])
    await page.mouse.click(...at(x, y));
  await button(page, 'Save').click();
  await dialog.getByText('The outline of B crosses itself: the sides from points 2 and 4 meet.').waitFor();
  await look();
  await page.mouse.click(...at(500, 1500));
  await button(page, 'Remove point').click();
  await page.mouse.dblclick(...at(1500, 750));
  await page.mouse.move(...at(1500, 750));
  await page.mouse.down();
  await page.mouse.move(...at(-100, 1600));
  await page.mouse.up();
  await cell(page, 'From left', 2).fill('2600');
  await app.call('materials.change', { id: 1, rows: [{ id: 'B', outline: outline([0, 0], [900, 0], [0, 900]) }] });
  await dialog.getByText('Another window has changed this outline.').waitFor();
  await button(page, 'Save').click();

  await eventually(() => storedStock(app)).toMatchObject([
    {
      outline: outline([0, 0], [2900, 0], [2900, 1300], [2600, 1500], [0, 1500]),
      trims: { top: 0, right: fromMm(45) },
    },
    { outline: outline([0, 0], [2600, 0], [3000, 1500], [0, 1500]) },
  ]);
  expect(await app.call('materials.list', null)).toMatchObject([
    { trim: fromMm(20), remnantLength: fromMm(500), remnantWidth: fromMm(250) },
  ]);
});
