import { expect, test } from 'vitest';
import { parseJob } from '../../src-main/domain/job/job-file.ts';
import { fromMm } from '../../src-main/domain/measures/length.ts';
import { brokenCornersOf } from '../../src-main/domain/records/broken-corners.ts';
import { changeBetween } from '../../src-renderer/stock/material-edits.ts';
import { outline } from '../support/yard.ts';
import { line, sized, stockRow } from './fixtures.ts';
import { SawShop } from './saw-shop.ts';

/** 2030 × 1800, less 415 × 315 at the bottom right. */
const BROKEN = outline([0, 0], [2030, 0], [2030, 1485], [1615, 1800], [0, 1800]);

const change = (shop: SawShop, row: object, head: object = {}) =>
  shop.ask('materials.change', { id: 1, head, rows: [{ id: 'S', ...row }] });
const carrara = async (shop: SawShop) => (await shop.ask('materials.list', null))[0];
const stockIn = async (shop: SawShop, id: number) => parseJob((await shop.ask('plans.get', { id })).job).stock;

test('the job takes each trim from the row, the material or the shop, and the material’s smallest remnant', async () => {
  const shop = await SawShop.open();
  const [trims, order] = [{ top: fromMm(40), left: 0 }, await shop.order({}, 2)];
  await shop.ask('materials.change', { id: 1, rows: [stockRow({ ...sized(700, 300), remnant: true, trims })] });
  await change(shop, { outline: BROKEN });
  const [slab, remnant] = await stockIn(shop, await shop.draft(order));
  expect([slab.trim, slab.trims, slab.outline, slab.minRemnant]).toEqual([fromMm(15), undefined, BROKEN, undefined]);
  expect([remnant.trim, remnant.trims]).toEqual([0, trims]);

  await change(shop, { trims }, { trim: fromMm(10), remnantLength: fromMm(900), remnantWidth: fromMm(700) });
  expect(await stockIn(shop, await shop.draft(order))).toMatchObject([
    { trim: fromMm(10), trims, minRemnant: sized(900, 700) },
    { trim: 0, trims, minRemnant: sized(900, 700) },
  ]);
});

test('a roll has two ends and no outline, whatever its row kept from being a slab', async () => {
  const shop = await SawShop.open();
  await change(shop, { outline: BROKEN, trims: { top: 5, right: fromMm(25) } }, { kind: 'roll', remnantLength: 800 });
  const { id } = await shop.addOrder([line({ ...sized(500), materialId: 1 })]);
  const [roll] = await stockIn(shop, (await shop.plan({ orderIds: [id], kind: 'roll' })).saved!.id);
  expect([roll.outline, roll.trims, roll.minRemnant?.length]).toEqual([undefined, { right: fromMm(25) }, 800]);
});

test.each([
  ['an outline', { outline: BROKEN }, {}],
  ['a side’s trim', { trims: { bottom: 0 } }, {}],
  ['its material’s trim', {}, { trim: fromMm(5) }],
  ['its material’s smallest remnant', {}, { remnantLength: fromMm(900), remnantWidth: fromMm(700) }],
])('a draft is out of date while its slab has been given %s', async (_, row, head) => {
  const shop = await SawShop.open();
  const id = await shop.draft(await shop.order({}, 2));
  await change(shop, row, head);
  expect((await shop.refusal('plans.release', { id })).params).toMatchObject({ changes: [{ what: 'stock' }] });
  await change(shop, { outline: null, trims: {} }, { trim: fromMm(15), remnantLength: '', remnantWidth: '' });
  await shop.ask('plans.release', { id });
});

test('a reserved slab keeps its outline and trims, and is not undone onto others', async () => {
  const shop = await SawShop.open();
  const planId = await shop.release(await shop.order({}, 2));
  const edits = [{ outline: BROKEN }, { trims: { top: 0 } }];
  for (const edit of edits) {
    expect((await shop.refusal('materials.change', { id: 1, rows: [{ id: 'S', ...edit }] })).code).toBe('on-the-floor');
  }
  await change(shop, { outline: null, trims: null, location: 'Saw' }, { trim: fromMm(30) });

  const ids = await shop.cut(planId);
  for (const edit of edits) {
    await change(shop, { outline: null, ...edit });
    expect((await shop.refusal('floor.takeBack', { ids })).code).toBe('plan-outdated');
  }
  await change(shop, { trims: null });
  await shop.ask('floor.takeBack', { ids });
});

test('a remnant inherits the broken corner, and is planned with it', async () => {
  const shop = await SawShop.open();
  await change(shop, { outline: BROKEN, quantity: 1 });
  await shop.cut(await shop.release(await shop.order({}, 2)));
  const [remnant, ...others] = (await carrara(shop)).stock;
  const size = { length: Number(remnant.length), width: Number(remnant.width) };
  expect([size, others, remnant.trims]).toEqual([sized(2000, 560), [], undefined]);
  // The trim has taken 15 off both sides of the corner, and with it some of the slope.
  const { length, width } = brokenCornersOf(remnant.outline!, size)!.bottomRight!;
  expect(length / fromMm(1)).toBeCloseTo(400 - (15 * 415) / 315, 2);
  expect(width / fromMm(1)).toBeCloseTo(300 - (15 * 315) / 415, 2);

  const { id } = await shop.addOrder([line({ ...sized(1000, 500), materialId: 1 })]);
  expect((await stockIn(shop, await shop.draft(id)))[0].outline).toEqual(remnant.outline);
});

test('an outline that crosses itself or holds nothing is refused by name, and nothing is stored', async () => {
  const shop = await SawShop.open();
  const refusal = async (points: object) =>
    (await shop.refusal('materials.change', { id: 1, head: { name: 'X' }, rows: [{ id: 'S', outline: points }] }))
      .message;
  expect(await refusal(outline([0, 0], [900, 900], [900, 0], [0, 900]))).toContain(
    'rows[0].outline: the outline of "S" crosses itself: its sides from points 0 and 2 meet',
  );
  expect(await refusal(outline([0, 0], [5, 5], [9, 9]))).toContain('the outline of "S" holds no stone');
  expect(await refusal(outline([0, 0], [5, 5]))).toContain('rows[0].outline');
  const { name, stock } = await carrara(shop);
  expect([name, stock[0].outline]).toEqual(['Carrara', undefined]);
});

test('a slab made smaller than its outline is saved, and stops planning by name, as half a smallest remnant does', async () => {
  const shop = await SawShop.open();
  const start = { orderIds: [await shop.order({}, 1)], kind: 'slab' };
  await change(shop, { outline: BROKEN });
  await change(shop, { width: fromMm(1700) });
  expect((await shop.refusal('planning.start', start)).message).toMatch(
    /Stock of Carrara, row 1: the outline reaches past/,
  );
  await change(shop, { width: fromMm(1800) }, { remnantLength: fromMm(500) });
  expect(await shop.refusal('planning.start', start)).toMatchObject({
    code: 'bad-material',
    params: { column: 'remnantWidth', cause: 'missing' },
  });
});

test('a window that has not seen an outline can neither replace it nor delete its row', async () => {
  const shop = await SawShop.open();
  const seen = await carrara(shop);
  await change(shop, { outline: BROKEN });
  for (const stock of [[{ ...seen.stock[0], outline: BROKEN.slice(1) }], []]) {
    const sent = JSON.parse(JSON.stringify(changeBetween(seen, { ...seen, stock })));
    expect((await shop.refusal('materials.change', sent)).params).toMatchObject({
      clashes: [{ rowId: 'S', field: 'outline', stored: BROKEN }],
    });
  }
});
