import { expect, test } from 'vitest';
import { changeBetween, mergeTyping } from '../../src-renderer/stock/material-edits.ts';
import { defect, material, slab } from '../support/yard.ts';

const [a, b, c, d] = ['A', 'B', 'C', 'D'].map((code) => slab(code, 3000, 2000, { defects: [defect(5, 5, 9, 9)] }));
const saved = material([a, b, c]);

test('only the fields that were changed are sent', () => {
  expect(changeBetween(saved, structuredClone(saved))).toBeNull();
  expect(changeBetween(saved, material([a, { ...b, lot: 'L7' }, d], { price: 9 }))).toEqual({
    id: 1,
    head: { price: 9 },
    rows: [{ id: 'B', lot: 'L7' }, d],
    remove: ['C'],
    base: {
      head: { price: saved.price },
      rows: [
        { id: 'B', lot: b.lot },
        { ...c, outline: null, trims: null },
      ],
    },
  });
});

test('the order is sent when a row comes in anywhere but last', () => {
  expect(changeBetween(saved, material([a, d, b, c]))).toMatchObject({ id: 1, rows: [d], order: ['A', 'D', 'B', 'C'] });
});

test('typing is laid over a cut, and does not undo it', () => {
  const remnant = slab('R', 900, 400, { remnant: true, parent: 'A' });
  const stored = material([{ ...b, quantity: 7 }, c, remnant]);
  const typed = material([{ ...a, lot: 'L1' }, { ...b, lot: 'L2' }, d], { name: 'Onyx' });
  const merged = mergeTyping(saved, typed, stored);

  expect(merged).toEqual({
    material: material([{ ...b, quantity: 7, lot: 'L2' }, remnant, d], { name: 'Onyx' }),
    overruled: [],
  });
  expect(changeBetween(stored, merged.material)).toMatchObject({
    id: 1,
    head: { name: 'Onyx' },
    rows: [{ id: 'B', lot: 'L2' }, d],
    remove: ['C'],
  });
});

test('a row reserved meanwhile keeps its stone and its place, and takes the rest of the typing', () => {
  const stored = material(saved.stock.map((row) => ({ ...row, reserved: 1 })));
  const typed = material([
    { ...a, length: 5, defects: [], location: 'Rack 2' },
    { ...c, lot: 'L7' },
  ]);
  expect(mergeTyping(saved, typed, stored)).toEqual({
    material: material([
      { ...a, reserved: 1, location: 'Rack 2' },
      { ...b, reserved: 1 },
      { ...c, reserved: 1, lot: 'L7' },
    ]),
    overruled: ['A', 'B'],
  });
});
