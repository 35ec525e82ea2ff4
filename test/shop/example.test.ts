import { expect, it } from 'vitest';
import { topOf } from '../../src-main/domain/records/order.ts';
import { warningsOfTop } from '../../src-main/domain/tops/problems.ts';
import { firstFit } from '../support/first-fit.ts';
import { TestShop } from './test-shop.ts';

it.each([
  ['en', 'mm', 'Kitchen · Apron front'],
  ['en', 'in', 'Kitchen · Apron front'],
  ['pt-BR', 'm', 'Cozinha · Saia frente'],
])('the example in %s and %s has a sound kitchen, and plans completely', async (language, unit, apron) => {
  const shop = new TestShop(firstFit);
  await shop.ask('settings.save', { language, unit });
  const { orderIds } = await shop.ask('shop.loadExample', null);
  const [kitchen] = (await shop.ask('orders.get', { id: orderIds.at(-1) })).lines;
  expect(warningsOfTop(topOf(kitchen), await shop.ask('settings.get', null))).toEqual([]);
  const { job, plan } = (await shop.plan({ orderIds, kind: 'slab' })).saved;
  expect(plan.unplaced).toEqual([]);
  expect(job.choices[0].options.length).toBeGreaterThan(2);
  expect(job.pieces.map(({ label }) => label)).toContain(apron);
  expect([job.pieces.filter(({ lengths }) => lengths), job.stock.filter(({ outline }) => outline)]).toMatchObject([
    [{ rotate: false }],
    [{ id: 'CM-104' }],
  ]);
});
