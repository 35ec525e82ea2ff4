import { expect, it } from 'vitest';
import { fromMm } from '../../src-main/domain/measures/length.ts';
import { readPdf, textOf } from '../exchange/read-pdf.ts';
import { ell, KitchenShop, metres, SINK, skirting, topLine } from './kitchen-shop.ts';

const read = async ({ base64 }) => textOf(await readPdf(Buffer.from(base64, 'base64')));

it('has the seams of a plan only while that is released', async () => {
  const shop = await KitchenShop.open([topLine(4000, 600)], { head: { number: '10/42' } });
  const draw = () => shop.ask('orders.drawing', { id: 1 });
  await shop.draft();
  const open = await draw();
  expect(open.fileName).toBe('shop-drawing-10-42-example-hotel.pdf');
  expect(await read(open)).toContain('yet to choose');

  const { id, placed } = await shop.release();
  const parts = placed.toSorted((a, b) => a.label.localeCompare(b.label));
  const text = await read(await draw());
  expect(text).toContain(`as in the released plan: Seam at ${parts[0].length}`);
  parts.forEach(({ length, width }, index) => expect(text).toContain(`Top ${index + 1} ${length} × ${width}`));

  await shop.ask('plans.cancel', { id });
  expect(await read(await draw())).toContain('yet to choose');
});

it('refuses a top with a problem by name, and an order that is not there', async () => {
  const shop = await KitchenShop.open([skirting(metres(5)), ell({ cutouts: [{ ...SINK, centre: fromMm(2300) }] })]);
  expect(await shop.refusal('orders.drawing', { id: 1 })).toMatchObject({
    code: 'bad-lines',
    message: expect.stringMatching(/row 2.*Sink/),
  });
  expect((await shop.refusal('orders.drawing', { id: 9 })).code).toBe('not-found');
});
