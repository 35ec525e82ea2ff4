import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { areaBounds } from '../../src-main/engine/bounds/area.ts';
import { dualFeasibleBound } from '../../src-main/engine/bounds/dual-feasible.ts';
import { largestPiecesBound } from '../../src-main/engine/bounds/largest-pieces.ts';
import { Incumbent } from '../../src-main/engine/model/incumbent.ts';
import { withColumnGeneration } from '../../src-main/engine/search/column-generation.ts';
import { generatorFor } from '../../src-main/engine/layouts/generator-for.ts';
import { planGreedily } from '../../src-main/engine/search/one-by-one.ts';
import { Random } from '../../src-main/engine/model/random.ts';
import { proveByTable } from '../../src-main/engine/search/slabs/table-bound.ts';
import { bestByExhaustion } from '../support/exhaustive.ts';
import { jobFile, planJob, problemOf, workBudget } from '../support/jobs.ts';

const whole = (min, max) => fc.integer({ min, max });
const maybe = (arbitrary) => fc.oneof(fc.constant(undefined), arbitrary);

function tinyJobs(kind, count) {
  const slab = kind === 'slab';
  const across = (arbitrary) => (slab ? arbitrary : fc.constant(undefined));
  const defect = fc.record({
    x: whole(0, slab ? 6 : 24),
    y: across(whole(0, 4)),
    length: whole(1, 2),
    width: across(whole(1, 2)),
  });
  const stock = fc.record({
    length: slab ? whole(7, 11) : whole(25, 45),
    width: across(whole(5, 8)),
    cost: whole(3, 12),
    quantity: maybe(whole(1, 3)),
    defects: maybe(fc.array(defect, { maxLength: slab ? 1 : 2 })),
  });
  const piece = fc.record({
    length: slab ? whole(2, 7) : whole(4, 22),
    width: across(whole(2, 5)),
    quantity: whole(1, 2),
    rotate: fc.boolean(),
  });
  const saw = fc.record({
    kerf: whole(0, slab ? 1 : 3),
    stages: maybe(whole(2, 3)),
    firstCut: fc.constantFrom('any', 'length', 'width'),
    maxPieces: maybe(whole(2, 5)),
  });
  const jobs = fc.tuple(
    fc.array(stock, { minLength: 1, maxLength: 3 }),
    fc.array(piece, { minLength: 2, maxLength: slab ? 3 : 4 }),
    saw,
  );
  return fc
    .sample(jobs, { seed: 11, numRuns: count, unbiased: true })
    .map(([stocks, pieces, rules]) => JSON.parse(JSON.stringify(jobFile(kind, stocks, pieces, { saw: rules }))))
    .map((job) => ({ job, best: bestByExhaustion(job) }));
}

async function lpBound(problem) {
  const [best, random, generator] = [new Incumbent(problem), new Random(1), generatorFor(problem)];
  best.offer(planGreedily(problem, generator));
  await withColumnGeneration(
    { problem, best, random, budget: workBudget(), workerIndex: 0, workerCount: 1 },
    generator,
    (lp) => lp.relax(workBudget(5)),
  );
  return best.bounds.leastCost;
}

async function tableBound(problem) {
  const best = new Incumbent(problem);
  best.offer(planGreedily(problem, generatorFor(problem)));
  best.prove(areaBounds(problem));
  await proveByTable({ problem, best, random: new Random(1) }, workBudget(5));
  return best.bounds.leastCost;
}

const BOUNDS = {
  area: (problem) => areaBounds(problem).leastCost,
  'dual feasible functions': dualFeasibleBound,
  'the largest pieces': (problem) => largestPiecesBound(problem, () => Infinity, workBudget(5)),
  'the LP': lpBound,
};

describe.each([
  ['slab', 120, 0.6],
  ['roll', 150, 1],
])('on tiny %s jobs', (kind, count, leastProven) => {
  const cases = tinyJobs(kind, count);
  const complete = cases.filter(({ best }) => best.isComplete);

  it.each(Object.keys(BOUNDS))('the bound by %s is never above the optimum, and often meets it', async (name) => {
    let met = 0;
    for (const { job, best } of complete) {
      const bound = await BOUNDS[name](problemOf(job));
      expect(bound, JSON.stringify(job)).toBeLessThanOrEqual(best.cost + 1e-9);
      if (bound > best.cost - 1e-9) met++;
    }
    expect(met / complete.length).toBeGreaterThan(0.3);
  });

  if (kind === 'slab')
    it('the bound by the staged table is never above the optimum, and often above the area', async () => {
      let raised = 0;
      for (const { job, best } of complete) {
        const bound = await tableBound(problemOf(job));
        expect(bound, JSON.stringify(job)).toBeLessThanOrEqual(best.cost + 1e-9);
        if (bound > areaBounds(problemOf(job)).leastCost) raised++;
      }
      expect(raised / complete.length).toBeGreaterThan(0.15);
    });

  it('auto places as much as can be placed, at the least cost', async () => {
    let proven = 0;
    for (const { job, best } of cases) {
      const plan = await planJob(job, { work: 0.3 });
      const sizeOf = ({ piece }) =>
        job.pieces.filter(({ id }) => id === piece).map(({ length, width = 1 }) => length * width)[0];
      const placed = plan.layouts
        .flatMap(({ placements, repeat }) => placements.map((own) => repeat * sizeOf(own)))
        .reduce((a, b) => a + b, 0);
      expect({ placed, cost: plan.summary.cost }, JSON.stringify(job)).toEqual({
        placed: best.placed,
        cost: best.cost,
      });
      if (plan.status === 'optimal') proven++;
    }
    expect(proven / complete.length).toBeGreaterThanOrEqual(leastProven);
  });
});
