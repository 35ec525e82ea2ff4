import Sqlite from 'better-sqlite3';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { parseJob } from '../../src-main/domain/job/job-file.ts';
import { withBound } from '../../src-main/domain/plan/plan.ts';
import { DEFAULT_SETTINGS } from '../../src-main/domain/records/settings.ts';
import { whyNotCuttable } from '../../src-main/shop/planning/stored-plans.ts';
import { solve } from '../../src-main/shop/solver/solve.ts';
import { DATABASE_FILE } from '../../src-main/store/database.ts';
import { line, sized, stockRow } from './fixtures.ts';
import { reordering } from './reorder.ts';
import { rollPlan } from './roll-plan.ts';
import { TestShop } from './test-shop.ts';

/** Orders a, b and c of a 600 and a 300 each, from rolls of 1000 at 50.00 or short ones at 40.00, on two stations. */
async function threeOrders(solver, stations = 2) {
  const shop = new TestShop(solver);
  await shop.ask('settings.save', { ...DEFAULT_SETTINGS, kerf: 0, trim: 0, stations });
  const stock = [
    stockRow({ code: 'long', ...sized(1000), quantity: 'unlimited', cost: 5000 }),
    stockRow({ code: 'short', ...sized(900), quantity: 'unlimited', cost: 4000 }),
  ];
  const { id: materialId } = await shop.addMaterial('Skirting', stock, 'roll');
  const orderIds = [];
  for (const number of 'abc') {
    const lines = [600, 300].map((length) => line({ ...sized(length), materialId }));
    orderIds.push((await shop.addOrder(lines, { number })).id);
  }
  return { shop, request: { orderIds, kind: 'roll' } };
}

const CHAIN = ['a/1', 'a/2 b/1', 'b/2 c/1', 'c/2'];
const APART = ['a/1 a/2', 'b/1 b/2', 'c/1 c/2'];
const THREE_OPEN = ['a/1 b/2', 'b/1 c/2', 'c/1 a/2'];

/** A stored plan of these rolls. Each search with a third station waits for the test. */
async function stored(rolls = CHAIN) {
  const searches = [];
  const { shop, request } = await threeOrders((job, options) =>
    job.stations === 2
      ? Promise.resolve(rollPlan(job, rolls))
      : new Promise((resolve, reject) => searches.push({ job, options, resolve, reject })),
  );
  const { saved } = await shop.plan(request);
  return { shop, request, saved, id: saved.id, searches };
}

const rollsOf = ({ plan }) => plan.layouts.map(({ placements }) => placements.map(({ piece }) => piece).join(' '));
const reorder = async (shop, id, order) =>
  shop.ask('editing.save', reordering(await shop.ask('plans.get', { id }), order));
const costsHeard = (shop) => shop.events.filter(({ type }) => type === 'plans.limitCost');

describe('another order of the layouts', () => {
  it('is stored, counts from the best order however often it is sent, and can be given up', async () => {
    const { shop, saved, id } = await stored();
    for (const order of [
      [1, 0, 2, 3],
      [3, 1, 2, 0],
      [3, 1, 2, 0],
    ])
      await reorder(shop, id, order);
    const reopened = await shop.restarted();
    const moved = await reopened.ask('plans.get', { id });
    expect([rollsOf(moved), moved.layoutOrder]).toEqual([
      ['c/2', 'a/2 b/1', 'b/2 c/1', 'a/1'],
      [3, 1, 2, 0],
    ]);
    expect((await reopened.ask('plans.search', {})).rows).toMatchObject([
      { stations: 2, summary: { maxOpenStacks: 3 } },
    ]);

    for (const order of [null, [0, 1, 2, 3]]) {
      await reorder(reopened, id, order);
      const { byHand, asPlanned, ...now } = await reopened.ask('plans.get', { id });
      expect([now, byHand.edited, asPlanned.stacks]).toEqual([{ ...saved, limitCost: null }, false, ['a', 'b', 'c']]);
    }
  });

  it('is printed within the limit, and refused over it', async () => {
    const { shop, id } = await stored();
    await reorder(shop, id, [3, 1, 2, 0]);
    expect(await shop.refusal('plans.pdf', { id })).toEqual({
      code: 'over-stations',
      params: { layout: 2, open: 3, stations: 2 },
      message: 'In this order, layout 2 has 3 stacks open at 2 stations. Move it, or restore the best order.',
    });
    await reorder(shop, id, [3, 2, 1, 0]);
    expect(whyNotCuttable(await shop.ask('plans.get', { id }))).toBeNull();
    expect(atob((await shop.ask('plans.pdf', { id })).base64)).toMatch(/^%PDF/);
  });

  it('is refused, and nothing changes, unless it lists each layout once', async () => {
    const { shop, saved, id } = await stored();
    const sent = reordering(saved, null);
    for (const order of [[], [0, 1, 2], [0, 1, 2, 2], [0, 1, 2, 4], [0, 1, 2, -1], [0, 1, 2, 3, 4], [0, 1, 2, 0.5]])
      expect((await shop.refusal('editing.save', { ...sent, order })).message).toMatch(/: order/);
    expect((await shop.refusal('editing.save', { ...sent, id: 9 })).code).toBe('not-found');
    expect(await shop.ask('plans.get', { id })).toEqual(saved);
  });

  it('can be sent alone, to plans.reorder, which an editor that is open then hears of', async () => {
    const { shop, saved, id } = await stored();
    const order = [3, 1, 2, 0];
    await shop.ask('plans.reorder', { id, order });
    expect(await shop.ask('plans.reorder', { id, order })).toMatchObject({ id, summary: { maxOpenStacks: 3 } });
    expect((await shop.refusal('plans.reorder', { id, order: [0, 1, 2, 4] })).message).toMatch(/: order/);
    expect((await shop.ask('editing.save', reordering(saved, [1, 0, 2, 3]))).overtaken).toBe(true);
    const moved = await shop.ask('plans.get', { id });
    expect([rollsOf(moved), moved.layoutOrder]).toEqual([['c/2', 'a/2 b/1', 'b/2 c/1', 'a/1'], order]);
    await shop.ask('plans.reorder', { id, order: null });
    expect((await shop.ask('plans.get', { id })).plan).toEqual(saved.plan);
  });
});

it('a stored plan that fails its check in another way is not printed either', async () => {
  const { shop, id } = await stored();
  const db = new Sqlite(join(shop.folders.data, DATABASE_FILE));
  db.exec("UPDATE plan_files SET plan = json_set(plan, '$.layouts[0].repeat', 2)").close();
  expect(await shop.refusal('plans.pdf', { id })).toMatchObject({
    code: 'faulty-plan',
    message: expect.stringContaining('"a/1": 1 wanted, 2 cut'),
  });
});

describe('the cost of the limit', () => {
  it.each([
    ['a roll fewer', CHAIN, (job) => rollPlan(job, THREE_OPEN), { outcome: 'saving', stock: 1, cost: 50 }],
    ['cheaper rolls', APART, (job) => rollPlan(job, THREE_OPEN, 'short'), { outcome: 'saving', stock: 0, cost: 30 }],
    ['more pieces', APART.slice(1), (job) => rollPlan(job, THREE_OPEN), { outcome: 'places-more' }],
    ['fewer rolls on two stations', CHAIN, (job) => rollPlan(job, APART), { outcome: 'better-within-limit' }],
    ['an equal plan', APART, (job) => rollPlan(job, THREE_OPEN), { outcome: 'none-found' }],
    ['a cheaper plan with pieces missing', CHAIN, (job) => rollPlan(job, APART.slice(1)), { outcome: 'none-found' }],
    ['a proof', APART, (job) => withBound(rollPlan(job, CHAIN), 150), { outcome: 'free' }],
  ])('is pushed and stored when one more station gives %s', async (_, own, rival, limitCost) => {
    const { shop, saved, id, searches } = await stored(own);
    const [{ job, options, resolve }] = searches;
    expect(saved.limitCost).toEqual({ outcome: 'searching' });
    expect([job, options.seconds]).toEqual([{ ...parseJob(saved.job), stations: 3 }, DEFAULT_SETTINGS.seconds / 2]);
    resolve(rival(job));
    await vi.waitFor(() => expect(costsHeard(shop)).toEqual([{ type: 'plans.limitCost', id, limitCost }]));
    expect((await (await shop.restarted()).ask('plans.get', { id })).limitCost).toEqual(limitCost);
  });

  it('passes its proof on to the plan, which is then no longer "within" anything', async () => {
    const { shop, saved, id, searches } = await stored(APART);
    const [{ job, resolve }] = searches;
    expect(saved.status).toBe('feasible');
    resolve(withBound(rollPlan(job, CHAIN), 150));
    await vi.waitFor(() => expect(costsHeard(shop)).toHaveLength(1));
    const proven = { status: 'optimal', summary: { cost: 150, lowerBound: 150 } };
    expect(await shop.ask('plans.get', { id })).toMatchObject({ ...proven, plan: proven });
  });

  it('is not called nothing on a proof that leaves still more stations open to question', async () => {
    const { shop, request } = await threeOrders(solve, 1);
    await shop.plan(request);
    await expect.poll(() => costsHeard(shop), { timeout: 30_000 }).toHaveLength(1);
    expect(costsHeard(shop)[0].limitCost).toEqual({ outcome: 'none-possible' });
  });

  it.each([
    [3, { outcome: 'free' }],
    [null, null],
  ])('takes no search with %s stations for three stacks', async (stations, limitCost) => {
    const solver = vi.fn(async (job) => rollPlan(job, CHAIN));
    const { shop, request } = await threeOrders(solver, stations);
    const { saved } = await shop.plan(request);
    expect(await shop.ask('plans.get', saved)).toMatchObject({ limitCost });
    expect(await shop.ask('plans.findLimitCost', saved)).toEqual(limitCost);
    expect(solver).toHaveBeenCalledOnce();
  });

  it('is given up for a new run, and can be asked for again', async () => {
    const { shop, request, id, searches } = await stored();
    await shop.plan(request);
    const [first, second] = searches;
    first.resolve(rollPlan(first.job, THREE_OPEN));
    expect([first.options.signal.aborted, second.options.signal.aborted]).toEqual([true, false]);
    expect(costsHeard(shop)).toMatchObject([{ id, limitCost: null }]);
    await new Promise(setImmediate);
    expect((await shop.ask('plans.get', { id })).limitCost).toBeNull();

    expect(await shop.ask('plans.findLimitCost', { id })).toEqual({ outcome: 'searching' });
    await shop.ask('plans.findLimitCost', { id });
    expect(searches.map(({ options }) => options.signal.aborted)).toEqual([true, true, false]);
  });

  it('is given up for a comparison, and waits behind one when asked for again', async () => {
    const [compared, wider] = [[], []];
    const { shop, request } = await threeOrders((job, options) => {
      const isPlanning = options.seconds === DEFAULT_SETTINGS.seconds;
      return isPlanning
        ? Promise.resolve(rollPlan(job, CHAIN))
        : new Promise(() => (job.stations === 3 ? wider : compared).push(options.signal));
    });
    const { id } = (await shop.plan(request)).saved;
    const stopped = () => [compared, wider].map((signals) => signals.map(({ aborted }) => aborted));
    await shop.ask('plans.compare', { id });
    expect(await shop.ask('plans.findLimitCost', { id })).toEqual({ outcome: 'searching' });
    expect((await shop.refusal('planning.start', { ...request, method: { name: 'grasp' } })).code).toBe(
      'invalid-input',
    );
    expect(stopped()).toEqual([[false], [true]]);
    await shop.ask('plans.stopComparing', null);
    expect(stopped()).toEqual([[true], [true, false]]);
    expect((await shop.ask('plans.comparison', null)).running).toBe(false);
  });

  it('is given up on closing, which does not wait for it', async () => {
    const { shop, id, searches } = await stored();
    const reopened = await shop.restarted();
    expect(searches[0].options.signal.aborted).toBe(true);
    expect((await reopened.ask('plans.get', { id })).limitCost).toBeNull();
  });

  it('never rests on a plan that fails the checker', async () => {
    const { shop, id, searches } = await stored();
    const [{ job, resolve }] = searches;
    resolve(rollPlan(job, ['a/1 b/1 c/1', 'a/2 b/2 c/2']));
    await vi.waitFor(() => expect(costsHeard(shop)).toMatchObject([{ id, limitCost: null }]));
    expect(shop.faults.splice(0)).toMatchObject([{ message: expect.stringContaining('failed its check') }]);
    expect((await shop.ask('plans.get', { id })).limitCost).toBeNull();
  });
});
