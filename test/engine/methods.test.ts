import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { choicesOf, METHOD_NAMES } from '../../src-main/domain/job/methods.ts';
import { loadHighs } from '../../src-main/engine/lp/highs.ts';
import { Master } from '../../src-main/engine/lp/master.ts';
import { sequentialHeuristic } from '../../src-main/engine/methods/mnlpc/shp.ts';
import { SmoothedProblem } from '../../src-main/engine/methods/mnlpc/smoothed.ts';
import { PlainRoll } from '../../src-main/engine/layouts/rolls/plain-roll.ts';
import { ClassicLp } from '../../src-main/engine/methods/residual/classic-lp.ts';
import { PRICING_RULES } from '../../src-main/engine/methods/residual/pricing-rules.ts';
import { wholeNeed } from '../../src-main/engine/model/solution.ts';
import { planJob, problemOf, rollJob, workBudget } from '../support/jobs.ts';
import { cutgenClass, cuttingStock, MNLPC_EXAMPLE, POLDI_EXAMPLE, VELASCO_EXAMPLES } from '../support/papers.ts';
import { randomJobs } from '../support/random-jobs.ts';

const RESIDUAL = METHOD_NAMES.filter((name) => name.startsWith('residual'));

async function relax(file, rule) {
  const roll = new PlainRoll(problemOf(file));
  const lp = new ClassicLp(await loadHighs(), roll, rule);
  const { cost } = lp.solve(wholeNeed(roll.problem), roll.most, workBudget(100));
  lp.dispose();
  return { cost, columns: lp.columns };
}

describe('GRASP-2D', () => {
  it.each(Object.entries(VELASCO_EXAMPLES))(
    'fills one slab of %s to within half a point of the dissertation',
    async (_, { job, published }) => {
      const plan = await planJob(job(1), { method: 'grasp', work: 5 });
      expect(plan.summary.yield).toBeGreaterThanOrEqual(published - 0.005);
    },
  );

  it('writes strips whose counts and turns are those of the layout', async () => {
    for (const { notation, placements } of (await planJob(VELASCO_EXAMPLES.L3.job(), { method: 'grasp' })).layouts) {
      expect(notation).toMatch(/^([HV]\d+[PR]\d+(M\d+[PR]\d+)*( |$))+$/);
      const written = [...notation.matchAll(/(\d+)([PR])(\d+)/g)].flatMap(([, count, pose, piece]) =>
        Array(+count).fill(`p${piece}${pose}`),
      );
      expect(written.sort()).toEqual(placements.map(({ piece, rotated }) => piece + (rotated ? 'R' : 'P')).sort());
    }
  });
});

describe("Poldi and Arenales' example", () => {
  it('has the LP value 13.325', async () =>
    expect((await relax(POLDI_EXAMPLE, 'best-value')).cost).toBeCloseTo(13.325, 4));

  it.each(RESIDUAL)('takes 14 rolls by %s, in 4 layouts once reduced', async (method) => {
    const plain = await planJob(POLDI_EXAMPLE, { method, work: 10 });
    expect([plain.status, plain.summary.stockUsed]).toEqual(['optimal', 14]);
    expect(plain.summary.layouts).toBeGreaterThan(4);
    const reduced = await planJob(POLDI_EXAMPLE, { method, options: { reduction: 'factors' }, work: 10 });
    expect(reduced.summary).toMatchObject({ stockUsed: 14, layouts: 4 });
  });
});

it.each([8, 14])('every pricing rule reaches the same LP value in class %i, by its own path', async (number) => {
  const paths = new Set();
  const totals = Object.keys(PRICING_RULES).map(() => 0);
  for (const job of cutgenClass(number, 4)) {
    const results = await Promise.all(Object.keys(PRICING_RULES).map((rule) => relax(job, rule)));
    results.forEach(({ cost, columns }, rule) => {
      expect(cost).toBeCloseTo(results[0].cost, 3);
      totals[rule] += columns;
    });
  }
  for (const total of totals) paths.add(total);
  expect(paths.size).toBeGreaterThan(2);
});

describe('MNLPC', () => {
  it('starts from an SHP plan that makes exactly what is wanted', () => {
    const problem = problemOf(MNLPC_EXAMPLE);
    const made = problem.items.map(() => 0);
    for (const { pattern, repeat } of sequentialHeuristic(new PlainRoll(problem)))
      for (const { item } of pattern.spots) made[item] += repeat;
    expect(made).toEqual(wholeNeed(problem).demand);
  });

  it('rounds by dropping the least used pattern first', async () => {
    const roll = new PlainRoll(problemOf(cuttingStock([500, 400], [6, 1], { overproduce: true })));
    const master = new Master(await loadHighs(), roll.problem);
    for (const counts of [
      [2, 0],
      [1, 1],
      [1, 0],
    ])
      master.add(roll.pattern(counts));
    expect(new SmoothedProblem(master, 100).round([2.4, 1, 0.2])).toEqual([3, 1, 0]);
    master.dispose();
  });

  const variants = choicesOf('mnlpc').flatMap(([option, choices]) => choices.map((choice) => ({ [option]: choice })));
  it.each(variants)("with %j improves on its start in the dissertation's example", async (options) => {
    const [start, end] = await Promise.all(
      [0, 20].map((work) => planJob(MNLPC_EXAMPLE, { method: 'mnlpc', options, work })),
    );
    expect(end.summary.cost).toBeLessThan(0.8 * start.summary.cost);
  });
});

describe.each([...RESIDUAL, 'mnlpc'])('%s', (method) => {
  const roll = { length: 1000 };
  const pieces = [{ length: 300, quantity: 9 }, { length: 200 }];

  it.each([
    ['several kinds of stock', rollJob([roll, { length: 800 }], pieces)],
    ['limited stock', rollJob([{ ...roll, quantity: 4 }], pieces)],
    ['defects', rollJob([{ ...roll, defects: [{ x: 5, length: 5 }] }], pieces)],
    ['a limit on stations', rollJob([roll], pieces, { stations: 1 })],
  ])('says that it cannot honour %s', async (rule, job) => {
    await expect(planJob(job, { method })).rejects.toThrow(`${method} cannot honour ${rule}; use auto`);
  });

  it('honours every other rule, with any options', async () => {
    const options = fc.record(
      Object.fromEntries(choicesOf(method).map(([option, choices]) => [option, fc.constantFrom(...choices)])),
    );
    await fc.assert(
      fc.asyncProperty(randomJobs('roll'), options, async (job, chosen) => {
        const stock = [undefined, 'Nero'].map((material, n) => ({
          id: `s${n}`,
          length: 3300 + n,
          cost: job.stock[0].cost,
          material,
        }));
        const plan = await planJob({ ...job, stock, stations: undefined }, { method, options: chosen, work: 0.1 });
        const isTooManyForKnives = ({ reason }) => reason.includes('matched set');
        expect(plan.unplaced.filter((entry) => !isTooManyForKnives(entry))).toEqual([]);
      }),
      { seed: 5, numRuns: 25 },
    );
  });
});

it('refuses an option that the method does not have', async () => {
  await expect(planJob(POLDI_EXAMPLE, { options: { pricing: 'linear' } })).rejects.toThrow(
    'pricing: is not an option of the method auto',
  );
  await expect(planJob(POLDI_EXAMPLE, { method: 'mnlpc', options: { pricing: 'long-step' } })).rejects.toThrow(
    'must be one of bounded',
  );
});
