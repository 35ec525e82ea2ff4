import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LANGUAGES } from '../../src-main/domain/language.ts';
import { fromMm, MAX_LENGTH_MM } from '../../src-main/domain/measures/length.ts';
import { LENGTH_OF, UNITS } from '../../src-main/domain/measures/units.ts';
import { lengthRule } from '../../src-renderer/ui/number-rules.ts';
import { format, read, speak, t } from '../../src-renderer/text/index.ts';
import { sideProblem } from '../../src-renderer/ui/grid/cell-text.ts';

const SEEDED = { seed: 1, numRuns: 500 };
const multipleOf = (step: number, most: number): fc.Arbitrary<number> =>
  fc.integer({ min: 1, max: Math.floor(fromMm(most) / step) }).map((times) => times * step);
const lengths = fc.oneof(
  ...[1, 20, 30_000, MAX_LENGTH_MM].flatMap((most) =>
    [1, LENGTH_OF.mm, LENGTH_OF.in / 64].map((step) => multipleOf(step, most)),
  ),
);

describe.each(LANGUAGES.flatMap((language) => UNITS.map((unit) => [language, unit] as const)))(
  'in %s and %s',
  (language, unit) => {
    test('a field reads back as the very length that it shows', () => {
      speak(language, unit);
      const scales = fc.constantFrom('side' as const, 'fine' as const);
      fc.assert(
        fc.property(
          lengths,
          scales,
          (length, scale) => read.sideCell(format.sideCell(length, scale), scale) === length,
        ),
        SEEDED,
      );
    });

    test('a price shows as it was typed', () => {
      speak(language, unit);
      const kinds = fc.constantFrom('slab' as const, 'roll' as const);
      fc.assert(
        fc.property(fc.nat(1e8), kinds, (cents, kind) => {
          const typed = format.moneyCell(cents);
          return format.priceCell(read.priceCell(typed, kind), kind) === typed;
        }),
        SEEDED,
      );
    });

    test('kept text never shows as something that reads as a number', () => {
      speak(language, unit);
      fc.assert(
        fc.property(fc.stringMatching(/^[\d., /]{1,7}(m|mm|in)?$/), (kept) => {
          expect(read.sideCell(format.sideCell(kept))).toBeTypeOf('string');
          expect(read.moneyCell(format.moneyCell(kept))).toBeTypeOf('string');
        }),
        SEEDED,
      );
    });
  },
);

test.each([
  ['mm', '2,1 m', 2100],
  ['m', '2200 mm', 2200],
  ['m', '2,205', 2205],
  ['m', '50 m', 50_000],
  ['cm', '96 1/2"', 2451.1],
  ['in', '8 ft', 2438.4],
] as const)('a shop that works in %s reads %j as %d mm', (unit, text, mm) => {
  speak('en', unit);
  expect(read.sideCell(text)).toBe(fromMm(mm));
});

test.each([
  ['m', '2200', '“2200” is unlikely in metres. Type it with its unit, such as 2200 mm.'],
  ['m', '60', '“60” is unlikely in metres. Type it with its unit, such as 60 cm.'],
  ['in', '2200', '“2200” is unlikely in inches. Type it with its unit, such as 2200 mm.'],
  ['mm', '2,1', '“2,1” is unlikely in millimetres. Type it with its unit, such as 2,1 m.'],
  ['cm', '1.200', '“1.200” can be read two ways. Type 1200 cm or 1.2 cm.'],
  ['in', 'wide', 'Length must be a number of inches, such as 24 or 96 1/2.'],
] as const)('a shop that works in %s keeps %j as text, and says why', (unit, text, message) => {
  speak('en', unit);
  expect(read.sideCell(text)).toBe(text);
  expect(sideProblem('Length', text)).toBe(message);
});

test('text that one unit refused is not taken for a size in the next', () => {
  speak('en', 'mm');
  const kept = read.sideCell('1.200');
  speak('en', 'm');
  expect(format.sideCell(kept)).toBe('1.200?');
  expect(sideProblem('Length', String(kept))).toBe('“1.200” may have been typed for another unit. Type it again.');
});

test.each([
  ['m', '1200 x 400 mm', [1200, 400]],
  ['mm', '1200x400', [1200, 400]],
  ['mm', '48 x 16 in', [1219.2, 406.4]],
  ['mm', '1,2 m × 40 cm', [1200, 400]],
  ['m', '1,20 por 0,40', [1200, 400]],
] as const)('a shop that works in %s reads both sides of %j', (unit, text, sides) => {
  speak('pt-BR', unit);
  expect(read.sizeCells(text)).toEqual(sides.map(fromMm));
});

test('a kerf stays in millimetres in a metre shop, and its limit settles three decimals', () => {
  speak('pt-BR', 'm');
  const kerf = lengthRule(fromMm(100), 'fine');
  expect([kerf.unit, kerf.show(fromMm(3.5))]).toEqual(['mm', '3,5']);
  expect(['3,175', '0,005', '0,005 m', '101'].map(kerf.read)).toEqual([fromMm(3.175), undefined, fromMm(5), undefined]);
});

test('an inch shop measures and prices by the foot', () => {
  speak('en', 'in');
  expect([format.extent('slab', 5.22), format.extent('roll', 3.048)]).toEqual(['56.19 ft²', '10.00 ft']);
  expect([read.priceCell('10', 'slab'), read.priceCell('10', 'roll')]).toEqual([10_764, 3281]);
});

test('Portuguese has its own marks, dates and agreement', () => {
  speak('pt-BR', 'm');
  expect([format.money(1450), format.moneyCell(1990), format.day('2031-03-04')]).toEqual([
    '1.450,00',
    '19,90',
    '04/03/2031',
  ]);
  expect([1, 1200].map((rolls) => t.floor.progress('roll', 0, rolls))).toEqual([
    '0 de 1 bobina pronta',
    '0 de 1.200 bobinas prontas',
  ]);
  expect([1, 2].map(t.stations.cost.searching)).toEqual(['Testando com 1 estação…', 'Testando com 2 estações…']);
});
