import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromMm } from '../../src-main/domain/measures/length.ts';
import { materialGroups, suggest } from '../../src-renderer/import/material-choices.ts';
import { stockGrid } from '../../src-renderer/stock/stock-grid.ts';
import { readBlock, writeBlock } from '../../src-renderer/ui/grid/clipboard.ts';
import { fill } from '../../src-renderer/ui/grid/paste.ts';

test.each([
  ['"two\nlines"\t"a ""b"""\r\n', [['two\nlines', 'a "b"']]],
  [
    '96 1/2"\t25"\n"Big" top\t1',
    [
      ['96 1/2"', '25"'],
      ['"Big" top', '1'],
    ],
  ],
  [
    '"open\t1\nb\t2',
    [
      ['"open', '1'],
      ['b', '2'],
    ],
  ],
  [
    'a\t\t\n\nb\tc\t\n\t\t\n',
    [
      ['a', ''],
      ['', ''],
      ['b', 'c'],
    ],
  ],
])('the clipboard text %j is read as its cells', (text, block) => {
  expect(readBlock(text)).toEqual(block);
});

test('any text gives a block, and copied cells read back the same, except that none becomes a formula', () => {
  const text = fc.string({ unit: fc.constantFrom(...'ab1é台"\t\n\r ') });
  const row = fc
    .tuple(text, text)
    .map(([first, last]) => [first, `${last}z`].map((cell) => cell.replace(/^[\t\r]+/, '')));
  const property = fc.property(text, fc.array(row, { minLength: 1 }), (any, block) => {
    expect(new Set(readBlock(any).map(({ length }) => length)).size).toBeLessThan(2);
    expect(readBlock(writeBlock(block))).toEqual(block);
  });
  fc.assert(property, { seed: 7 });
  expect(writeBlock([['=1+1']])).toBe("'=1+1\n");
});

test.each([
  ['A\t2900\t1800\nB\t29oo\t1800', null],
  ['101\t2900\t1800', null],
  ['Code\tLength\tWidth\nA\t2900\t1800', 'header'],
  ['A\t2,90\t1,80', 'unit'],
  ['A\t2.900\t1.800', 'unit'],
  ['2900\t1800\n3000\t1700', 'columns'],
  ['A\t2900 x 1800\t100\nB\t3000 x 1700\t100', 'columns'],
  ['A\t2900\t1800\t1\t\t\t\tperhaps', 'columns'],
  ['A\t2900\t1800\t1\t\t\t\t\textra', 'columns'],
])('pasting %j on a code leaves the doubt: %s', (text, doubt) => {
  const model = stockGrid({ kind: 'slab', isRepeated: () => false, openDefects: () => {} });
  expect(fill(model, [], readBlock(text), { row: 0, column: 0 }).doubt).toBe(doubt);
});

test.each([
  [[['ITAUNAS']], [1]],
  [[['Carrara', 30]], [3]],
  [[['Carrara', 20]], [2]],
  [[['Carrara', 12]], ['Carrara 12']],
  [
    [
      ['Itaúnas', 20],
      ['Itaúnas', 30],
    ],
    ['Itaúnas 20', 'Itaúnas 30'],
  ],
  [[['Carrara Extra']], ['Carrara Extra']],
  [[['']], [null]],
])('the materials %j are taken for %j', (named, expected) => {
  const shop = [
    { id: 1, name: 'Itaúnas', thickness: '' },
    { id: 2, name: 'Carrara', thickness: fromMm(20) },
    { id: 3, name: 'Carrara 30 mm', thickness: '' },
  ];
  const groups = materialGroups(named.map(([material, mm]) => ({ material, thickness: mm ? fromMm(mm) : null })));
  expect(groups.map((group) => suggest(group, groups, shop, undefined))).toEqual(expected);
});
