import { expect, it } from 'vitest';
import { GOALS } from '../../src-main/domain/plan/comparison.ts';
import { range } from '../../src-main/domain/lists.ts';
import { Random } from '../../src-main/engine/model/random.ts';
import { searching } from '../support/first-fit.ts';
import { line, sized, stockRow } from './fixtures.ts';
import { TestShop } from './test-shop.ts';

async function draftOfFlats() {
  const shop = new TestShop(searching({ work: 0.25 }));
  const { id: materialId } = await shop.addMaterial('Granite', [stockRow({ ...sized(2900, 1800), cost: 100000 })]);
  const random = new Random(3);
  const piece = () => line({ ...sized(700 + random.below(1500), 300 + random.below(500)), quantity: 7, materialId });
  const orders = [];
  while (orders.length < 5) orders.push(await shop.addOrder(range(2).map(piece)));
  const { saved } = await shop.plan({ orderIds: orders.map(({ id }) => id), kind: 'slab' });
  return { shop, saved, orders };
}

const comparisonOf = (shop, saved) =>
  new Promise((resolve, reject) => {
    shop.shop.subscribe(({ comparison }) => comparison?.running === false && resolve(comparison));
    shop.ask('plans.compare', saved).catch(reject);
  });

it('finds the best plan for each goal, and any of them can be adopted and released', async () => {
  const { shop, saved } = await draftOfFlats();
  const { choices, done, total } = await comparisonOf(shop, saved);
  expect([done, total]).toEqual([5, 5]);
  const own = choices.find(({ index }) => index === 0);
  const [stone, setups, stations, cuts] = GOALS.map((goal) => choices.find(({ goals }) => goals.includes(goal)));
  expect(stone.stockCost).toBeLessThanOrEqual(own.stockCost);
  expect(setups.setups).toBeLessThan(own.setups);
  expect(cuts.cuts).toBe(Math.min(...choices.map((choice) => choice.cuts)));
  expect([stations.stations, stations.stockCost > stone.stockCost]).toEqual([1, true]);

  for (const choice of choices) {
    const adopted = await shop.ask('plans.adopt', { id: saved.id, index: choice.index });
    expect(adopted.summary).toMatchObject({
      cost: choice.stockCost,
      layouts: choice.setups,
      maxOpenStacks: choice.stations,
    });
    expect(adopted.summary.lowerBound).toBeLessThanOrEqual(stone.stockCost);
    await shop.ask('plans.release', adopted);
    await shop.ask('plans.cancel', adopted);
  }
  // Comparing may prove more of the plan, and changes nothing else.
  const { plan } = await shop.ask('plans.get', saved);
  expect(plan).toEqual({
    ...saved.plan,
    status: plan.status,
    summary: { ...saved.plan.summary, lowerBound: plan.summary.lowerBound },
  });
  expect((await shop.refusal('plans.adopt', { id: saved.id, index: 9 })).code).toBe('not-found');
});

it('neither compares nor plans around the pins of a draft that is out of date', async () => {
  const { shop, saved, orders } = await draftOfFlats();
  await shop.ask('orders.delete', orders[0]);
  for (const name of ['plans.compare', 'planning.replan'])
    expect((await shop.refusal(name, saved)).code).toBe('plan-outdated');
});

it('says which search left pieces out, instead of offering its plan', async () => {
  const shop = new TestShop(searching({ work: 0.05 }));
  const { id: materialId } = await shop.addMaterial('Granite', [stockRow({ ...sized(2900, 1800), quantity: 1 })]);
  const orders = [];
  while (orders.length < 2) orders.push(await shop.addOrder([line({ ...sized(2000, 600), materialId })]));
  const { saved } = await shop.plan({ orderIds: orders.map(({ id }) => id), kind: 'slab' });
  const { choices, setbacks } = await comparisonOf(shop, saved);
  expect(setbacks).toEqual([{ restriction: { stations: 1 }, unplaced: 1 }]);
  expect(choices.filter(({ unplaced }) => unplaced > 0)).toEqual([]);
});
