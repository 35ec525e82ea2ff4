import type { Locator, Page } from 'playwright-core';
import type { Quad } from '../../../src-main/domain/measures/homography.ts';
import { PROBES, slabPhoto } from '../../support/slab-photo.ts';
import type { App } from './app.ts';
import { button } from './screens.ts';

const CORNERS = ['Top-left', 'Top-right', 'Bottom-right', 'Bottom-left'];
/** Of a channel, for JPEG's loss. Neighbouring squares differ by 150. */
const SLACK = 20;

export const photoButton = (page: Page, row: number) => button(page, new RegExp(`^Photo, row ${row}:`));
export const mark = (page: Page, index: number) => button(page, `${CORNERS[index]} corner`);
export const result = (page: Page) => page.getByRole('img', { name: 'As the plan shows it' });

export async function centre(locator: Locator): Promise<[number, number]> {
  const { x, y, width, height } = (await locator.boundingBox())!;
  return [x + width / 2, y + height / 2];
}

/** Drags each mark to a place that is given as fractions of the photo. */
export async function dragMarks(page: Page, corners: { x: number; y: number }[]): Promise<void> {
  await mark(page, 0).waitFor();
  const photo = (await page.getByRole('group').locator('[data-shape=photo]').boundingBox())!;
  for (const [index, { x, y }] of corners.entries()) {
    await page.mouse.move(...(await centre(mark(page, index))));
    await page.mouse.down();
    await page.mouse.move(photo.x + x * photo.width, photo.y + y * photo.height, { steps: 3 });
    await page.locator('[data-shape=magnifier]').waitFor();
    await page.mouse.up();
  }
}

export const coloursAt = (canvas: Locator, points: { u: number; v: number }[]): Promise<number[][]> =>
  canvas.evaluate(
    (own: HTMLCanvasElement, places) =>
      places.map(({ u, v }) => [...own.getContext('2d')!.getImageData(u * own.width, v * own.height, 1, 1).data]),
    points,
  );

/** The known points that have the wrong colour, on a canvas that covers the stone. */
export async function misplaced(canvas: Locator, probes = PROBES): Promise<typeof PROBES> {
  const seen = await coloursAt(canvas, probes);
  return probes.filter(({ colour }, index) => colour.some((own, at) => Math.abs(own - seen[index][at]) > SLACK));
}

/** Gives a row of the first material the chequered photo, behind the screen. */
export async function givePhoto(app: App, rowId: string): Promise<void> {
  const { canvas, corners } = slabPhoto();
  const [{ id: materialId }] = await app.call('materials.list', null);
  await app.call('photos.put', {
    ...{ materialId, rowId, photo: { jpeg: canvas.toBuffer('image/jpeg').toString('base64') } },
    corners: corners.map(({ x, y }) => ({ x: x * canvas.width, y: y * canvas.height })) as Quad,
  });
}
