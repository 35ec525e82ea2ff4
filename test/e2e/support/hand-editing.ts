import type { Page } from 'playwright-core';
import { fromMm } from '../../../src-main/domain/measures/length.ts';
import type { App } from './app.ts';
import { captionOf, centreOf, drawn, type Drawn } from './canvas.ts';
import { eventually } from './fixture.ts';
import { entries } from './screens.ts';

export const rows = (page: Page) => entries(page, 'Layouts in cutting order').getByRole('button');
export const tray = (page: Page) => page.getByRole('region', { name: 'Tray' });
export const verdict = (page: Page) => page.getByRole('group', { name: 'Can it be sawn?' });

const painted = (page: Page) =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));

export async function pieceNamed(page: Page, label: string): Promise<Drawn> {
  const find = async () => (await drawn(page, 'piece')).find((piece) => captionOf(piece).includes(label));
  await eventually(find).toBeDefined();
  await painted(page);
  return (await find())!;
}

/** Presses on a piece and moves its corner to a spot of the stock on show, in millimetres, without letting go. */
export async function carryTo(page: Page, label: string, x: number, y: number, stockLength = 2900): Promise<void> {
  const [piece, [stock]] = [await pieceNamed(page, label), await drawn(page, 'stock')];
  const scale = stock.width / stockLength;
  await page.mouse.move(...centreOf(piece));
  await page.mouse.down();
  await page.mouse.move(stock.x + x * scale + piece.width / 2, stock.y + y * scale + piece.height / 2, { steps: 5 });
}

export async function carryOnto(page: Page, label: string, target: ReturnType<typeof tray>): Promise<void> {
  await page.mouse.move(...centreOf(await pieceNamed(page, label)));
  await page.mouse.down();
  await page.mouse.move(...centreOf((await target.boundingBox())!), { steps: 5 });
}

/** The stored layouts, each as its repeat and its pieces: "Top 15 15", and " turned" if it is. */
export async function stored(app: App, id = 1): Promise<(string | number)[][]> {
  const { job, plan } = await app.call('plans.get', { id });
  const labelOf = (piece: string) => job.pieces.find((own) => own.id === piece)!.label;
  return plan.layouts.map(({ repeat, placements }) => [
    repeat,
    ...placements.map(({ piece, x, y = 0, rotated }) => `${labelOf(piece)} ${x} ${y}${rotated ? ' turned' : ''}`),
  ]);
}

/** Gives draft 1 these layouts of its first stock behind the screen, so that a test does not depend on the search. */
export async function arrange(app: App, layouts: [label: string, x: number, y: number][][]): Promise<void> {
  const { job } = await app.call('plans.get', { id: 1 });
  const idOf = (label: string) => job.pieces.find((piece) => piece.label === label)!.id;
  await app.call('editing.save', {
    ...{ id: 1, order: null, edited: false, sequenced: true, opened: null, stamp: { editor: 'test', step: 1 } },
    layouts: layouts.map((pieces) => ({
      stock: job.stock[0].id,
      repeat: 1,
      placements: pieces.map(([label, x, y]) => ({ piece: idOf(label), x: fromMm(x), y: fromMm(y), rotated: false })),
    })),
  });
}
