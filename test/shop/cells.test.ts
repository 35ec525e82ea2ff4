import { expect, it } from 'vitest';
import { readMoneyCell, readQuantityCell, readSideCell, showMoneyCell } from '../../src-main/domain/records/cell.ts';
import { fromMm } from '../../src-main/domain/measures/length.ts';

it('reads a side, and keeps as typed what it cannot read', () => {
  const typed = ['620', '12,5', ' ', '0', '1.200', '12oo '];
  expect(typed.map((text) => readSideCell(text))).toEqual([fromMm(620), fromMm(12.5), '', '0', '1.200', '12oo ']);
});

it('reads whole quantities, and zero for stock alone', () => {
  const typed = [' 3', '0', '1.5', '-1', '1e3', '1000001'];
  expect(typed.map((text) => readQuantityCell(text))).toEqual([3, ...typed.slice(1)]);
  expect(readQuantityCell('0', 0)).toBe(0);
});

it('reads money as cents, and does not guess at a thousands mark', () => {
  const typed = ['1450', '19,9', '0.07', '0', '', '1.450', '1,450.00'];
  expect(typed.map((text) => readMoneyCell(text))).toEqual([145000, 1990, 7, 0, '', '1.450', 145000]);
  expect([145000, 1990, 'free'].map((cell) => showMoneyCell(cell))).toEqual(['1450', '19.90', 'free']);
});

it.each([
  ['1.450,00', 145000, 145000],
  ['R$ 12.345.678,9', 1234567890, 1234567890],
  ['$1,450.5', 145050, 145050],
  ['1 450', 145000, 145000],
  ['1.450', '1.450', 145000],
  ['1,450', 145000, '1,450'],
  ['1.450.00', '1.450.00', '1.450.00'],
  ['0,450', '0,450', '0,450'],
  ['14.50,00', '14.50,00', '14.50,00'],
])('reads the amount %j as %j with a decimal point, and as %j with a decimal comma', (text, ...cells) => {
  expect([readMoneyCell(text, '.'), readMoneyCell(text, ',')]).toEqual(cells);
});
