import { describe, expect, it } from 'vitest';
import { parseJob } from '../../src-main/domain/job/job-file.ts';
import { parsePlan } from '../../src-main/domain/plan/plan-file.ts';
import { shortfalls } from '../../src-main/domain/plan/purchases.ts';
import { area } from '../../src-main/domain/measures/geometry.ts';
import { solve } from '../../src-main/shop/solver/solve.ts';
import { searching } from '../support/first-fit.ts';
import { line, sized, stockRow } from './fixtures.ts';
import { TestShop } from './test-shop.ts';

/** Two slabs, each of which gives two tops. An order is `[due, ...lines]`, a line `[quantity, length, width, material]`. */
async function shortShop(orders, { settings = {}, solver = searching({ work: 0.02 }) } = {}) {
  const shop = new TestShop(solver);
  const marble = await shop.addMaterial('Marble', [stockRow({ ...sized(2500, 1400), quantity: 2 })]);
  const granite = await shop.addMaterial('Granite', [stockRow({ ...sized(2500, 1400), quantity: 50 })]);
  await shop.ask('settings.save', settings);
  const orderIds = [];
  for (const [due, ...lines] of orders) {
    const own = lines.map(([quantity, length = 2400, width = 650, material]) =>
      line({ quantity, ...sized(length, width), materialId: (material === 'Granite' ? granite : marble).id }),
    );
    orderIds.push((await shop.addOrder(own, { due })).id);
  }
  const { saved } = await shop.plan({ orderIds, kind: 'slab' });
  /** By order, how many of its pieces a plan leaves out. */
  const leftOut = ({ job, plan, sources }) =>
    orderIds.map((id) =>
      plan.unplaced
        .filter(({ piece }) => sources.pieces[job.pieces.findIndex((own) => own.id === piece)].orderId === id)
        .reduce((total, { quantity }) => total + quantity, 0),
    );
  return { shop, saved, leftOut };
}

// The later order has the larger pieces, so the most stone is placed by favouring it.
const [late, early] = [
  ['2030-03-01', [3, 2450, 680]],
  ['2030-02-01', [3]],
];

describe('with too little stock', () => {
  it('the earliest order is finished, and the other waits whole and says why', async () => {
    const { saved, leftOut } = await shortShop([late, early]);
    expect(leftOut(saved)).toEqual([3, 0]);
    expect(saved.plan.unplaced).toMatchObject([
      { reason: expect.stringContaining('The order waits'), cause: { waits: true } },
    ]);
    const [missing] = shortfalls(parseJob(saved.job), parsePlan(saved.plan));
    expect(missing).toEqual({ material: 'Marble', pieces: 3, size: 3 * area(sized(2450, 680)) });
  });

  it('the setting "Most stone" places the greatest area instead', async () => {
    const { saved, leftOut } = await shortShop([late, early], { settings: { whenShort: 'area' } });
    expect(leftOut(saved)).toEqual([0, 2]);
  });

  it('a later order that still fits is cut, and one with no date comes last', async () => {
    const { saved, leftOut } = await shortShop([[null, [1]], late, early, ['2030-04-01', [1]]]);
    expect(leftOut(saved)).toEqual([1, 3, 0, 0]);
  });

  it('an order whose shapes the stock cannot give holds up none of the others', async () => {
    const { saved, leftOut } = await shortShop([['2030-01-01', [3, 1450, 1300]], early]);
    expect(leftOut(saved)).toEqual([3, 0]);
  });

  it('an order waits with all its materials, and one of another material goes ahead', async () => {
    const granite = [2, 2400, 650, 'Granite'];
    const { saved, leftOut } = await shortShop([[...late, granite], early, [null, granite]]);
    expect(leftOut(saved)).toEqual([5, 0, 0]);
    expect(shortfalls(parseJob(saved.job), parsePlan(saved.plan)).map(({ material }) => material)).toEqual(['Marble']);
  });

  it('a piece that fits no slab keeps its own reason, and does not hold up its order', async () => {
    const { saved, leftOut } = await shortShop([late, [...early, [1, 4000, 600]]]);
    expect(leftOut(saved)).toEqual([3, 1]);
    expect(saved.plan.unplaced.map(({ cause }) => cause.code)).toEqual(['no-room', 'too-long']);
  });

  it('as much as possible is placed when no order can be finished', async () => {
    const { saved, leftOut } = await shortShop([
      ['2030-02-01', [5]],
      [null, [6, 2000, 600]],
    ]);
    expect(leftOut(saved)).toEqual([1, 6]);
    expect(saved.plan.unplaced.some(({ cause }) => cause.waits)).toBe(false);
  });

  it('planning again around pins leaves the waiting order out too', async () => {
    const { shop, saved, leftOut } = await shortShop([late, early]);
    const ended = shop.nextEnd();
    await shop.ask('planning.replan', { id: saved.id });
    expect(leftOut((await ended).saved)).toEqual([3, 0]);
  });

  it('the real solver comes to the same', async () => {
    const { saved, leftOut } = await shortShop([late, early], { solver: solve, settings: { seconds: 2 } });
    expect(leftOut(saved)).toEqual([3, 0]);
  });
});
