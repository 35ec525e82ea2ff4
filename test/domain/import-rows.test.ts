import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readList } from '../../src-main/domain/import/read-list.ts';
import { ROLES } from '../../src-main/domain/import/roles.ts';
import { ListWording } from '../../src-main/text/en/list-findings.ts';
import { fromMm } from '../../src-main/domain/measures/length.ts';
import { showExactLength, UNITS } from '../../src-main/domain/measures/units.ts';
import { codes, outcome, readText, sheetOf } from '../support/lists.ts';

const HEAD = 'Label|Length|Width|Qty';
const TWO = `${HEAD} // Top|2100|600|2 // Sill|900|150|1`;
const READ = 'Top 2100x600 *2, Sill 900x150 *1';

describe('rows that are no pieces', () => {
  it.each([
    ['TOTAL|||3', 'total'],
    ['||Total:|3', 'total'],
    ['Total geral|3000|750|3', 'total'],
    ['Subtotal kitchen|||3', 'total'],
    ['|||3', 'total'],
    ['Bathroom', 'note'],
    ['Signed|______', 'note'],
    ['Cliente:|Hotel', 'note'],
    [' | ||', 'blank'],
    [HEAD, 'header'],
    ['Spare|500|500|0', 'none-wanted'],
  ])('%s is skipped as %s', (row, reason) => {
    const reading = readText(`${TWO} // ${row}`);
    expect([outcome(reading), reading.skipped.at(-1)]).toEqual([READ, { sheet: 0, row: 3, reason }]);
  });

  it.each([
    ['Total Black top|1500|600|1', `${READ}, Total Black top 1500x600 *1`],
    ['Totem|1500|600|', `${READ}, Totem 1500x600 *1`],
    ['Total Black top|1500||1', 'missing'],
    ['Total Black top|||1', 'missing, missing'],
    ['Total Black top|ask|ask|', 'not-a-length, not-a-length'],
    ['Total|1500|600|1', 'total-or-piece'],
    ['|3000|750|3', 'total-or-piece'],
    ['Leg|||4', 'missing, missing'],
    ['Leg 900x600', 'unsplit-row'],
    ['Leg;900;600;1', 'unsplit-row'],
    ['Label|Width (cm)|Length (cm)|Qty', 'second-header'],
    ['Leg|900|-600|1,5', 'not-a-length, not-a-quantity'],
    ['Leg|0|2000 m|1', 'zero, too-long'],
  ])('%s is not dropped', (row, expected) => expect(outcome(readText(`${TWO} // ${row}`))).toBe(expected));

  it('does as it is told with a row', () => {
    const told = (what) => outcome(readText(`${TWO} // Total|1500|600|1`, { bySheet: [{ rows: { 3: what } }] }));
    expect([told('skip'), told('read')]).toEqual([READ, `${READ}, Total 1500x600 *1`]);
  });

  it("skips disabled rows and MaxCut's labour, and says so", () => {
    const disabled = readText('Length|Width|Enabled // 900|600|FALSE // 800|600|true');
    expect([outcome(disabled), codes(disabled.warnings)]).toEqual([
      '800x600 *1',
      expect.arrayContaining(['disabled-skipped']),
    ]);
    expect(outcome(readText('Type|Name|Length|Width // Input Labour|Fitting|| // Input Panel|Top|800|600'))).toBe(
      'Top 800x600 *1',
    );
  });

  it('names the row, column and value of a bad cell', () => {
    const reading = readList(
      [sheetOf('', { name: 'Cover' }), sheetOf(`${TWO} // Leg|900|tbc|1`, { name: 'List' })],
      'pieces',
    );
    expect(new ListWording(reading.sheets).badCell(reading.badCells[0])).toBe(
      'sheet "List", row 4, column C (Width): "tbc" is not a length',
    );
  });

  it('stops at 50,000 rows', () => {
    const rows = [HEAD.split('|'), ...Array(50_001).fill(['Top', 2100, 600, 1])];
    expect(outcome(readList([{ name: '', rows }], 'pieces'))).toBe('too-many-rows');
  });
});

describe('doubts', () => {
  it.each([
    ['Top|1.200|600|1', 'decimal-mark', { decimalMark: ',' }, 'Top 1200x600 *1'],
    ['Top|1200|600|1,000', 'decimal-mark', { decimalMark: '.' }, 'Top 1200x600 *1000'],
    ['Top|1.200|600.5|1', 'decimal-mark', { decimalMark: ',' }, 'Top 1200x600.5 *1'],
    ['Top|2.1|0.6|1', 'unit', { unit: 'm' }, 'Top 2100x600 *1'],
    ['Top|210|60|1', 'unit', { unit: 'cm' }, 'Top 2100x600 *1'],
    ['Top|96|25.5|1', 'unit', { unit: 'in' }, 'Top 2438.4x647.7 *1'],
    ['Tile|100|50|1', 'unit', { unit: 'mm' }, 'Tile 100x50 *1'],
    ['A|2100|600|1 // B|900|3|1', 'odd-size', { acceptSizes: true }, 'A 2100x600 *1, B 900x3 *1'],
  ])('%s raises %s', (rows, question, choices, read) => {
    expect(outcome(readText(`${HEAD} // ${rows}`))).toBe(question);
    expect(outcome(readText(`${HEAD} // ${rows}`, choices))).toBe(read);
  });

  it("questions sizes that belie their header or the shop's unit", () => {
    expect(outcome(readText('Length (mm)|Width (mm) // 2,1|0,6'))).toBe('odd-size');
    expect(readText(TWO, { usualUnit: 'm' }).questions).toMatchObject([{ code: 'unit', likely: ['mm'] }]);
    expect(outcome(readText('Size // 2,10 x 60 cm'))).toBe('odd-size');
  });

  it.each([
    ['Top|1.200|600,5|1', 'Top 1200x600.5 *1'],
    ['Top|1,200.0|600|1', 'Top 1200x600 *1'],
    ['Top|900|60 cm|1', 'Top 900x600 *1'],
    ['Top|1.2505E+03|600|2E+00', 'Top 1250.5x600 *2'],
    ['Top|96|25 1/2|1', 'Top 2438.4x647.7 *1'],
    ['Top|2100|60 cm|1 // Leg|900|600|1', 'Top 2100x600 *1, Leg 900x600 *1'],
  ])('%s needs no question', (rows, read) => expect(outcome(readText(`${HEAD} // ${rows}`))).toBe(read));
});

describe('any table', () => {
  const words = [
    'Length',
    'Width',
    'Qty',
    'Medidas',
    'Label',
    'L',
    'Alto',
    'Un',
    'Veio',
    'Cost',
    'Total',
    'cm',
    '',
    '',
    '600',
    '2100',
    '2',
    '1.200',
    '2,10 x 0,60',
    '5½"',
    '0',
    'sim',
  ];
  const cell = fc.oneof(
    { arbitrary: fc.constantFrom(...words), weight: 12 },
    fc.string({ unit: 'binary' }),
    fc.double(),
  );
  const sheet = fc.record({ name: fc.string(), rows: fc.array(fc.array(cell, { maxLength: 5 }), { maxLength: 6 }) });
  const place = fc.nat(6);
  const own = fc.record(
    {
      headerRow: fc.option(place),
      roles: fc.dictionary(place.map(String), fc.constantFrom(null, ...ROLES.pieces), { maxKeys: 3 }),
    },
    { requiredKeys: [] },
  );
  const choices = fc.record(
    {
      unit: fc.constantFrom(...UNITS),
      kind: fc.constantFrom('slab', 'roll'),
      bySheet: fc.array(own, { maxLength: 1 }),
    },
    { requiredKeys: [] },
  );

  it('has each row read, skipped or reported, exactly once, and words for all', () => {
    let read = 0;
    const property = fc.property(
      fc.array(sheet, { maxLength: 2 }),
      fc.constantFrom('pieces', 'stock'),
      choices,
      (sheets, type, chosen) => {
        const reading = readList(sheets, type, chosen);
        const wording = new ListWording(reading.sheets);
        const said = [
          ...reading.badCells.map((one) => wording.badCell(one)),
          ...reading.problems.map((one) => wording.problem(one)),
          ...reading.questions.map((one) => wording.question(one)),
          ...reading.warnings.map((one) => wording.warning(one)),
        ];
        expect(said.join()).not.toMatch(/undefined|NaN mm/);
        for (const { length, width } of reading.rows)
          expect([length, width ?? 1].every((side) => Number.isInteger(side) && side > 0 && side <= fromMm(1e6))).toBe(
            true,
          );
        read += reading.rows.length;
        if (reading.problems.length > 0) return;
        const key = ({ sheet, row }) => `${sheet} ${row}`;
        const all = sheets.flatMap(({ rows }, at) =>
          reading.sheets[at].used ? rows.map((_, row) => `${at} ${row}`) : [],
        );
        expect(
          [...reading.rows.map(key), ...reading.skipped.map(key), ...new Set(reading.badCells.map(key))].sort(),
        ).toEqual(all.sort());
      },
    );
    fc.assert(property, { seed: 1, numRuns: 3000 });
    expect(read).toBeGreaterThan(100);
  });

  it('gives back the sizes that were written, in any unit and mark', () => {
    const side = fc.integer({ min: fromMm(40), max: fromMm(3500) });
    const notation = fc.record({ unit: fc.constantFrom(...UNITS), decimalMark: fc.constantFrom('.', ',') });
    const property = fc.property(fc.array(fc.tuple(side, side), { minLength: 1 }), notation, (sizes, how) => {
      const rows = [
        [`Size (${how.unit})`],
        ...sizes.map((sides) => [
          sides.map((one) => `${showExactLength(one, how).replace(/[^m]$/, `$& ${how.unit}`)}`).join(' x '),
        ]),
      ];
      expect(readList([{ name: '', rows }], 'pieces').rows.map(({ length, width }) => [length, width])).toEqual(sizes);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});
