import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fromMm } from '../../src-main/domain/measures/length.ts';
import { readLength } from '../../src-main/domain/measures/read-length.ts';
import { showExactLength, showLength, UNITS } from '../../src-main/domain/measures/units.ts';

const unit = fc.constantFrom(...UNITS);
const notation = fc.record({ unit, decimalMark: fc.constantFrom('.', ',') });
const MOST = fromMm(1_000_000);

describe('reading a length', () => {
  it.each([
    ['2200', 'mm', 2200],
    [' 1250,5 ', 'mm', 1250.5],
    ['2,10', 'm', 2100],
    ['1,200', 'm', 1200],
    [',6', 'm', 600],
    ['2.1M', 'in', 2100],
    ['55 cm', 'mm', 550],
    ['2 Metros', 'mm', 2000],
    ['600 milímetros', 'm', 600],
    ['1.200,5', 'mm', 1200.5],
    ['1,200.5 mm', 'cm', 1200.5],
    ['2\u00a0200', 'mm', 2200],
    ['96 1/2', 'in', 2451.1],
    ['36-3/8"', 'mm', 923.925],
    ['5½”', 'mm', 139.7],
    ['3/4 pol.', 'mm', 19.05],
    ['1.250', 'in', 31.75],
    [`8' 1/2"`, 'mm', 2451.1],
    [`8'-6 1/4''`, 'mm', 2597.15],
    ['8 ft 6', 'mm', 2590.8],
    ['2.5′', 'mm', 762],
    ['0', 'mm', 0],
  ])('%j in %s is %d mm', (text, own, mm) => {
    expect(readLength(text, { unit: own }).length).toBe(fromMm(mm));
  });

  it.each(['', 'abc', '-5', '1e3', '3/4', '22 00', '1.2.3', '5 kg', `8' 3 cm`, '1/0"', '961/2"', '.', '600-700'])(
    '%j is unreadable',
    (text) => expect(readLength(text, { unit: 'mm' })).toEqual({ cause: 'unreadable' }),
  );

  it('gives both meanings of "1.200", unless the decimal mark is known', () => {
    for (const text of ['1.200', '1,200 mm'])
      expect(readLength(text, { unit: 'mm' })).toEqual({ cause: 'ambiguous', readings: [fromMm(1.2), fromMm(1200)] });
    expect(readLength('1.200', { unit: 'mm', decimalMark: ',' }).length).toBe(fromMm(1200));
    expect(readLength('1.200', { unit: 'mm', decimalMark: '.' }).length).toBe(fromMm(1.2));
  });

  it('stops at a kilometre', () => expect(readLength('1000,1 m', { unit: 'mm' })).toEqual({ cause: 'too-long' }));

  it('gives a whole length or a cause for any text', () => {
    const lengthLike = fc
      .array(fc.constantFrom(...'0123456789.,/ -"\'½m', 'cm', 'ft', 'in'))
      .map((own) => own.join(''));
    const outcomes = new Set();
    const property = fc.property(fc.oneof(fc.string({ unit: 'binary' }), lengthLike), unit, (text, own) => {
      const { length, cause } = readLength(text, { unit: own });
      outcomes.add(cause ?? 'read');
      return cause !== undefined || (Number.isInteger(length) && length >= 0 && length <= MOST);
    });
    fc.assert(property, { seed: 1, numRuns: 20_000 });
    expect([...outcomes]).toEqual(expect.arrayContaining(['read', 'unreadable', 'too-long']));
  });
});

describe('writing a length', () => {
  it.each([
    [2200, 'mm', '2200', '2200'],
    [923.925, 'mm', '923,925', '923,9250'],
    [2100, 'm', '2,10', '2,10'],
    [1250.5, 'cm', '125,05', '125,05'],
    [2451.1, 'in', '96 1/2', '96 1/2'],
    [3.175, 'in', '1/8', '1/8'],
    [5, 'in', '~13/64', '5 mm'],
    [2.54, 'in', '~3/32', '0,1'],
  ])('%d mm in %s shows as %s, and in a field as %s', (mm, own, shown, exact) => {
    const how = { unit: own, decimalMark: ',' };
    expect([showLength(fromMm(mm), how), showExactLength(fromMm(mm), how)]).toEqual([shown, exact]);
  });

  it('never drifts on its way through fields in any units', () => {
    const length = fc
      .tuple(fc.constantFrom(1, 16, 635, 1600), fc.integer({ min: 0, max: 1e6 }))
      .map(([step, count]) => step * count);
    const property = fc.property(length, notation, (own, how) => {
      expect(readLength(showExactLength(own, how), { unit: how.unit }).length).toBe(own);
    });
    fc.assert(property, { seed: 1, numRuns: 20_000 });
  });
});
