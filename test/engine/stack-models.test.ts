import { describe, expect, it } from 'vitest';
import { parseJob } from '../../src-main/domain/job/job-file.ts';
import { range } from '../../src-main/domain/lists.ts';
import { suits } from '../../src-main/domain/job/methods.ts';
import { maxOpenStacks } from '../../src-main/domain/plan/stack-timeline.ts';
import { loadHighs } from '../../src-main/engine/lp/highs.ts';
import { groupedLayouts } from '../../src-main/engine/methods/open-stacks/cutting.ts';
import { listLayouts } from '../../src-main/engine/methods/open-stacks/layouts.ts';
import { Mip } from '../../src-main/engine/methods/open-stacks/mip.ts';
import { STACK_MODELS } from '../../src-main/engine/methods/open-stacks/stack-models.ts';
import { isMet, needAfter, stacksOf, stockCostOf } from '../../src-main/engine/model/solution.ts';
import { solve } from '../../src-main/shop/solver/solve.ts';
import { planJob, problemOf, rollJob, slabJob, workBudget } from '../support/jobs.ts';
import { cuttingStock } from '../support/papers.ts';
import { tinyJobs, TWO_STAGES } from '../support/station-jobs.ts';

const MODELS = Object.keys(STACK_MODELS);

/** The model alone, with no first plan, no other bound and no sequencer to hide its faults. */
async function solveModel(name, job) {
  const problem = problemOf(job);
  const mip = new Mip();
  const read = STACK_MODELS[name](problem).build(mip);
  let [cost, bound] = [Infinity, 0];
  const solutions = [];
  mip.solve(await loadHighs(), workBudget(1000), {
    onSolution: (values) => solutions.push(read(values)),
    onBound: (proven) => (bound = Math.max(bound, proven)),
  });
  for (const solution of solutions) {
    expect(isMet(needAfter(problem, solution))).toBe(true);
    expect(maxOpenStacks(solution.map(({ pattern }) => stacksOf(problem, pattern)))).toBeLessThanOrEqual(job.stations);
    cost = Math.min(cost, stockCostOf(problem, solution));
  }
  return { cost, bound };
}

describe.each(['roll', 'slab'])('on tiny %s jobs', (kind) => {
  const cases = tinyJobs(kind, 8, 1);
  const models = MODELS.filter((name) => suits(name, kind));

  it.each(models)('%s finds and proves the cost that exhaustive search finds', async (name) => {
    for (const { job, least } of cases)
      expect(await solveModel(name, job), JSON.stringify(job)).toEqual({ cost: least, bound: least });
  });

  it('the plans pass the checker and are called optimal', async () => {
    for (const [index, { job, least }] of cases.entries()) {
      const plan = await planJob(job, { method: models.at(-1 - (index % models.length)), work: 1000 });
      expect([plan.status, plan.summary.cost]).toEqual(['optimal', least]);
    }
  });
});

describe('the list of layouts', () => {
  const countsIn = (job) =>
    listLayouts(problemOf(job))
      .map(({ spots }) => job.pieces.map((_, item) => spots.filter((spot) => spot.item === item).length).join(''))
      .sort();

  it('keeps a layout that is not full if it feeds fewer stacks, and drops those that feed too many', () => {
    const job = cuttingStock([450, 300, 250], [9, 9, 9], { stations: 2 });
    expect(countsIn(job)).toEqual(['004', '012', '021', '030', '102', '110', '200']);
    expect(countsIn({ ...job, stations: 3 })).toContain('111');
  });

  it('drops a layout with room for another piece of the same stack', () => {
    const pieces = [450, 300, 250].map((length, n) => ({ length, quantity: 9, stack: n === 0 ? 'A' : 'B' }));
    const job = rollJob([{ length: 1000 }], pieces);
    expect(countsIn(job)).toEqual(['004', '012', '021', '030', '102', '111', '200']);
    expect(
      groupedLayouts(problemOf(job))
        .map(({ layouts }) => layouts.length)
        .sort(),
    ).toEqual([1, 2, 4]);
  });
});

describe('a bound from a model', () => {
  // Two stages take two slabs. A third puts the small pieces one above the other, beside the large one.
  const pieces = [
    { length: 6, width: 10, rotate: false },
    { length: 4, width: 5, quantity: 2, rotate: false },
  ];
  const statusOf = async (saw, rest = {}) => {
    const job = slabJob([{ length: 10, width: 10, cost: 1 }], pieces, { saw: { firstCut: 'length', ...saw }, ...rest });
    const { status, summary } = await planJob(job, { method: 'amv-2', work: 1000 });
    return [status, summary.stockUsed, Math.floor(summary.lowerBound)];
  };

  it('is given for a saw of two exact stages', async () =>
    expect(await statusOf(TWO_STAGES)).toEqual(['optimal', 2, 2]));

  it.each([
    [{ stages: 3, exact: true }, {}],
    [{ stages: 2 }, {}],
    [TWO_STAGES, { setupCost: 0.1 }],
    [TWO_STAGES, { wasteCost: 0.1 }],
  ])('is withheld for the saw %j with %j', async (saw, costs) =>
    expect(await statusOf(saw, costs)).toEqual(['feasible', 2, 1]),
  );
});

describe.each(MODELS)('%s', (method) => {
  const lengths = (count) => range(count).map((n) => 100 + 7 * n);
  const run = (job) => solve(parseJob(job), { seconds: 1, method: { name: method } });

  it('knows its size before it is built', () => {
    const formulation = STACK_MODELS[method](problemOf(cuttingStock(lengths(5), Array(5).fill(30), { stations: 2 })));
    const mip = new Mip();
    formulation.build(mip);
    expect(Math.abs(formulation.size / mip.size - 1)).toBeLessThan(0.1);
  });

  it('is refused with its size when it would be too large', async () => {
    await expect(run(cuttingStock(lengths(80), Array(80).fill(900), { stations: 2 }))).rejects.toThrow(
      new RegExp(`^method: ${method} would be too large, with \\d+ variables and constraints; use auto$`),
    );
  });

  it('names a rule that it cannot honour', async () => {
    const matches = [{ pieces: ['p1', 'p2'], along: 'length' }];
    await expect(run(cuttingStock([300, 200], [1, 1], { matches }))).rejects.toThrow('cannot honour matched sets');
    await expect(run(rollJob([{ length: 9, quantity: 1 }], [{ length: 5, quantity: 2 }]))).rejects.toThrow(
      'cannot honour limited stock',
    );
    await expect(
      run(slabJob([{ length: 9, width: 9 }], [{ length: 5, width: 9 }], { saw: { stages: 1 } })),
    ).rejects.toThrow(suits(method, 'slab') ? 'cannot honour a single stage' : 'does not plan slabs');
  });
});

it('refuses a job whose layouts are too many to list', async () => {
  const job = parseJob(cuttingStock([10, 11, 12, 13, 14], Array(5).fill(900)));
  await expect(solve(job, { seconds: 1, method: { name: 'amv-2' } })).rejects.toThrow(
    'amv-2 would be too large, with 200000 layouts or more; use auto',
  );
});
