import { expect, test } from 'vitest';
import { fromMm } from '../../src-main/domain/measures/length.ts';
import { PLAIN_TOP } from '../../src-main/domain/tops/top.ts';
import { wordClash } from '../../src-renderer/app/clash-words.ts';
import { orderChange } from '../../src-renderer/orders/order-edits.ts';
import { SawShop } from '../shop/saw-shop.ts';
import { outline } from '../support/yard.ts';

const AMOUNT = { by: 'length', total: fromMm(60_000), least: fromMm(600), extra: 5 } as const;

test.each([
  ['outline', outline([0, 0], [900, 0], [0, 450]), 'Outline, row 1', '(0; 0) (900; 0) (0; 450)'],
  ['trims', { left: 0, top: fromMm(40) }, 'Own trim, row 1', 'Top trim 40 mm · Left trim 0 mm'],
  ['top', { ...PLAIN_TOP, island: true }, 'Countertop, row 1', 'Island'],
  ['amount', AMOUNT, 'Quantity, row 1', '60 m + 5 % (600 mm)'],
])('a clash over %s says what each window has', (field, mine, where, words) => {
  const clash = { rowId: 'a', field, index: 0, base: null, mine, theirs: undefined };
  const said = wordClash(clash, { subject: 'slab', materials: [], rowIds: ['a'] });
  expect([said.where, said.mine.replace(/\s/g, ' '), said.theirs]).toEqual([where, words, 'Empty']);
});

test.each([
  ['top', PLAIN_TOP, { ...PLAIN_TOP, island: true }],
  ['amount', AMOUNT, { ...AMOUNT, extra: 10 }],
])('two windows that each give a plain line its %s clash', async (field, first, second) => {
  const shop = await SawShop.open();
  const seen = await shop.ask('orders.get', { id: await shop.order({}, 1) });
  const giving = (value: object) =>
    JSON.parse(JSON.stringify(orderChange(seen, { ...seen, lines: [{ ...seen.lines[0], [field]: value }] })));
  await shop.ask('orders.change', giving(first));
  expect((await shop.refusal('orders.change', giving(second))).params).toMatchObject({
    clashes: [{ field, stored: first }],
  });
});
