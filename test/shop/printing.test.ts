import { describe, expect, it } from 'vitest';
import { layOut } from '../../src-main/domain/plan/lay-out.ts';
import { fromMm } from '../../src-main/domain/measures/length.ts';
import { measure } from '../../src-main/domain/plan/plan-figures.ts';
import { DEFAULT_SETTINGS } from '../../src-main/domain/records/settings.ts';
import { rasterise, readPdf, scan, textOf } from '../exchange/read-pdf.ts';
import { line, sized, stockRow, materialEdit } from './fixtures.ts';
import { TestShop } from './test-shop.ts';

const bytesOf = ({ base64 }) => Buffer.from(base64, 'base64');

async function scanAll(file) {
  const pages = await readPdf(bytesOf(file));
  return Promise.all(
    pages.map(async (page, index) => scan((await rasterise(bytesOf(file), index + 1))({ ...page, x: 0, y: 0 }))),
  );
}

/** Every piece on a slab of its own, in the order of the pieces. */
async function oneEach(job) {
  const [stock] = job.stock;
  const layouts = job.pieces.map(({ id, quantity }) => ({
    ...layOut(job, stock.id, [{ piece: id, x: stock.trim, y: stock.trim, rotated: false }]),
    repeat: quantity,
  }));
  return { status: 'feasible', layouts, unplaced: [], summary: { ...measure(job, layouts), lowerBound: 0 } };
}

async function planned({ veined = true, followVein = true } = {}) {
  const shop = new TestShop(oneEach);
  await shop.ask('settings.save', { ...DEFAULT_SETTINGS, labels: 'roll' });
  const row = stockRow({ code: 'S-1', ...sized(2030, 1500), quantity: 2, location: 'Rack 1' });
  const material = await shop.addMaterial('Carrara', [row]);
  await shop.ask('materials.change', { id: material.id, head: { veined } });
  const top = line({ label: 'Top', ...sized(2000, 900), quantity: 2, materialId: material.id, edges: ['bottom'] });
  const order = await shop.addOrder([{ ...top, followVein }], { number: '7' });
  const { saved } = await shop.plan({ orderIds: [order.id], kind: 'slab' });
  return { shop, material, row, id: saved!.id };
}

describe('a stored plan', () => {
  it('gives every file but the labels while it is a draft', async () => {
    const { shop, id } = await planned();
    const names = [];
    for (const what of ['sheets', 'pick-list', 'dxf', 'csv'])
      names.push((await shop.ask('plans.file', { id, what })).fileName);
    expect(names).toEqual(['.pdf', '-pick-list.pdf', '.dxf', '.csv'].map((end) => `plan-1-7-example-hotel${end}`));
    expect((await shop.refusal('plans.file', { id, what: 'labels' })).code).toBe('labels-need-release');
  });

  it.each([
    { veined: true, followVein: false, isShown: true },
    { veined: false, followVein: true, isShown: true },
    { veined: false, followVein: false, isShown: false },
  ])('shows a vein only where the stone or a piece has one: %o', async ({ isShown, ...stone }) => {
    const { shop, id } = await planned(stone);
    await shop.ask('plans.release', { id });
    for (const what of ['sheets', 'labels']) {
      const text = textOf(await readPdf(bytesOf(await shop.ask('plans.file', { id, what }))));
      expect(text.includes('Vein'), what).toBe(isShown);
    }
  });

  it('has labels whose scanned codes find its pieces, and its remnants once they are in stock', async () => {
    const { shop, id } = await planned();
    await shop.ask('plans.release', { id });
    await shop.ask('floor.done', { ids: [(await shop.ask('floor.slabs', { id }))[0].id] });
    const codes = await scanAll(await shop.ask('plans.file', { id, what: 'labels' }));
    const matches = await Promise.all(codes.map((code) => shop.ask('codes.find', { code })));
    expect(matches.flat()).toMatchObject([
      { what: 'piece', label: 'Top', slab: { number: 1 } },
      { what: 'stock', row: { code: 'R1-1-1' } },
      { what: 'piece', label: 'Top', slab: { number: 2 } },
      { what: 'uncut-remnant', slab: { number: 2 } },
    ]);
    expect(await scanAll(await shop.ask('plans.file', { id, what: 'labels', slab: 2 }))).toEqual(codes.slice(2));
  });

  it('lists its stock where it stands now', async () => {
    const { shop, material, row, id } = await planned();
    await shop.ask('materials.change', materialEdit({ ...material, stock: [{ ...row, location: 'By the door' }] }));
    const text = textOf(await readPdf(bytesOf(await shop.ask('plans.file', { id, what: 'pick-list' }))));
    expect(text).toMatch(/By the door .* S-1 Carrara 2030 × 1500 2 1–2/);
    expect(text).not.toContain('Rack 1');
  });
});

describe('stock labels', () => {
  async function yard(...rows) {
    const shop = new TestShop();
    await shop.ask('settings.save', { ...DEFAULT_SETTINGS, labels: 'roll' });
    const material = await shop.addMaterial('Carrara', rows);
    await shop.ask('materials.change', materialEdit({ ...material, veined: true, thickness: fromMm(20) }));
    return { shop, input: { rows: rows.map(({ id }) => ({ materialId: material.id, rowId: id })) } };
  }

  it('carry each row’s own code', async () => {
    const codes = ['S-17', 'Chapa nº 3/ação', 'Ж'.repeat(40)];
    const { shop, input } = await yard(...codes.map((code) => stockRow({ code, ...sized(2900, 1800), lot: 'B7' })));
    const file = await shop.ask('stock.labels', input);
    expect(await scanAll(file)).toEqual(codes);
    expect((await readPdf(bytesOf(file)))[0].text).toBe(
      'Slab Carrara 20 mm thick · Lot B7 Size, mm 2900 × 1800 Vein S-17',
    );
  });

  it.each([
    [{ code: ' ' }, 'Carrara, row 2 has no code, so it cannot be labelled'],
    [{ code: 'x'.repeat(41) }, 'Carrara, row 2 has a code of over 40 characters'],
    [{ width: 'wide' }, 'Stock of Carrara, row 2: the width cannot be read'],
  ])('are refused for a row with %j', async (fault, message) => {
    const good = { code: 'S-1', ...sized(2900, 1800) };
    const { shop, input } = await yard(stockRow(good), stockRow({ ...good, ...fault }));
    expect((await shop.refusal('stock.labels', input)).message).toContain(message);
  });

  it('are refused for a row that is not in the yard', async () => {
    const { shop, input } = await yard(stockRow({ code: 'S-1', ...sized(2900, 1800) }));
    const rows = [{ ...input.rows[0], rowId: 'gone' }];
    expect(await shop.refusal('stock.labels', { rows })).toMatchObject({
      code: 'not-found',
      params: { what: 'stock' },
    });
  });
});
