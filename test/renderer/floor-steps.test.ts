import { expect, test } from 'vitest';
import { parseJob } from '../../src-main/domain/job/job-file.ts';
import { layOut } from '../../src-main/domain/plan/lay-out.ts';
import { fromMm } from '../../src-main/domain/measures/length.ts';
import { closingAfter, indexesIn, repeatOf, stepsOf } from '../../src-renderer/floor/steps.ts';
import { viewPlan, viewSawing } from '../../src-renderer/plan/plan-view.ts';

const job = parseJob({
  kind: 'slab',
  stock: [
    { id: 'slab', length: 2030, width: 1800 },
    { id: 'offcut', length: 2000, width: 600, trim: 0 },
  ],
  pieces: [
    { id: 'top', length: 2000, width: 600, quantity: 4, stack: 'hotel' },
    { id: 'sill', length: 2000, width: 200, quantity: 3, stack: 'bakery' },
  ],
  saw: { kerf: 5, trim: 15 },
  minRemnant: { length: 600, width: 200 },
});
const at = (piece: string, x: number, y: number) => ({ piece, x: fromMm(x), y: fromMm(y), rotated: false });
const layouts = [
  { ...layOut(job, 'slab', [at('top', 15, 15), at('sill', 15, 620)])!, repeat: 3 },
  layOut(job, 'offcut', [at('top', 0, 0)])!,
];
const summary = { cost: 0, stockUsed: 4, layouts: 2, maxOpenStacks: 2, yield: 0 };
const view = viewPlan(job, { status: 'feasible', layouts, unplaced: [], summary });

function steps(layout: number, repeat: number) {
  return stepsOf(view, view.layouts[layout], viewSawing(job, view.layouts[layout]).steps, repeat);
}
const types = (layout: number, repeat: number) =>
  steps(layout, repeat)
    .map(({ type }) => type)
    .join(' ');

test('each piece and remnant follows the cut that frees it', () => {
  expect(types(0, 1)).toBe('fetch stations trim cut piece cut piece remnant finish');
  expect(indexesIn(steps(0, 1), 'piece')).toEqual([0, 1]);
  expect(indexesIn(steps(0, 1).slice(0, 6), 'piece')).toEqual([0]);
});

test('stations are set up for the first repeat of a layout, and emptied after its last', () => {
  expect(steps(0, 1)[1]).toMatchObject({ opening: [{ stack: 'hotel' }, { stack: 'bakery' }] });
  expect(types(0, 2)).not.toContain('stations');
  const closing = [1, 2, 3].map((repeat) => closingAfter(view, view.layouts[0], repeat).map(({ stack }) => stack));
  expect(closing).toEqual([[], [], ['bakery']]);
});

test('a piece that is the whole of its stock still goes to its station', () => {
  expect(types(1, 1)).toBe('fetch piece finish');
});

test('slabs are numbered over all repeats', () => {
  expect([0, 0, 0, 1].map((layout, index) => repeatOf(view, { layout, number: index + 1 }))).toEqual([1, 2, 3, 1]);
});
