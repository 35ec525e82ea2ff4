import { expect, it } from 'vitest';
import { PrintFault } from '../../src-main/shop/failure.ts';
import { printApart } from '../../src-main/shop/print-thread.ts';
import { readPdf, textOf } from '../exchange/read-pdf.ts';
import { firstFit } from '../support/first-fit.ts';
import { material, slab } from '../support/yard.ts';
import { line, sized, stockRow } from './fixtures.ts';
import { TestShop } from './test-shop.ts';

const FORMAT = { paper: 'A4', labels: 'roll' } as const;
const LABEL = { material: material([]), row: slab('S-17', 2900, 1800) };

async function ordered(quantity, length, rollLength = 6000) {
  const shop = new TestShop(firstFit);
  const { id: materialId } = await shop.addMaterial('Skirting', [stockRow(sized(rollLength))], 'roll');
  const order = await shop.addOrder([line({ ...sized(length), quantity, materialId })]);
  return { shop, request: { orderIds: [order.id], kind: 'roll' } as const };
}

it('a refusal comes back from the thread as it was made', async () => {
  const { shop, request } = await ordered(6000, 1000);
  const { id } = (await shop.plan(request)).saved!;
  await shop.ask('plans.release', { id });
  expect(await shop.refusal('plans.file', { id, what: 'labels' })).toMatchObject({
    code: 'too-much-to-print',
    params: { limit: 'labels', most: 5000 },
  });
  expect(await shop.refusal('plans.file', { id, what: 'labels', slab: 9999 })).toMatchObject({
    code: 'invalid-input',
    params: { problems: [{ field: 'slab' }] },
  });
});

it('a cancelled plan’s files tell the rolls that were cut from the rest', async () => {
  const { shop, request } = await ordered(2, 5000);
  const { id } = (await shop.plan(request)).saved!;
  await shop.ask('plans.release', { id });
  await shop.ask('floor.done', { ids: [(await shop.ask('floor.slabs', { id }))[0].id] });
  await shop.ask('plans.cancel', { id });
  const bytesOf = async (what) => Buffer.from((await shop.ask('plans.file', { id, what })).base64, 'base64');
  expect(String(await bytesOf('csv'))).toMatch(/,Warning\r\n.*,Already cut \(plan cancelled\)\r\n.*,Cancelled\r\n$/);
  expect(String(await bytesOf('dxf'))).toContain('Cancelled · Plan 1');
  expect(textOf(await readPdf(await bytesOf('labels')))).toMatch(/Already cut .* P1-1-1 .* Cancelled .* P1-2-1/);
});

it('a million pieces on one roll are refused before any search', async () => {
  const { shop, request } = await ordered(1e6, 1, 1e6);
  await shop.ask('settings.save', { ...(await shop.ask('settings.get', null)), kerf: 0 });
  expect((await shop.refusal('planning.start', request)).message).toContain('1,000,000 pieces on one roll');
});

it('a thread that crashes or runs out of memory says which, and the files that wait are still made', async () => {
  const [crashed, starved, ...files] = await Promise.allSettled([
    printApart('stock', [[{ ...LABEL, row: null }], FORMAT]),
    printApart('stock', [Array(5000).fill(LABEL), FORMAT], 16),
    ...[1, 2, 3].map((count) => printApart('stock', [Array(count).fill(LABEL), FORMAT])),
  ]);
  expect([crashed.reason, starved.reason]).toEqual([expect.any(PrintFault), expect.any(PrintFault)]);
  expect(crashed.reason).toMatchObject({ trouble: 'crashed', cause: { name: 'TypeError' } });
  expect(starved.reason.trouble).toBe('out-of-memory');
  const pages = await Promise.all(files.map(({ value }) => readPdf(Buffer.from(value, 'base64'))));
  expect(pages.map(({ length }) => length)).toEqual([1, 2, 3]);
});
