import { expect, test } from 'vitest';
import { parseJob } from '../../src-main/domain/job/job-file.ts';
import { layOut } from '../../src-main/domain/plan/lay-out.ts';
import { fromMm } from '../../src-main/domain/measures/length.ts';
import { PlanOnFloor } from '../../src-main/domain/floor/plan-on-floor.ts';
import { closingStacks } from '../../src-main/domain/floor/stations.ts';
import { repeatOf, SlabSteps } from '../../src-main/domain/floor/steps.ts';
import { toPlanFile } from '../../src-main/domain/plan/plan-file.ts';

const file = {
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
};
const job = parseJob(file);
const at = (piece: string, x: number, y: number) => ({ piece, x: fromMm(x), y: fromMm(y), rotated: false });
const layouts = [
  { ...layOut(job, 'slab', [at('top', 15, 15), at('sill', 15, 620)])!, repeat: 3 },
  layOut(job, 'offcut', [at('top', 0, 0)])!,
];
const summary = { cost: 0, stockUsed: 4, layouts: 2, maxOpenStacks: 2, yield: 0 };
const planFile = toPlanFile('slab', { status: 'feasible', layouts, unplaced: [], summary });
const plan = new PlanOnFloor({ job: file, plan: planFile, layoutOrder: null });

const stepsOf = (layout: number, number: number) => new SlabSteps(plan, { layout, number });
const types = ({ numbered }: SlabSteps) => numbered.map(({ type }) => type).join(' ');

// Places stored by version 0.1.0 are numbers in these lists.
test('each piece and remnant follows the cut that frees it', () => {
  const steps = stepsOf(0, 1);
  expect(types(steps)).toBe('fetch stations trim cut piece cut piece remnant finish');
  expect(steps.piecesBy({ type: 'finish' })).toEqual([0, 1]);
  expect(steps.piecesBy({ type: 'cut', index: 1 })).toEqual([0]);
});

test('stations are set up for the first repeat of a layout, and emptied after their last layout', () => {
  expect(stepsOf(0, 1).numbered[1]).toMatchObject({ opening: [{ stack: 'hotel' }, { stack: 'bakery' }] });
  expect(types(stepsOf(0, 2))).toBe('fetch trim cut piece cut piece remnant finish');
  const closing = [0, 1].map((layout) => closingStacks({ plan, slabs: [] }, layout).map(({ stay }) => stay.stack));
  expect(closing).toEqual([['bakery'], ['hotel']]);
});

test('a piece that is the whole of its stock still goes to its station', () => {
  expect(types(stepsOf(1, 4))).toBe('fetch piece finish');
});

test('slabs are numbered over all repeats', () => {
  expect([0, 0, 0, 1].map((layout, index) => repeatOf(plan, { layout, number: index + 1 }))).toEqual([1, 2, 3, 1]);
});

test('a stored place names the same step when the list gains or loses others', () => {
  const stored = { place: stepsOf(0, 1).placeOf({ place: null, step: 5 }), step: 5 };
  expect(stored.place).toEqual({ type: 'cut', index: 1 });
  const steps = stepsOf(0, 2);
  const { numbered } = steps;
  const lists = [numbered, numbered.filter(({ type }) => type !== 'piece'), numbered.toSpliced(1, 0, { type: 'wash' })];
  for (const list of lists) expect(list[steps.indexIn(list, steps.placeOf(stored))]).toMatchObject(stored.place);
});

test('a place that the list has lost falls back to the step before it', () => {
  const steps = stepsOf(0, 2);
  const list = steps.numbered.filter(({ type }) => type !== 'piece');
  expect(list[steps.indexIn(list, { type: 'stations' })]).toEqual({ type: 'fetch' });
  expect(list[steps.indexIn(list, { type: 'piece', index: 0 })]).toMatchObject({ type: 'cut', index: 0 });
});
