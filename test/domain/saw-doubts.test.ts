import { expect, it } from 'vitest';
import { LENGTH_OF } from '../../src-main/domain/measures/units.ts';
import { sawDoubt } from '../../src-main/domain/records/saw-doubts.ts';

const { mm, cm, in: inch } = LENGTH_OF;

it.each([
  ['kerf', [2 * mm, 5 * mm, inch / 8, inch / 2]],
  ['trim', [0, 5 * mm, 5 * cm, 2 * inch]],
  ['edgeAllowance', [0, inch / 32, 2 * mm, inch / 4]],
])('takes the figures that shops use for the %s', (figure, lengths) => {
  for (const length of lengths) expect(sawDoubt(figure, length, 'mm')).toBeNull();
});

it.each([
  ['kerf', 5 * cm, 'cm', { length: 5 * mm, unit: 'mm' }],
  ['kerf', 5 * cm, 'mm', { length: 5 * mm, unit: 'mm' }],
  ['kerf', 3 * inch, 'in', { length: 3 * mm, unit: 'mm' }],
  ['kerf', 0.5 * mm, 'mm', { length: 5 * mm, unit: 'cm' }],
  ['kerf', 0, 'mm', undefined],
  ['kerf', 17 * mm, 'mm', { length: 1.7 * mm, unit: 'mm' }],
  ['trim', 15 * inch, 'in', { length: 15 * mm, unit: 'mm' }],
  ['trim', 1.5 * mm, 'mm', { length: 15 * mm, unit: 'cm' }],
  ['edgeAllowance', 2 * cm, 'cm', { length: 2 * mm, unit: 'mm' }],
  ['edgeAllowance', 100 * mm, 'mm', undefined],
])('queries a %s of %d where bare numbers are in %s', (figure, length, unit, meant) => {
  expect(sawDoubt(figure, length, unit)).toEqual({ meant });
});
