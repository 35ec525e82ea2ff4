import { expect, test } from 'vitest';
import { firstFit } from '../support/first-fit.ts';
import { slab } from '../support/yard.ts';
import { line, sized } from './fixtures.ts';
import { TestShop } from './test-shop.ts';

async function yardOf(...codes: string[]) {
  const shop = new TestShop(firstFit);
  const rows = codes.map((code) => slab(code, 3000, 1800));
  const material = await shop.addMaterial('Granite', rows);
  async function find(code: string): Promise<string[]> {
    const matches = await shop.ask('codes.find', { code });
    return matches.map((match) => (match.loose ? '~' : '') + (match.what === 'stock' ? match.row.code : match.what));
  }
  return { shop, material, find };
}

test.each<[scanned: string, codes: string[], found: string[]]>([
  ['1234;05', ['1234/05', '1234/06'], ['~1234/05']],
  ['1234/05', ['1234/05', '1234-05'], ['1234/05']],
  ['1234;05', ['1234/05', '1234-05'], ['~1234-05', '~1234/05']],
  ['ab-1', ['AB-1', 'ab-1'], ['ab-1']],
  ['sao-7', ['SÃO-7'], ['~SÃO-7']],
  ['AÇ12', ['A:12'], ['~A:12']],
  ['CMß11', ['CM-11'], ['~CM-11']],
  ['B12', ['B^12'], ['~B^12']],
  ['12-3', ['1-23'], []],
  ['1234;5', ['1234/05'], []],
  ['--', ['//'], []],
])('%s among %j finds %j', async (scanned, codes, found) => {
  const { find } = await yardOf(...codes);
  expect((await find(scanned)).sort()).toEqual(found);
});

test("pieces and remnants follow the same rule, beside a shop's own codes that look like them", async () => {
  const { shop, material, find } = await yardOf('P1/1/1');
  const order = await shop.addOrder([line({ ...sized(1800, 1000), quantity: 1, materialId: material.id })]);
  const { saved } = await shop.plan({ orderIds: [order.id], kind: 'slab' });
  await shop.ask('plans.release', { id: saved!.id });
  expect(await find('P1-1-1')).toEqual(['piece']);
  expect(await find('P1/1/1')).toEqual(['P1/1/1']);
  expect(await find('p1ß1ß1')).toEqual(['~P1/1/1', '~piece']);
  expect(await find('r1;1;1')).toEqual(['~uncut-remnant']);
  await shop.ask('floor.done', { ids: [(await shop.ask('floor.slabs', { id: saved!.id }))[0].id] });
  expect(await find('r1;1;1')).toEqual(['~R1-1-1']);
});

test('the stock of a deleted material is not in the yard', async () => {
  const { shop, material } = await yardOf('S-1');
  await shop.ask('materials.delete', { id: material.id });
  expect(await shop.ask('codes.find', { code: 'S-1' })).toMatchObject([{ inYard: false }]);
});
