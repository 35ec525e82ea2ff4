import fc from 'fast-check';
import { expect, it } from 'vitest';
import { fromMm, toMm } from '../../src-main/domain/measures/length.ts';

it('holds hundredths of a millimetre and sixty-fourths of an inch exactly', () => {
  expect(fromMm(0.01) * 100).toBe(fromMm(1));
  expect(fromMm(25.4 / 64) * 64).toBe(fromMm(25.4));
  expect(fromMm(333.3) + 2 * fromMm(333.4) + 2 * fromMm(0.1)).toBe(fromMm(1000.3));
});

it('loses nothing on the way to a file and back', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 0, max: 1.6e9 }),
      (length) => fromMm(JSON.parse(JSON.stringify(toMm(length)))) === length,
    ),
    { seed: 1 },
  );
});
