import { expect, test } from 'vitest';
import { planOf } from '../../src-main/domain/editing/draft.ts';
import { PlanOnFloor } from '../../src-main/domain/floor/plan-on-floor.ts';
import { totalsWith } from '../../src-main/domain/floor/running-totals.ts';
import { workOn } from '../../src-main/domain/floor/state.ts';
import { cutsIn, piecesIn, SlabSteps } from '../../src-main/domain/floor/steps.ts';
import { parseJob } from '../../src-main/domain/job/job-file.ts';
import { range } from '../../src-main/domain/lists.ts';
import { toMm } from '../../src-main/domain/measures/length.ts';
import { replayCuts } from '../../src-main/domain/plan/cut-steps.ts';
import { toPlanFile } from '../../src-main/domain/plan/plan-file.ts';
import { kitchenFile, kitchenLayout } from '../support/drawn-kitchen.ts';
import { rollJob } from '../support/jobs.ts';

function onFloor(file, ...arrangements) {
  const job = parseJob(file);
  const layouts = arrangements.map(([stock, pieces]) => kitchenLayout(stock, pieces, job));
  const plan = toPlanFile(job.kind, planOf(job, layouts, { unplaced: [], summary: {} }));
  return new PlanOnFloor({ job: file, plan, layoutOrder: null });
}
const length = (x, y, own) => ['skirting', x, y, { length: own }];
const strip = (row) => [
  length(10, 10 + 75 * row, 1100),
  length(1115, 10 + 75 * row, 1100),
  length(2220, 10 + 75 * row, 770),
];
const plan = onFloor(
  kitchenFile({ saw: { kerf: 5, trim: 10, firstCut: 'length' }, minRemnant: undefined }),
  ['flawed', [['whole', 10, 30], ['shelf', 635, 655], length(635, 960, 900)]],
  ['slab', [...range(3).flatMap(strip), length(10, 235, 1200)]],
);
const stepsOf = (layout, own = plan) => new SlabSteps(own, { layout, number: layout + 1 });

function told(step) {
  if (step.type !== 'cut') return step.type + (step.index ?? '');
  const { cut, strips } = step;
  if (strips) return `${strips.passes.length}×(${strips.passes[0].map(({ distance }) => toMm(distance))})`;
  return cut.stopped ? 'stopped' : cut.notch === undefined ? 'cut' : 'notch-cut';
}
const listOf = (steps) => steps.numbered.map(told).join(' ');

test('a notched piece goes to its station after its stopped cuts, and its plate is cut next', () => {
  expect(listOf(stepsOf(0))).toMatch(
    /^fetch stations trim cut cut stopped stopped piece0 notch-cut .*piece1 .*finish$/,
  );
});

test('strips that are cut alike take one press, and no length takes one of its own', () => {
  expect(listOf(stepsOf(1))).toBe('fetch trim 1×(70,70,70,70) 3×(1100,1100) 1×(1200) finish');
  const roll = rollJob([{ length: 6000 }], [{ id: 'skirting', length: 3000, lengths: { least: 600, most: 1200 } }]);
  const lengths = [length(0, 0, 1200), length(1200, 0, 1200), length(2400, 0, 600)];
  expect(listOf(stepsOf(0, onFloor(roll, ['s1', lengths])))).toBe('fetch stations 1×(1200,1200,600) finish');
});

test.each([0, 1])('every cut and every piece of slab %i is in one step', (layout) => {
  const [{ numbered }, own] = [stepsOf(layout), plan.layouts[layout]];
  expect(cutsIn(numbered)).toEqual(replayCuts(plan.job, own).steps);
  expect(piecesIn(numbered).toSorted((a, b) => a - b)).toEqual(range(own.placements.length));
});

test('the lengths of a step are off the saw once the sawyer has gone on from it', () => {
  const steps = stepsOf(1);
  expect(steps.numbered.map((step) => steps.piecesBy(step).length)).toEqual([0, 0, 0, 0, 9, 10]);
});

test('a trim on one side alone has its step', () => {
  const file = (trims) => ({ ...kitchenFile(), stock: [{ id: 'slab', length: 3000, width: 1800, trim: 0, trims }] });
  const hasTrim = (trims) => listOf(stepsOf(0, onFloor(file(trims), ['slab', [['shelf', 0, 0]]]))).includes('trim');
  expect([hasTrim({ right: 20 }), hasTrim({ right: 0 })]).toEqual([true, false]);
});

test('the running total is over the whole plan, less what broke', () => {
  const slab = (layout, state, broken = []) => ({
    id: layout,
    number: layout + 1,
    layout,
    state,
    broken,
    step: 0,
    place: null,
  });
  const madeBy = (broken, indexes) => {
    const slabs = [slab(0, 'cut', broken), slab(1, 'waiting')];
    const { totals, layout } = workOn({ plan, slabs }, slabs[1], null);
    return totalsWith(totals, layout, indexes).map(({ made, wanted }) => [made, wanted].map(toMm));
  };
  expect([madeBy([], []), madeBy([2], []), madeBy([1], [0, 2])]).toEqual([[[900, 9000]], [[0, 9000]], [[2770, 9000]]]);
});
