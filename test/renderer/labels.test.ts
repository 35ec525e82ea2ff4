import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Projection } from '../../src-main/domain/drawing/projection.ts';
import { plateShape } from '../../src-main/domain/drawing/scene.ts';
import { labelOf, type Measure, type ScreenLabel } from '../../src-renderer/drawing/labels.ts';

const measure: Measure = ({ text }) => text.length * 0.55;
const CAPTION = { number: '7', name: 'Kitchen backsplash', size: '2200 × 100', finished: '', note: 'Station 2' };

const BOX = { x: 0, y: 0, length: 1, width: 1 };

function fit(width: number, height: number, name = CAPTION.name): ScreenLabel | null {
  const shape = { ...plateShape('piece', BOX), caption: { ...CAPTION, name } };
  const figure = new Projection(BOX, { x: 10, y: 20, width, height }).figure(shape);
  return labelOf(figure, { x: 0, y: 0, width: 1000, height: 1000 }, measure);
}
const words = (label: ScreenLabel | null): string[] | undefined => label?.lines.map(({ text }) => text);

test('a large piece says everything, a line for each thing', () => {
  expect(words(fit(300, 120))).toEqual(['7 · Kitchen backsplash', '2200 × 100', 'Station 2']);
});

test('a thin strip says it on one line, turned when the strip stands upright', () => {
  expect(words(fit(420, 16))).toEqual(['7 · Kitchen backsplash · 2200 × 100 · Station 2']);
  expect(fit(420, 16)?.turned).toBe(false);
  expect(fit(16, 420)).toMatchObject({ turned: true, lines: fit(420, 16)?.lines });
});

test('as room runs out the name is shortened, then dropped, then the size, and last the number', () => {
  expect(words(fit(110, 32))).toEqual([expect.stringMatching(/^7 · Kitch.*…$/), '2200 × 100']);
  expect(words(fit(66, 26))).toEqual(['7', '2200 × 100']);
  expect(words(fit(16, 14))).toEqual(['7']);
  expect(fit(6, 6)).toBeNull();
});

test('a label never leaves its plate, and always starts with the number', () => {
  const side = fc.integer({ min: -20, max: 500 });
  fc.assert(
    fc.property(fc.string({ maxLength: 60 }), side, side, (name, width, height) => {
      const label = fit(width, height, name);
      if (!label) return void expect(Math.min(width, height)).toBeLessThan(12);
      expect(label.lines[0].text).toMatch(/^7/);
      expect(label.bounds.x).toBeGreaterThanOrEqual(10);
      expect(label.bounds.y).toBeGreaterThanOrEqual(20);
      expect(label.bounds.x + label.bounds.width).toBeLessThanOrEqual(10 + width);
      expect(label.bounds.y + label.bounds.height).toBeLessThanOrEqual(20 + height);
    }),
  );
});
