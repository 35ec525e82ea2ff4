import { expect, it } from 'vitest';
import {
  readMoneyCell,
  readQuantityCell,
  readSideCell,
  showMoneyCell,
  showSideCell,
} from '../../src-main/domain/cell.ts';
import { fromMm } from '../../src-main/domain/length.ts';

it('reads a side, and keeps as typed what it cannot read', () => {
  const typed = ['620', '12,5', ' ', '0', '1.200', '12oo '];
  expect(typed.map(readSideCell)).toEqual([fromMm(620), fromMm(12.5), '', '0', '1.200', '12oo ']);
  expect(typed.map(readSideCell).map(showSideCell)).toEqual(['620', '12.5', '', '0', '1.200', '12oo ']);
});

it('reads whole quantities, and zero for stock alone', () => {
  const typed = [' 3', '0', '1.5', '-1', '1e3', '1000001'];
  expect(typed.map((text) => readQuantityCell(text))).toEqual([3, ...typed.slice(1)]);
  expect(readQuantityCell('0', 0)).toBe(0);
});

it('reads money as cents, and does not guess at a thousands mark', () => {
  const typed = ['1450', '19,9', '0.07', '0', '', '1.450', '1,450.00'];
  expect(typed.map(readMoneyCell)).toEqual([145000, 1990, 7, 0, '', '1.450', '1,450.00']);
  expect([145000, 1990, 'free'].map(showMoneyCell)).toEqual(['1450', '19.90', 'free']);
});
