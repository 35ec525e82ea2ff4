import { describe, expect, it } from 'vitest';
import { parseJob } from '../../src-main/domain/job/job-file.ts';
import { range } from '../../src-main/domain/lists.ts';
import { parsePlan } from '../../src-main/domain/plan/plan-file.ts';
import { purchases, shortfalls } from '../../src-main/domain/plan/purchases.ts';
import { Random } from '../../src-main/engine/model/random.ts';
import { searching } from '../support/first-fit.ts';
import { line, sized, stockRow } from './fixtures.ts';
import { TestShop } from './test-shop.ts';

async function granite(stock, head = {}) {
  const effort = { work: 0.2 };
  const shop = new TestShop(searching(effort));
  await shop.ask('settings.save', { stations: null });
  const { id } = await shop.addMaterial('Granite', stock);
  await shop.ask('materials.change', { id, head });
  const order = (pieces, rest) =>
    shop.addOrder(
      pieces.map((piece) => line({ ...piece, materialId: id })),
      rest,
    );
  const plan = async (...orders) => (await shop.plan({ orderIds: orders.map((own) => own.id), kind: 'slab' })).saved;
  return { shop, order, plan, effort };
}

const slab = (code, rest) => stockRow({ code, ...sized(2900, 1800), quantity: 1, ...rest });
const used = ({ plan }) => plan.layouts.flatMap(({ stock, repeat }) => Array(repeat).fill(stock)).sort();
const WHOLE = sized(2800, 1700);

it('takes a remnant before a smaller slab, unless the shop values remnants in full', async () => {
  const stock = [slab('small', sized(1500, 1000)), slab('offcut', { ...sized(2000, 1000), remnant: true })];
  const { shop, order, plan } = await granite(stock, { price: 20000 });
  const sill = await order([sized(1200, 400)]);
  expect((await plan(sill)).summary.cost).toBe(200);
  await shop.ask('settings.save', { remnantPercent: 100 });
  expect(used(await plan(sill))).toEqual(['small']);
});

it('adds the allowance for each finished edge, and keeps both sizes', async () => {
  const { order, plan } = await granite([slab('A')]);
  const { job } = await plan(await order([{ ...sized(2000, 600), edges: ['top', 'left', 'right'] }]));
  expect(job.pieces).toMatchObject([{ length: 2004, width: 602, finished: { length: 2000, width: 600 } }]);
});

describe('when stock is short', () => {
  const standard = { standardLength: sized(2900).length, standardWidth: sized(1800).length, price: 100 };

  it('says what to buy, after all that is in the yard however dear', async () => {
    const { shop, order, plan } = await granite([slab('A', { cost: 500000 })], standard);
    expect((await plan(await order([WHOLE]))).job.stock).toHaveLength(1);
    const saved = await plan(await order([{ ...WHOLE, quantity: 3 }]));
    expect(purchases(parseJob(saved.job), parsePlan(saved.plan))).toMatchObject([{ quantity: 2 }]);
    await shop.ask('plans.release', saved);
    await shop.ask('floor.done', { ids: (await shop.ask('floor.slabs', saved)).map(({ id }) => id) });
    expect((await shop.ask('materials.list', null))[0].stock).toEqual([]);
  });

  it('says what is missing if nothing can be bought', async () => {
    const { order, plan } = await granite([slab('A')]);
    const saved = await plan(await order([{ ...WHOLE, quantity: 3 }]));
    expect(shortfalls(parseJob(saved.job), parsePlan(saved.plan))).toMatchObject([{ material: 'Granite', pieces: 2 }]);
  });
});

describe('an order that is kept within one lot', () => {
  const stock = () => [
    slab('A1', { lot: 'A', cost: 100 }),
    slab('B', { lot: 'B', cost: 200, quantity: 3 }),
    slab('C', { lot: 'C', cost: 300, quantity: 3 }),
  ];

  it('takes the cheapest lot that holds it all, and leaves other orders free', async () => {
    const { order, plan } = await granite(stock());
    const two = [{ ...WHOLE, quantity: 2 }];
    expect(used(await plan(await order(two)))).toEqual(['A1', 'B']);
    const kept = await order(two, { oneLot: true });
    expect(used(await plan(kept))).toEqual(['B', 'B']);
    expect(used(await plan(kept, await order(two)))).toEqual(['A1', 'B', 'B', 'B']);
    expect(used(await plan(kept, await order(two, { oneLot: true })))).toEqual(['B', 'B', 'C', 'C']);
  });

  it('is bought in one delivery if no lot holds it, and may then be released', async () => {
    const standard = { standardLength: sized(2900).length, standardWidth: sized(1800).length, price: 100 };
    const { shop, order, plan } = await granite([...stock(), slab('no lot', { cost: 50 })], standard);
    const saved = await plan(await order([{ ...WHOLE, quantity: 4 }, sized(3000, 100)], { oneLot: true }));
    expect(used(saved)).toEqual(Array(4).fill('Granite'));
    expect([saved.job.stock.at(-1).lot, saved.job.pieces[0].lot]).toEqual([' ', ' ']);
    expect(saved.plan.unplaced).toMatchObject([
      { reason: '3000 × 100 is longer than any new Granite slab after trim' },
    ]);
    expect(await shop.ask('plans.changes', saved)).toEqual([]);
  });

  it('has a broken piece cut again from the lot that it was begun on', async () => {
    const { shop, order, plan } = await granite(stock());
    const kept = await order([{ ...WHOLE, quantity: 2 }], { oneLot: true });
    const saved = await plan(kept);
    await shop.ask('plans.release', saved);
    const [{ id }] = await shop.ask('floor.slabs', saved);
    await shop.ask('floor.breakPiece', { id, placement: 0, broken: true });
    expect(used(await plan(kept))).toEqual(['B']);
  });
});

it('never plans a repeated order worse than last time, even with no time to search', async () => {
  const { shop, order, plan, effort } = await granite([slab('A', { quantity: 'unlimited' })]);
  const random = new Random(1);
  const pieces = range(30).map(() => ({ ...sized(500 + random.below(1900), 200 + random.below(600)), quantity: 2 }));
  const first = await order(pieces);
  effort.work = 0;
  const hasty = await plan(first);
  effort.work = 1;
  const careful = await plan(first);
  expect(careful.summary.cost).toBeLessThan(hasty.summary.cost);
  await shop.ask('plans.release', careful);
  effort.work = 0;
  expect((await plan(await shop.ask('orders.duplicate', first))).summary.cost).toBe(careful.summary.cost);
});

it('searches orders by any words, by progress and a page at a time', async () => {
  const { shop, order } = await granite([]);
  for (const customer of ['Pousada São João', 'Harbour 100%', 'Joan’s'])
    await order([{ label: 'Sill', ...WHOLE }], { customer });
  const customers = async (query) => (await shop.ask('orders.search', query)).rows.map(({ customer }) => customer);
  expect(await customers({ text: 'JOA sill' })).toEqual(['Joan’s', 'Pousada São João']);
  expect(await customers({ text: '%' })).toEqual(['Harbour 100%']);
  expect(await customers({ progress: ['done'] })).toEqual([]);
  expect(await shop.ask('orders.search', { offset: 1, limit: 1 })).toMatchObject({ total: 3, rows: [{ id: 2 }] });
  const { notes, oneLot, ...asOlderProgramsSendIt } = {
    ...(await shop.ask('orders.get', { id: 2 })),
    notes: 'crane',
    oneLot: true,
  };
  await shop.ask('orders.save', { ...asOlderProgramsSendIt, notes, oneLot });
  await shop.ask('orders.save', asOlderProgramsSendIt);
  expect(await customers({ text: 'crane' })).toEqual(['Harbour 100%']);
});
