import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { canSplit, codesFrom, countCodes, splitRow } from '../../src-main/domain/records/bundle.ts';
import { overlaps } from '../../src-main/domain/measures/geometry.ts';
import { fromMm } from '../../src-main/domain/measures/length.ts';
import { range } from '../../src-main/domain/lists.ts';
import { findFits, type WantedPiece } from '../../src-main/domain/records/stock-fit.ts';
import { searchStock, stockTotals, valuesInUse, type StockQuery } from '../../src-main/domain/records/stock-search.ts';
import { blankStock, type Material } from '../../src-main/domain/records/yard.ts';
import { defect, material, slab } from '../support/yard.ts';

const YARD = [
  material(
    [
      slab('C-1', 3000, 2000, { lot: 'L7', location: 'Rack 10', cost: 150_000, reserved: 1 }),
      slab('C-2', 3000, 2000, { lot: 'L7 ', location: 'Rack 2', quantity: 3, reserved: 1 }),
      slab('R-1', 1000, 500, { lot: 'L70', remnant: true, quantity: '', parent: 'C-0' }),
      blankStock('blank'),
    ],
    { name: 'Mármore', price: 20_000 },
  ),
  material(
    [slab('G-1', 2000, 1000), slab('G-2', 2000, 1000, { quantity: 'unlimited' }), slab('G-3', 1, 1, { length: '2x' })],
    {
      id: 2,
      name: 'Granite',
    },
  ),
  material([slab('K-1', 2500, 1, { width: '', quantity: 2 })], { id: 3, name: 'Skirting', kind: 'roll', price: 1000 }),
];

test.each<[StockQuery, string]>([
  [{}, 'C-1 C-2 R-1 G-1 G-2 G-3 K-1'],
  [{ text: 'MARMORE rack 10' }, 'C-1'],
  [{ text: 'c-0' }, 'R-1'],
  [{ materialId: 2, text: '-2' }, 'G-2'],
  [{ form: 'remnant' }, 'R-1'],
  [{ form: 'whole', materialId: 1 }, 'C-1 C-2'],
  [{ lot: 'L7' }, 'C-1 C-2'],
  [{ location: 'Rack 2' }, 'C-2'],
  [{ state: 'reserved' }, 'C-1 C-2'],
  [{ state: 'free', materialId: 1 }, 'C-2 R-1'],
])('%j finds %s', (query, codes) => {
  expect(searchStock(YARD, query).map(({ row }) => row.code)).toEqual(codes.split(' '));
});

test('each lot and location is offered once, in counting order', () => {
  expect(valuesInUse(YARD, 'lot')).toEqual(['L7', 'L70']);
  expect(valuesInUse(YARD, 'location')).toEqual(['Rack 2', 'Rack 10']);
});

test('the totals take a cost before the price, a share for a remnant, and say what they leave out', () => {
  expect(stockTotals(searchStock(YARD, {}), 40)).toEqual({
    whole: { slab: 5, roll: 2 },
    remnants: 1,
    extent: { slab: 4 * 6 + 0.5 + 2, roll: 5 },
    value: 150_000 + 3 * 6 * 20_000 + 0.5 * 20_000 * 0.4 + 5 * 1000,
    unpriced: 1,
    unlimited: 1,
  });
});

describe('a piece of 1200 × 400', () => {
  const piece = { length: fromMm(1200), width: fromMm(400) };
  const fits = (own: Material, changes: Partial<WantedPiece> = {}) =>
    findFits(searchStock([own], {}), { ...piece, ...changes }, fromMm(15)).map(
      ({ row, turned }) => row.code + (turned ? ' turned' : ''),
    );

  test('fits free stock inside its trim, smallest first', () => {
    const stock = [
      slab('large', 2000, 900, { quantity: 2, reserved: 1 }),
      slab('trimmed', 1230, 430),
      slab('short', 1229, 430),
      slab('exact', 1200, 400, { remnant: true }),
      slab('reserved', 1300, 500, { reserved: 1 }),
      slab('none left', 1300, 500, { quantity: 0 }),
    ];
    expect(fits(material(stock))).toEqual(['exact', 'trimmed', 'large']);
  });

  test('is turned only where the vein allows', () => {
    const stock = [slab('upright', 500, 1300)];
    expect(fits(material(stock))).toEqual(['upright turned']);
    expect(fits(material(stock), { followVein: true })).toEqual([]);
    expect(fits(material(stock, { veined: true }))).toEqual([]);
    expect(fits(material(stock, { veined: true }), { followVein: false })).toEqual(['upright turned']);
  });

  test('is no roll piece, while a bare length fits between a roll’s defects', () => {
    const roll = (code: string, x: number) => slab(code, 2000, 1, { width: '', defects: [defect(x, 70, 50, 1)] });
    const rolls = material([roll('clear', 735), roll('spoilt', 736)], { kind: 'roll' });
    expect(fits(rolls)).toEqual([]);
    expect(fits(rolls, { width: null })).toEqual(['clear']);
  });
});

test('a piece fits among defects exactly when trying every place finds one', () => {
  const [side, place] = [fc.integer({ min: 1, max: 7 }), fc.nat(12)];
  const defects = fc.array(fc.record({ x: place, y: place, length: side, width: side }), { maxLength: 6 });
  const property = fc.property(defects, side, side, fc.nat(2), (boxes, length, width, trim) => {
    const hits = searchStock([material([slab('S', 1, 1, { length: 13, width: 11, defects: boxes })])], {});
    const hasPlace = range(13 - 2 * trim - length + 1).some((x) =>
      range(11 - 2 * trim - width + 1).some((y) =>
        boxes.every((box) => !overlaps(box, { x: x + trim, y: y + trim, length, width })),
      ),
    );
    expect(findFits(hits, { length, width, followVein: true }, trim).length).toBe(Number(hasPlace));
  });
  fc.assert(property, { seed: 6, numRuns: 1000 });
});

test.each([
  ['B-099', 'B-099 B-100 B-101'],
  [' 24/8a', '24/8a 24/9a 24/10a'],
  ['Onyx', 'Onyx-1 Onyx-2 Onyx-3'],
])('a bundle from "%s" is coded %s', (first, codes) => {
  expect(codesFrom(first, 3)).toEqual(codes.split(' '));
});

test('a split row leaves its defects on the first slab alone', () => {
  const row = slab('S-7', 3000, 2000, { quantity: 2, lot: 'L7', defects: [defect(0, 0, 50, 50)] });
  expect(splitRow(row, () => 'new')).toEqual([
    { ...row, code: 'S-7-1', quantity: 1 },
    { ...row, id: 'new', code: 'S-7-2', quantity: 1, defects: [] },
  ]);
  const others = [{ reserved: 1 }, { quantity: 1 }, { quantity: '' }, { quantity: 501 }];
  expect([{}, ...others].map((fields) => canSplit({ ...row, ...fields }))).toEqual([true, false, false, false, false]);
});

test('codes are counted across materials, whatever their case', () => {
  const yard = [material([slab('s-1 ', 9, 9), slab('', 9, 9)]), material([slab('S-1', 9, 9), slab('', 9, 9)])];
  expect([...countCodes(yard)]).toEqual([['s-1', 2]]);
});
