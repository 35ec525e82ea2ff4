import type { Page } from 'playwright-core';
import { fromMm } from '../../../src-main/domain/measures/length.ts';
import { IN_ONE_PIECE, PLAIN_TOP, type Top } from '../../../src-main/domain/tops/top.ts';
import { materialEdit, orderEdit } from '../../shop/fixtures.ts';
import type { App } from './app.ts';
import { draftFor } from './plans.ts';
import { seed } from './seed.ts';

const point = ([x, y]: number[]) => ({ x: fromMm(x), y: fromMm(y) });
const hole = (name: string, kind: 'sink' | 'tap', ...sizes: number[]) => {
  const [length, width, radius, centre, setback] = sizes.map(fromMm);
  return { name, kind, leg: 'main' as const, length, width, radius, centre, setback };
};

const TOP: Top = {
  ...PLAIN_TOP,
  left: { length: fromMm(1400), depth: fromMm(600) },
  sides: {
    front: { finish: { kind: 'mitred' } },
    leftFront: { finish: { kind: 'mitred' } },
    leftEnd: { finish: { kind: 'polished' } },
  },
  cutouts: [hole('Sink', 'sink', 700, 400, 60, 1100, 80), hole('Tap', 'tap', 36, 36, 18, 1100, 520)],
  way: IN_ONE_PIECE,
};

/**
 * Draft 1, of one slab with a broken corner: an L with a defect in its sink, a shelf beside it, and under it three
 * strips of skirting. The plate in the L's notch starts at 620, 635.
 */
export async function nestedPlan(app: App): Promise<void> {
  await seed(app, {
    stock: [3000, 1900],
    orders: {
      Silva: [
        ['Kitchen', 1, 2000, 600],
        ['Shelf', 1, 600, 300],
        ['Skirting', 1, 1000, 70],
      ],
    },
    settings: { seconds: 1, kerf: fromMm(5), trim: fromMm(15), edgeAllowance: 0, mitreAllowance: 0 },
  });
  const [material] = await app.call('materials.list', null);
  const marks = {
    defects: [{ ...point([1250, 300]), length: fromMm(120), width: fromMm(90) }],
    outline: [
      [0, 0],
      [3000, 0],
      [3000, 1500],
      [2600, 1900],
      [0, 1900],
    ].map(point),
    trims: { top: fromMm(30), right: 0 },
  };
  await app.call('materials.change', materialEdit({ ...material, stock: [{ ...material.stock[0], ...marks }] }));
  const order = await app.call('orders.get', { id: 1 });
  const [top, shelf, skirting] = order.lines;
  const amount = { by: 'length', total: fromMm(5400), least: fromMm(600), extra: 0 } as const;
  await app.call(
    'orders.change',
    orderEdit({ ...order, lines: [{ ...top, top: TOP }, shelf, { ...skirting, amount }] }),
  );
  await draftFor(app, [1]);

  const { job } = await app.call('plans.get', { id: 1 });
  const placed = (label: string, at: number[], length?: number) => ({
    piece: job.pieces.find((piece) => piece.label?.includes(label))!.id,
    ...{ ...point(at), rotated: false, length: length && fromMm(length) },
  });
  const strips = [1435, 1510, 1585].flatMap((y) => [
    placed('Skirting', [15, y], 1000),
    placed('Skirting', [1020, y], 800),
  ]);
  const placements = [placed('Kitchen', [15, 30]), placed('Shelf', [2020, 30]), ...strips];
  await app.call('editing.save', {
    ...{ id: 1, order: null, edited: false, sequenced: true, opened: null, stamp: { editor: 'test', step: 1 } },
    layouts: [{ stock: job.stock[0].id, repeat: 1, placements }],
  });
}

/** In a new window, which knows only what is stored. */
export async function reopenDraft(app: App, screen = 'Plan'): Promise<Page> {
  await app.page.close();
  await app.openWindow();
  await app.page.getByRole('navigation').getByRole('button', { name: screen }).click();
  await app.page
    .getByRole('main')
    .getByRole('button', { name: /(#|nº )1/ })
    .click();
  await app.page.getByRole('application').waitFor();
  return app.page;
}
