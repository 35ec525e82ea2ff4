import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseJob } from '../../src-main/domain/job/job-file.ts';
import { range } from '../../src-main/domain/lists.ts';
import { maxOpenStacks, stacksFedBy } from '../../src-main/domain/plan/stack-timeline.ts';
import { Random } from '../../src-main/engine/model/random.ts';
import { cuttingOrder } from '../../src-main/engine/stacks/cutting-order.ts';
import { solve } from '../../src-main/shop/solver/solve.ts';
import { planJob, rollJob, workBudget } from '../support/jobs.ts';

const MATERIALS = ['black', 'grey', 'white'];
const day = (number) => `2030-01-${10 + number}`;

/** A job with a piece of each material for each stack, and layouts that feed the given stacks. */
function scene(dues, cuttings) {
  const job = parseJob(
    rollJob(
      MATERIALS.map((material) => ({ id: material, material, length: 1000 })),
      MATERIALS.flatMap((material) => dues.map((_, n) => ({ id: material + n, material, length: 10, stack: `${n}` }))),
      { stacks: dues.map((due, n) => ({ id: `${n}`, ...(due !== null && { due: day(due) }) })) },
    ),
  );
  const layouts = cuttings.map(({ material, stacks, repeat = 1 }) => {
    return { stock: material, repeat, placements: stacks.map((n) => ({ piece: material + n })) };
  });
  return { job, layouts };
}

/** The three goals, from their definitions. */
function score(job, layouts) {
  const feeds = layouts.map((layout) => stacksFedBy(job, layout));
  const dates = [...new Set(job.stacks.flatMap(({ due }) => due ?? []))].sort();
  const finishes = dates.map((date) => {
    const last = feeds.findLastIndex((stacks) => stacks.some((stack) => job.stacks[stack].due <= date));
    return layouts.slice(0, last + 1).reduce((cut, { repeat }) => cut + repeat, 0);
  });
  const changes = layouts.filter(({ stock }, index) => index > 0 && stock !== layouts[index - 1].stock).length;
  return [maxOpenStacks(feeds), ...finishes, changes];
}

const compare = (a, b) => a.map((value, index) => value - b[index]).find(Boolean) ?? 0;
const permutations = (list) =>
  list.length < 2
    ? [list]
    : list.flatMap((first, n) => permutations(list.toSpliced(n, 1)).map((rest) => [first, ...rest]));

const scenes = (stacks, minLength, maxLength) =>
  fc
    .tuple(
      fc.array(fc.option(fc.nat(3)), { minLength: stacks, maxLength: stacks }),
      fc.array(
        fc.record({
          material: fc.constantFrom(...MATERIALS),
          stacks: fc.uniqueArray(fc.nat(stacks - 1), { minLength: 1, maxLength: 3 }),
          repeat: fc.integer({ min: 1, max: 3 }),
        }),
        { minLength, maxLength, size: 'max' },
      ),
    )
    .map(([dues, cuttings]) => scene(dues, cuttings));

describe('the cutting order', () => {
  it('is the best of all permutations by open stacks, then due dates, then changes of material', () => {
    fc.assert(
      fc.property(scenes(7, 2, 6), ({ job, layouts }) => {
        const [best] = permutations(layouts)
          .map((order) => score(job, order))
          .sort(compare);
        expect(score(job, cuttingOrder(job, layouts, workBudget()))).toEqual(best);
      }),
      { seed: 5, numRuns: 150, unbiased: true },
    );
  });

  it('keeps every layout and is never worse than the given one, with a budget or without', () => {
    fc.assert(
      fc.property(scenes(40, 11, 40), fc.boolean(), ({ job, layouts }, searches) => {
        const given = cuttingOrder(job, layouts, workBudget(0.002));
        const order = cuttingOrder(job, given, searches ? workBudget(0.002) : undefined);
        expect(order.map((layout) => layouts.indexOf(layout)).sort((a, b) => a - b)).toEqual(range(layouts.length));
        expect(compare(score(job, order), score(job, given))).toBeLessThanOrEqual(0);
        expect(score(job, given)[0]).toBeLessThanOrEqual(score(job, layouts)[0]);
      }),
      { seed: 6, numRuns: 60, unbiased: true },
    );
  });

  it('sorts 600 unrelated layouts by date and then by material, with no search', () => {
    const cuttings = range(600).map((n) => ({ material: MATERIALS[n % 3], stacks: [n] }));
    const dues = range(600).map((n) => n % 4);
    const { job, layouts } = scene(dues, new Random(1).shuffle(cuttings));
    expect(score(job, cuttingOrder(job, layouts))).toEqual([1, 150, 300, 450, 600, 8]);
  });

  it('gathers the materials of 30 layouts that one stack ties together', () => {
    const cuttings = range(30).map((n) => ({ material: MATERIALS[n % 3], stacks: [0, n + 1] }));
    const dues = range(31).map((n) => (n === 20 ? 0 : null));
    const { job, layouts } = scene(dues, cuttings);
    expect(score(job, cuttingOrder(job, layouts, workBudget(0.02)))).toEqual([2, 1, 2]);
  });
});

describe('a planned job', () => {
  // Each piece takes a roll, so the first plan is the cheapest.
  const file = rollJob(
    ['black', 'white'].map((material) => ({ id: material, material, length: 1000 })),
    ['a black', 'b black', 'c black', 'b white', 'c white', 'd white', 'b black '].map((id) => {
      const [stack, material] = id.split(' ');
      return { id, stack, material, length: 900 };
    }),
    { stacks: ['d', 'b', 'c', 'a'].map((id, n) => ({ id, due: day(n) })) },
  );
  const cut = ({ layouts }) => layouts.map(({ placements }) => placements[0].piece.trim());

  it('is tidy over all its materials, on one thread and through the workers', async () => {
    const job = parseJob(file);
    for (const plan of [await planJob(file), await solve(job, { seconds: 3600, threads: 2 })]) {
      expect(cut(plan).map(([stack]) => stack)).toEqual([...'dbbbcca']);
      expect(cut(plan).filter((id, n, all) => n > 0 && id.slice(2) !== all[n - 1].slice(2))).toHaveLength(3);
    }
  });

  it('is refused for a date that does not exist', () => {
    const stacks = [{ id: 'a', due: '2030-02-30' }];
    expect(() => parseJob({ ...file, stacks })).toThrow(/stacks\[0\]\.due.*must be a date such as 2030-01-31/);
  });
});
