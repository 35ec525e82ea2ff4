import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseJob } from '../../src-main/domain/job/job-file.ts';
import { fromMm } from '../../src-main/domain/measures/length.ts';
import { checkPlan } from '../../src-main/domain/plan/check-plan.ts';
import { parsePlan } from '../../src-main/domain/plan/plan-file.ts';
import { searchStock, stockTotals } from '../../src-main/domain/records/stock-search.ts';
import { steered, steeredAndBounded } from '../../src-main/shop/planning/steered-solve.ts';
import { SolverFault } from '../../src-main/shop/solver/fault.ts';
import { firstFit, searching } from '../support/first-fit.ts';
import { slabJob } from '../support/jobs.ts';
import { line, sized, stockRow } from './fixtures.ts';
import { TestShop } from './test-shop.ts';

const STANDARD = { standardLength: fromMm(3000), standardWidth: fromMm(2000) };
const WHOLE = sized(2900, 1900);
const slab = (code, rest) => stockRow({ code, ...sized(3000, 2000), quantity: 1, ...rest });
const remnant = (code, rest) => slab(code, { ...sized(2000, 1000), remnant: true, ...rest });
const used = ({ plan }) => plan.layouts.flatMap(({ stock, repeat }) => Array(repeat).fill(stock)).sort();

async function granite(stock, head = {}) {
  const shop = new TestShop(searching({ work: 0.1 }));
  const { id } = await shop.addMaterial('Granite', stock);
  await shop.ask('materials.change', { id, head });
  async function plan(pieces, rest) {
    const order = await shop.addOrder(pieces.map((piece) => line({ ...piece, materialId: id })));
    const { saved, failure } = await shop.plan({ orderIds: [order.id], kind: 'slab', ...rest });
    expect([failure, checkPlan(parseJob(saved.job), parsePlan(saved.plan))]).toEqual([null, []]);
    return saved;
  }
  return { shop, plan };
}

describe("a plan's cost", () => {
  it('is the price of a slab to buy: 6 m² at 100', async () => {
    const { shop, plan } = await granite([], { ...STANDARD, price: 10000 });
    const figures = { status: 'optimal', costBasis: 'priced', summary: { cost: 600, lowerBound: 600 } };
    expect(await plan([WHOLE])).toMatchObject(figures);
    expect((await shop.ask('plans.search', {})).rows).toMatchObject([figures]);
  });

  it('is the whole area of a remnant where nothing has a price', async () => {
    const { plan } = await granite([slab('A'), remnant('R')]);
    expect(await plan([sized(1200, 400)])).toMatchObject({ status: 'optimal', summary: { cost: 2, lowerBound: 2 } });
  });

  it('is the area of free stock and of stock to buy too, and of no setup', async () => {
    const { plan } = await granite([slab('A', { cost: 0 })], STANDARD);
    const saved = await plan([{ ...WHOLE, quantity: 2 }], { setupCost: 0.5 });
    expect([used(saved), saved.costBasis, saved.summary.cost]).toEqual([['A', 'Granite'], 'size', 12]);
  });

  it('takes in setups where there are prices', async () => {
    const { plan } = await granite([slab('A', { cost: 60000 })]);
    expect((await plan([WHOLE], { setupCost: 25 })).summary.cost).toBe(625);
  });

  it('is proven least when the yard is as dear as what is bought', async () => {
    const { plan } = await granite([slab('A', { quantity: 5 })], { ...STANDARD, price: 10000 });
    const saved = await plan([{ ...sized(1600, 1600), quantity: 7 }]);
    expect(used(saved)).toEqual([...'AAAAA', 'Granite', 'Granite']);
    expect(saved).toMatchObject({ status: 'optimal', summary: { cost: 4200 } });
  });

  it('is not called least when a dear slab of the yard goes before a cheap one to buy', async () => {
    const { plan } = await granite([slab('A', { cost: 90000 })], { ...STANDARD, price: 10000 });
    const saved = await plan([{ ...WHOLE, quantity: 2 }]);
    expect(used(saved)).toEqual(['A', 'Granite']);
    expect(saved).toMatchObject({ status: 'feasible', summary: { cost: 1500, lowerBound: 1200 } });
  });

  it('is not called least when a remnant goes before a smaller slab', async () => {
    const { plan } = await granite([slab('small', sized(1500, 1000)), remnant('R')]);
    const saved = await plan([sized(1200, 400)]);
    expect([used(saved), saved.status, saved.summary.cost, saved.summary.lowerBound]).toEqual([
      ['R'],
      'feasible',
      2,
      1.5,
    ]);
  });

  it('is true while the search runs, in Compare, once adopted and when planned again, and the yard still goes first', async () => {
    const { shop, plan } = await granite([slab('A', { cost: 90000 })], { ...STANDARD, price: 10000 });
    const saved = await plan([{ ...WHOLE, quantity: 2 }]);
    const shown = shop.events.flatMap(({ run }) => run?.plan?.summary.cost ?? []);
    expect(new Set(shown)).toEqual(new Set([1500]));

    await shop.ask('plans.compare', saved);
    await expect.poll(async () => (await shop.ask('plans.comparison', null)).running, { timeout: 60_000 }).toBe(false);
    const { choices } = await shop.ask('plans.comparison', null);
    expect(choices).toMatchObject([
      { stockCost: 1200, toBuy: 2, goals: expect.arrayContaining(['stone']) },
      { stockCost: 1500, toBuy: 1, index: 0 },
    ]);

    const adopted = await shop.ask('plans.adopt', { id: saved.id, index: choices[0].index });
    expect([adopted.summary.cost, adopted.status]).toEqual([1200, 'optimal']);
    const ended = shop.nextEnd();
    await shop.ask('planning.replan', adopted);
    const again = (await ended).saved;
    expect([used(again), again.summary.cost, again.status]).toEqual([['A', 'Granite'], 1500, 'feasible']);
  });
});

describe('a steered search', () => {
  const job = parseJob(slabJob([{ length: 3000, width: 2000, cost: 600 }], [{ length: 2000, width: 1500 }]));

  it('gives the plan that a lost worker leaves in true costs', async () => {
    const solve = async (own) => {
      throw Object.assign(new SolverFault('crashed', 'test'), { plan: await firstFit(own, {}) });
    };
    const fault = await steered(solve, { weights: { 0: 750 } })(job, { seconds: 1 }).catch((error) => error);
    expect(fault.plan.summary).toMatchObject({ cost: 600, lowerBound: 600 });
  });

  it('never claims a bound above the true least cost, whatever the weights', async () => {
    const side = fc.integer({ min: 4, max: 10 });
    const stock = fc.record({ length: side, width: side, cost: fc.nat(9), quantity: fc.integer({ min: 1, max: 3 }) });
    const piece = fc.record({ length: fc.integer({ min: 2, max: 5 }), width: fc.integer({ min: 2, max: 4 }) });
    const solve = searching({ work: 0.01 });
    const property = fc.asyncProperty(
      fc.array(fc.tuple(stock, fc.nat(12)), { minLength: 2, maxLength: 3 }),
      fc.array(piece, { minLength: 1, maxLength: 5 }),
      fc.nat(2),
      async (offers, pieces, setupWeight) => {
        const own = parseJob(
          slabJob(
            offers.map(([entry]) => entry),
            pieces,
          ),
        );
        const steering = { weights: offers.map(([, weight]) => weight), setupWeight };
        const cheapest = await solve(own, {});
        for (const wrap of [steered, steeredAndBounded]) {
          const plan = await wrap(solve, steering)(own, { seconds: 600 });
          expect(checkPlan(own, plan)).toEqual([]);
          if (plan.status !== 'partial' && cheapest.status !== 'partial')
            expect(plan.summary.lowerBound).toBeLessThanOrEqual(cheapest.summary.cost + 1e-9);
        }
      },
    );
    await fc.assert(property, { seed: 14, numRuns: 60 });
  });
});

describe('a remnant has one value, on Stock and in a plan,', () => {
  async function cut(shop, saved) {
    await shop.ask('plans.release', saved);
    await shop.ask('floor.done', { ids: (await shop.ask('floor.slabs', saved)).map(({ id }) => id) });
  }
  const onStock = async (shop) =>
    stockTotals(searchStock(await shop.ask('materials.list', null), { form: 'remnant' }), 50).value / 100;

  it.each([
    ['when only its parent had a cost', [], {}],
    ['beside a dearer slab', [slab('B', { cost: 300000 })], {}],
    ['when the material has another price', [], { price: 30000 }],
  ])('%s, and so has its own remnant', async (_, others, head) => {
    const { shop, plan } = await granite([slab('A', { cost: 120000 }), ...others], head);
    await shop.ask('settings.save', { kerf: 0, trim: 0 });
    await cut(shop, await plan([sized(2000, 2000)]));
    // 2 m² at half of 200 a m².
    expect(await onStock(shop)).toBe(200);
    const second = await plan([sized(1000, 1000)]);
    expect([second.costBasis, second.summary.cost]).toEqual(['estimated', 200]);
    await cut(shop, second);
    expect([await onStock(shop), (await plan([sized(900, 900)])).summary.cost]).toEqual([100, 100]);
  });

  it('when it was typed in beside slabs that have a cost, be they reserved', async () => {
    const { shop, plan } = await granite([slab('A', { cost: 120000 }), remnant('R')]);
    await shop.ask('plans.release', await plan([WHOLE]));
    expect([await onStock(shop), (await plan([sized(900, 900)])).summary.cost]).toEqual([200, 200]);
  });
});
