import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readList } from '../../src-main/domain/import/read-list.ts';
import { describeFileProblem } from '../../src-main/text/en/list-findings.ts';
import { readTables } from '../../src-main/exchange/import/read-tables.ts';
import { codes, outcome } from '../support/lists.ts';

/**
 * One workbook, saved by LibreOffice Calc in each format. Its first sheet has a comment, a unit in a format, a rounded
 * number, formulas, a merged material and a hidden row. A hidden sheet has errors, and the last is stock.
 */
const tablesOf = (name) => readTables(readFileSync(new URL(`libreoffice/${name}`, import.meta.url)), name);

describe.each(['shop.xlsx', 'shop.ods'])('%s', (name) => {
  const { sheets } = tablesOf(name);

  it('gives its pieces', () => {
    const reading = readList(sheets, 'pieces');
    expect(outcome(reading)).toBe(
      'Bancada & ilha 2155x620 *1, Frontão 1923.925x155 *2, Nicho 400x400 *3, Soleira 820x140 *1, Soleira 820x140 *1',
    );
    expect(reading.rows.map(({ material, rotate }) => [material, rotate])).toEqual([
      ['Verde Ubatuba', false],
      ['Verde Ubatuba', true],
      ['Branco Siena', null],
      ['Branco Siena', null],
      ['', null],
    ]);
    expect(reading.sheets.map(({ why }) => why)).toEqual(['list', 'hidden', 'other-list']);
    expect(codes(reading.warnings)).toEqual(expect.arrayContaining(['hidden-row', 'total-skipped']));
  });

  it('gives its stock', () =>
    expect(readList(sheets, 'stock', { sheets: [2] }).rows).toMatchObject([{ code: '00731', cost: 148_050 }]));

  it('reports errors, a date and a percentage', () =>
    expect(readList(sheets, 'pieces', { sheets: [1] }).badCells.map(({ code, value }) => [code, value])).toEqual([
      ['error-value', '#N/A'],
      ['error-value', '#DIV/0!'],
      ['not-a-length', '2026-04-03'],
      ['not-a-quantity', '200%'],
    ]));
});

it('says what to do with shop.xls', () =>
  expect(describeFileProblem(tablesOf('shop.xls').problem)).toBe(
    'it is an old .xls workbook; open it in Excel or LibreOffice and save it as .xlsx or CSV',
  ));
