import { createCanvas, loadImage } from '@napi-rs/canvas';
import { expect } from 'vitest';
import { toMm } from '../../src-main/domain/measures/length.ts';
import { PHOTO_SIDE } from '../../src-main/domain/records/photo.ts';
import { PROBES, sidewaysJpeg, slabPhoto } from '../support/slab-photo.ts';
import { slab } from '../support/yard.ts';
import type { App } from './support/app.ts';
import { eventually, test } from './support/fixture.ts';
import { openFirstPlan, releaseAll } from './support/floor.ts';
import { centre, dragMarks, givePhoto, mark, misplaced, photoButton, result } from './support/photos.ts';
import { cutSlabs } from './support/plans.ts';
import { restock, storedStock } from './support/records.ts';
import { button, cell, focusedName, goTo } from './support/screens.ts';
import { seed } from './support/seed.ts';
import { chooseFile, dropFile } from './support/transfers.ts';

const { canvas, corners } = slabPhoto();
const stored = (app: App) => app.call('photos.ofMaterial', { id: 1 });
const onStone = (app: App) => app.page.locator('svg [data-shape=photo]');

async function openYard(app: App, rows = [slab('S-1', 2900, 1800)]) {
  await seed(app, { stock: [2900, 1800], orders: { Bakery: [['Counter', 1, 2000, 600]] } });
  await restock(app, rows);
  await goTo(app.page, 'Stock');
  await photoButton(app.page, rows.length).waitFor();
  return app.page;
}

test('a phone’s photo is turned upright, scaled down, marked by mouse, and shown true under the defects', async ({
  app,
}) => {
  const page = await openYard(app);
  await photoButton(page, 1).click();
  await chooseFile(page, 'IMG_1.jpg', sidewaysJpeg(slabPhoto(4000, 3000).canvas), 'Choose a photo…');
  expect((await misplaced(result(page))).length).toBeGreaterThan(PROBES.length / 2);
  await dragMarks(page, corners);
  expect(await misplaced(result(page))).toEqual([]);
  await button(page, 'Save photo').click();
  await button(page, 'Photo, row 1: Open').waitFor();

  const { jpeg } = await app.call('photos.get', { id: (await stored(app))[0].photoId });
  const { width, height } = await loadImage(Buffer.from(jpeg, 'base64'));
  expect([width, height]).toEqual([PHOTO_SIDE, PHOTO_SIDE * 0.75]);

  await app.restart();
  await goTo(app.page, 'Stock');
  await button(app.page, /^Defects, row 1:/).click();
  expect(await misplaced(onStone(app))).toEqual([]);
  const [photo, stone] = await app.page
    .locator('svg [data-shape=photo], svg .stone')
    .evaluateAll((both) => both.map((own) => Object.values(own.getBoundingClientRect().toJSON())));
  expect(photo).toEqual(stone.map((place) => expect.closeTo(Number(place), 0)));
});

test('marks move by keyboard, turn by quarters, and are refused when crossed', async ({ app }) => {
  const page = await openYard(app);
  await givePhoto(app, 'S-1');
  const [before] = await stored(app);
  await photoButton(page, 1).press('Enter');
  await eventually(() => focusedName(page)).toBe('Top-left corner');
  for (const key of ['Tab', 'Shift+ArrowLeft', 'ArrowDown', 'ArrowDown']) await page.keyboard.press(key);
  await page.locator('[data-shape=magnifier]').waitFor();
  await button(page, 'Turn right').click();
  await page.getByText('suits the slab only when turned').waitFor();
  await button(page, 'Turn right').click();
  const halfTurned = PROBES.map(({ u, v, colour }) => ({ u: 1 - u, v: 1 - v, colour }));
  expect(
    await misplaced(
      result(page),
      halfTurned.filter(({ u }) => u > 0.7),
    ),
  ).toEqual([]);
  await button(page, 'Save photo').press('Enter');
  const [first, second, third, fourth] = before.corners;
  const moved = { x: Math.round(second.x) - 20, y: Math.round(second.y) + 2 };
  await eventually(() => stored(app)).toEqual([{ ...before, corners: [third, fourth, first, moved] }]);

  await photoButton(page, 1).click();
  await dragMarks(page, [{ x: 0.02, y: 0.5 }]);
  await page.getByText('The outline crosses itself').waitFor();
  expect(await button(page, 'Save photo').isDisabled()).toBe(true);
  await page.keyboard.press('Escape');
  expect((await stored(app))[0].corners[0]).toEqual(third);
});

test('a dropped picture goes to its row, a dropped list to the importer, and the rest is refused', async ({ app }) => {
  const page = await openYard(app, [slab('S-1', 2900, 1800), slab('S-2', 2900, 1800, { quantity: 3 })]);
  const png = canvas.toBuffer('image/png');
  const secondRow = await centre(cell(page, 'Length', 2));
  await dropFile(page, 'slab.png', png);
  await page.getByText('Drop a photo on the row of a slab').waitFor();

  await dropFile(page, 'IMG_2.HEIC', Buffer.from('\0\0\0\x18ftypheic\0\0\0\0mif1heic'), secondRow);
  await page
    .getByRole('dialog', { name: /^Photo of S-2/ })
    .getByText('IMG_2.HEIC is a HEIC photo')
    .waitFor();
  for (const [name, bytes, cause] of [
    ['notes.jpg', Buffer.from('no picture at all'), 'is not a JPEG, PNG or WebP'],
    ['cut.png', png.subarray(0, 30), 'cannot be read'],
    ['icon.png', createCanvas(32, 32).toBuffer('image/png'), 'is under 100 pixels'],
  ] as const) {
    await dropFile(page, name, bytes);
    await page.getByText(`${name} ${cause}`).waitFor();
  }
  await dropFile(page, 'slab.webp', canvas.toBuffer('image/webp'));
  await page.getByRole('dialog').getByText('stands for all 3 of this row').waitFor();
  await dragMarks(page, corners);
  expect(await misplaced(result(page))).toEqual([]);
  await button(page, 'Save photo').click();
  await button(page, 'Photo, row 2: Open').waitFor();
  expect((await stored(app)).map(({ rowId }) => rowId)).toEqual(['S-2']);

  await dropFile(page, 'yard.csv', 'Code,Length,Width\nS-9,3000,1900\n', secondRow);
  await page.getByRole('dialog', { name: /yard\.csv/ }).waitFor();
});

test('removing and replacing can be undone, and a new size asks for the corners to be checked', async ({ app }) => {
  const page = await openYard(app);
  await givePhoto(app, 'S-1');
  const before = await stored(app);
  await photoButton(page, 1).click();
  await mark(page, 0).waitFor();
  await button(page, 'Remove photo').click();
  await button(page, 'Photo, row 1: Add').waitFor();
  await page.getByRole('button', { name: 'Undo' }).click();
  await eventually(() => stored(app)).toEqual(before);

  await button(page, 'Photo, row 1: Open').click();
  await chooseFile(page, 'other.png', slabPhoto(900, 200).canvas.toBuffer('image/png'), 'Another photo…');
  await page.getByText('far from the slab’s proportions').waitFor();
  await button(page, 'Save photo').click();
  await page.getByText('The photo of S-1 was replaced.').waitFor();
  expect(await stored(app)).not.toEqual(before);
  await page.getByRole('button', { name: 'Undo' }).click();
  await eventually(() => stored(app)).toEqual(before);

  await cell(page, 'Length', 1).fill('2400');
  await eventually(() => photoButton(page, 1).getAttribute('title')).toContain('marked for a size of 2900 × 1800');
});

test('the Floor shows the photo of the release, and a remnant its own part', async ({ app }) => {
  const page = await openYard(app);
  await givePhoto(app, 'S-1');
  const id = await releaseAll(app);
  await app.call('photos.remove', { materialId: 1, rowId: 'S-1' });
  await openFirstPlan(page);
  await page.getByText('Lay it as the photo shows').waitFor();
  expect(await misplaced(onStone(app))).toEqual([]);

  await cutSlabs(app, id);
  const [{ x, y = 0, length, width = 0 }] = (await app.call('plans.get', { id })).plan.layouts[0].remnants!;
  expect(toMm(Number((await storedStock(app))[0].length))).toBe(length);
  const inRemnant = PROBES.map(({ u, v, colour }) => ({
    u: (u * 2900 - x) / length,
    v: (v * 1800 - y) / width,
    colour,
  })).filter(({ u, v }) => Math.min(u, v) > 0 && Math.max(u, v) < 1);
  expect(inRemnant.length).toBeGreaterThan(5);
  await goTo(page, 'Stock');
  await button(page, 'Photo, row 1: Open').waitFor();
  await button(page, /^Defects, row 1:/).click();
  expect(await misplaced(onStone(app), inRemnant)).toEqual([]);
});
