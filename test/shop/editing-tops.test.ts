import { expect, it } from 'vitest';
import { fromMm } from '../../src-main/domain/measures/length.ts';
import { firstFit } from '../support/first-fit.ts';
import { line, sized, stockRow } from './fixtures.ts';
import { TestShop } from './test-shop.ts';

it('takes a length only for a piece by the metre, and stores one that is too long as unsawable', async () => {
  const shop = new TestShop(firstFit);
  const material = await shop.addMaterial('Carrara', [stockRow({ code: 'S', ...sized(2900, 1800), quantity: 1 })]);
  const amount = { by: 'length', total: fromMm(3000), least: fromMm(600), extra: 0 };
  const lines = [sized(600, 300), { ...sized(1000, 70), amount }].map((own) =>
    line({ ...own, materialId: material.id }),
  );
  const { saved } = await shop.plan({ orderIds: [(await shop.addOrder(lines)).id], kind: 'slab' });
  const draftWith = (index, length?) => ({
    ...{ id: saved.id, order: null, edited: true, sequenced: true, opened: null, stamp: { editor: 'test', step: 1 } },
    layouts: [
      {
        ...{ stock: saved.job.stock[0].id, repeat: 1 },
        placements: [{ piece: saved.job.pieces[index].id, x: fromMm(50), y: fromMm(50), rotated: false, length }],
      },
    ],
  });

  for (const bad of [draftWith(0, fromMm(700)), draftWith(1), draftWith(1, 0)])
    expect(await shop.refusal('editing.save', bad)).toMatchObject({ code: 'invalid-input' });
  await shop.ask('editing.save', draftWith(1, fromMm(1001)));
  const { byHand, plan } = await shop.ask('plans.get', { id: saved.id });
  expect([byHand.unsawable, plan.layouts[0].placements[0].length]).toEqual([1, 1001]);
});
