import { expect, test } from 'vitest';
import { NO_FILTER, toQuery } from '../../src-renderer/history/plan-query.ts';
import { monthsShown, yieldRows } from '../../src-renderer/history/yield-rows.ts';

const cut = (month, materialId, stock, pieces) => ({ month, materialId, slabs: 1, stock, pieces, remnants: 0 });

test('months go back a year at a time, with their gaps, and stop at the first cut', () => {
  const all = [cut('2029-12', 1, 5, 4), cut('2031-02', 1, 5, 4)];
  const latest = monthsShown(all, 0);
  expect([latest[0], latest[11], latest.length]).toEqual(['2030-03', '2031-02', 12]);
  expect(monthsShown(all, 1)).toEqual(['2029-12', '2030-01', '2030-02']);
  expect([monthsShown(all, 2), monthsShown([], 0)]).toEqual([[], []]);
});

test('sums are by size, over the months on show, and never add lengths to areas', () => {
  const materials = [
    { id: 1, name: 'Carrara', kind: 'slab' as const },
    { id: 2, name: 'Edging', kind: 'roll' as const },
    { id: 3, name: 'Nero', kind: 'slab' as const },
  ];
  const months = [
    cut('2030-01', 1, 99, 1),
    cut('2031-01', 1, 10, 5),
    cut('2031-01', 2, 7, 7),
    cut('2031-02', 3, 30, 27),
  ];
  const rows = yieldRows({ months, materials }, ['2031-01', '2031-02']);
  expect(
    rows.map(({ name, months, total }) => [name, months.map((own) => own?.stock), total.pieces / total.stock]),
  ).toEqual([
    ['All slabs', [10, 30], 0.8],
    ['Nero', [undefined, 30], 0.9],
    ['Carrara', [10, undefined], 0.5],
    ['Edging', [7, undefined], 1],
  ]);
});

test('a search takes in the whole of its last day, and never drafts', () => {
  expect(toQuery({ ...NO_FILTER, from: '2030-12-31', until: '2030-12-31' })).toMatchObject({
    states: ['released', 'done', 'cancelled'],
    from: new Date(2030, 11, 31).toISOString(),
    until: new Date(2031, 0, 1).toISOString(),
  });
});
