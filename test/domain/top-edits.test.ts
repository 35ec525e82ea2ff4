import { expect, test } from 'vitest';
import { fromMm as mm } from '../../src-main/domain/measures/length.ts';
import { readAmount, showAmount } from '../../src-main/domain/records/amount-text.ts';
import { DEFAULT_SETTINGS } from '../../src-main/domain/records/settings.ts';
import {
  formOf,
  FORMS,
  inForm,
  placedCutout,
  toggleAddition,
  topWithEdges,
  withCutout,
} from '../../src-main/domain/tops/edits.ts';
import { areaOfTop } from '../../src-main/domain/tops/plan-view.ts';
import { problemsOfTop, warningsOfTop } from '../../src-main/domain/tops/problems.ts';
import { top as schema } from '../../src-main/domain/tops/top-schema.ts';
import { usualModels, usualSize } from '../../src-main/domain/tops/usual.ts';

const NAMES = { sink: 'Sink', smallSink: 'Small sink', hob: 'Hob', tap: 'Tap' };

function kitchen(form, unit = 'mm') {
  const main = { length: usualSize('length', unit), depth: usualSize('depth', unit) };
  const [sink, , hob, tap] = usualModels(NAMES, unit);
  return [sink, tap, hob].reduce(
    (top, model) => ({ ...top, cutouts: [...top.cutouts, placedCutout(top, model, unit)] }),
    { ...inForm(topWithEdges(['bottom']), form, main.depth, unit), main },
  );
}

test.each(FORMS.flatMap((form) => ['mm', 'in'].map((unit) => [form, unit])))(
  'a new %s top in %s takes a sink, a tap and a hob without a complaint',
  (form, unit) => {
    const top = kitchen(form, unit);
    expect([...problemsOfTop(top), ...warningsOfTop(top, DEFAULT_SETTINGS)]).toEqual([]);
  },
);

test('any form becomes any other, and leaves nothing on a leg that is gone', () => {
  for (const from of FORMS) {
    for (const form of FORMS) {
      const made = inForm(kitchen(from), form, mm(620), 'mm');
      expect(formOf(schema.parse(made))).toBe(form);
      expect(made.cutouts.filter(({ leg }) => !made[leg])).toEqual([]);
    }
  }
});

test('a new leg carries on the splash, and an L that changes hands keeps what is on its leg', () => {
  const left = inForm(toggleAddition(topWithEdges(['bottom']), 'back', 'splash', 'mm'), 'left', mm(600), 'mm');
  expect(left.sides.left.addition).toEqual({ kind: 'splash', height: mm(100), matched: false });
  expect(areaOfTop({ ...left, main: { length: mm(2000), depth: mm(600) } })).toBe(
    mm(3200) * mm(600) + mm(3800) * mm(100),
  );
  const top = { ...kitchen('left'), way: { corners: { left: 'return' }, seams: [] } };
  const right = inForm(top, 'right', mm(620), 'mm');
  expect([right.cutouts[2].leg, right.way.corners]).toEqual(['right', { right: 'return' }]);
  expect(inForm(right, 'left', mm(620), 'mm')).toEqual(top);
});

test('a tap hole moves with its sink', () => {
  const { cutouts } = kitchen('straight');
  const moved = withCutout(cutouts, 0, { ...cutouts[0], centre: mm(1500) });
  expect(moved.map(({ centre }) => centre)).toEqual([mm(1500), mm(1500), cutouts[2].centre]);
});

test.each([
  ['60m+5%', 'mm', '60 m + 5 %'],
  ['60,5 ml + 2,5', 'm', '60.5 m + 2.5 %'],
  ['60 m +', 'mm', '60 m'],
  ['40 M2 + 10 %', 'cm', '40 m² + 10 %'],
  ['430 sq. ft + 10%', 'in', '430 ft² + 10 %'],
  ["200'", 'in', '200 ft'],
  ['60 m', 'in', '60 m'],
  ['1.200 m', 'mm', null],
  ['60 mm', 'mm', null],
  ['0 m', 'mm', null],
  ['1001 m', 'mm', null],
  ['60 m + 101 %', 'mm', null],
  ['60', 'mm', null],
])('the quantity "%s" in a shop that works in %s is %s', (text, unit, shown) => {
  const amount = readAmount(text);
  expect(amount && showAmount(amount, { unit, decimalMark: '.' })).toBe(shown);
  if (shown) expect(readAmount(shown)).toEqual(amount);
});
