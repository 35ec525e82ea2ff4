import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { PROBES, slabPhoto } from '../support/slab-photo.ts';
import { slab } from '../support/yard.ts';
import { drawn } from './support/canvas.ts';
import { eventually, test } from './support/fixture.ts';
import { dragMarks, misplaced, photoButton } from './support/photos.ts';
import { restock } from './support/records.ts';
import { button, goTo, planAll } from './support/screens.ts';
import { seed } from './support/seed.ts';
import { chooseFile } from './support/transfers.ts';

/** In pixels: clear of a piece's rim and cut numbers, and of the plate behind its label. */
const CLEAR = 16;

/** Reads what was painted at the known points that lie on bare stone within the one piece. */
async function misplacedOnPlan(page: Page) {
  const canvas = page.locator('.konvajs-content canvas').first();
  const [[stock], [piece], frame] = [
    await drawn(page, 'stock'),
    await drawn(page, 'piece'),
    (await canvas.boundingBox())!,
  ];
  const isIn = (box, { x, y }, margin: number) =>
    x > box.x - margin && x < box.x + box.width + margin && y > box.y - margin && y < box.y + box.height + margin;
  const probes = PROBES.map(({ u, v, colour }) => ({
    x: stock.x + u * stock.width,
    y: stock.y + v * stock.height,
    colour,
  }))
    .filter((point) => isIn(piece, point, -CLEAR) && !piece.lines.some((line) => isIn(line, point, CLEAR)))
    .map(({ x, y, colour }) => ({ u: (x - frame.x) / frame.width, v: (y - frame.y) / frame.height, colour }));
  expect(probes.length).toBeGreaterThan(40);
  return misplaced(canvas, probes);
}

test('a marked photo lies to scale under the layout, and a released plan keeps it', async ({ app }) => {
  await seed(app, { stock: [2900, 1800], orders: { Bakery: [['Island', 1, 2800, 1700]] } });
  await restock(app, [slab('S-1', 2900, 1800)]);
  const { canvas, corners } = slabPhoto();
  await goTo(app.page, 'Stock');
  await photoButton(app.page, 1).click();
  await chooseFile(app.page, 'slab.png', canvas.toBuffer('image/png'), 'Choose a photo…');
  await dragMarks(app.page, corners);
  await button(app.page, 'Save photo').click();
  await button(app.page, 'Photo, row 1: Open').waitFor();

  await planAll(app.page);
  await eventually(() => misplacedOnPlan(app.page)).toEqual([]);

  await button(app.page, 'Release').click();
  await app.page.getByText('0 of 1 slab').waitFor();
  await app.call('photos.remove', { materialId: 1, rowId: 'S-1' });
  await goTo(app.page, 'Stock');
  await button(app.page, 'Photo, row 1: Add').waitFor();
  await goTo(app.page, 'Plan');
  await eventually(() => misplacedOnPlan(app.page)).toEqual([]);
});
