import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseJob } from '../../src-main/domain/job/job-file.ts';
import { checkLayout } from '../../src-main/domain/plan/check-layout.ts';
import { maxOpenStacks } from '../../src-main/domain/plan/stack-timeline.ts';
import { TreeContext } from '../../src-main/engine/layouts/slabs/tree-context.ts';
import { Incumbent } from '../../src-main/engine/model/incumbent.ts';
import { buildProblem } from '../../src-main/engine/model/build-problem.ts';
import { Random } from '../../src-main/engine/model/random.ts';
import { isMet, needAfter, stacksOf, stockCostOf } from '../../src-main/engine/model/solution.ts';
import { toLayout } from '../../src-main/engine/model/to-layout.ts';
import { BeamSearch } from '../../src-main/engine/search/beam/beam-search.ts';
import { corrected, firstPrices } from '../../src-main/engine/search/beam/prices.ts';
import { Shortlist } from '../../src-main/engine/search/beam/shortlist.ts';
import { sweep } from '../../src-main/engine/search/beam/sweep.ts';
import { setAsideMisfits } from '../../src-main/engine/search/unplaced.ts';
import { shopJob } from '../bench/shop-orders.ts';
import { planJob, problemOf, slabJob, workBudget } from '../support/jobs.ts';
import { randomJobs } from '../support/random-jobs.ts';

function swept(problem, { before = [], width = 12 } = {}) {
  const budget = workBudget(100);
  const context = new TreeContext(problem, new Random(1));
  const { patterns, isComplete } = sweep(
    context,
    { before, prices: firstPrices(problem), width, pace: budget },
    budget,
  );
  return { isComplete, solution: [...before, ...patterns.map((pattern) => ({ pattern, repeat: 1 }))] };
}

function expectSound(problem, { solution, isComplete }) {
  for (const { pattern } of solution) expect(checkLayout(problem.job, toLayout(problem, pattern))).toBeNull();
  const feeds = solution.map(({ pattern }) => stacksOf(problem, pattern));
  expect(maxOpenStacks(feeds)).toBeLessThanOrEqual(problem.job.stations);
  const need = needAfter(problem, solution);
  expect(Math.min(...need.supply)).toBeGreaterThanOrEqual(0);
  expect(isMet(need)).toBe(isComplete);
  const made = solution.flatMap(({ pattern }) => pattern.spots).length;
  expect(made).toBe(problem.items.reduce((total, item) => total + item.demand - need.demand[item.index], 0));
}

describe('a sweep', () => {
  it('keeps every rule of the saw, the stock and the stations in the order that it gives, also after earlier slabs', () => {
    const seen = { complete: 0, short: 0 };
    for (const file of fc.sample(randomJobs('slab', { lots: true }), { seed: 5, numRuns: 300, unbiased: true })) {
      const job = parseJob({ ...file, stations: file.stations ?? 2 });
      const problem = buildProblem(job, setAsideMisfits(job).placeable);
      if (problem.items.length === 0) continue;
      const whole = swept(problem);
      expectSound(problem, whole);
      if (whole.solution.length > 1) expectSound(problem, swept(problem, { before: whole.solution.slice(0, 1) }));
      seen[whole.isComplete ? 'complete' : 'short']++;
    }
    expect(Math.min(seen.complete, seen.short)).toBeGreaterThan(40);
  });

  it('opens together the stacks whose pieces fill a slab, wherever they stand in the job', () => {
    const widths = [530, 570, 610, 650, 690, 730, 770, 810];
    const pieces = [...widths, ...widths.map((width) => 1000 - width)].map((width) => ({ length: 2000, width }));
    const problem = problemOf(slabJob([{ length: 2000, width: 1000 }], pieces, { stations: 2 }));
    expect(swept(problem, { width: 200 }).solution).toHaveLength(widths.length);
  });

  it('ends each slab on the cheapest stock that holds it', () => {
    const stock = Array.from({ length: 60 }, (_, more) => ({
      length: 2000 + more,
      width: 1000,
      quantity: 1,
      cost: 100 + more,
    }));
    const problem = problemOf(slabJob(stock, [{ length: 2030, width: 900, quantity: 3 }]));
    expect(stockCostOf(problem, swept(problem).solution)).toBe(130 + 131 + 132);
  });
});

it('raises the value of what lay on a wasteful slab, and lowers that of the rest', () => {
  const pieces = [400, 1000, 500].map((length) => ({ length, width: 1000 }));
  const problem = problemOf(slabJob([{ length: 1000, width: 1000 }], pieces));
  const alone = problem.items.map(({ index }) => ({ bin: 0, spots: [{ item: index, x: 0, y: 0, turned: false }] }));
  const prices = firstPrices(problem);
  const changes = corrected(prices, alone, 0.25).ofItems.map((value, item) => Math.sign(value - prices.ofItems[item]));
  expect(changes).toEqual([1, -1, 0]);
});

it('shortlists the least loss of each key, and of those the least', () => {
  const random = new Random(3);
  const list = new Shortlist(20);
  const least = new Map();
  for (let count = 0; count < 2000; count++) {
    const [loss, key] = [random.next(), random.below(150)];
    least.set(key, Math.min(loss, least.get(key) ?? 1));
    if (loss < list.limit) list.offer({ along: loss }, loss, key);
  }
  list.keepBest(15);
  const kept = list.moves.slice(0, list.count).map(({ along }) => along);
  expect(kept.sort((a, b) => a - b)).toEqual([...least.values()].sort((a, b) => a - b).slice(0, 15));
});

it.each([
  [1, false],
  [3, true],
])('at %i stations, finds whether sweeps suit a week from a yard: %s', (stations, suits) => {
  const problem = problemOf({ ...shopJob({ pieces: 400, yard: true }), stations });
  const beam = new BeamSearch({ problem, best: new Incumbent(problem), random: new Random(1) });
  const budget = workBudget(1);
  expect(beam.learn(budget.share(0.2), budget)).toBe(suits);
});

it('places everything from a yard that first fit runs out of', async () => {
  const file = { ...shopJob({ pieces: 400, yard: true }), stations: 3 };
  const needed = file.pieces.reduce((total, { length, width, quantity }) => total + length * width * quantity, 0);
  let held = 0;
  const stock = file.stock.filter(({ length, width }) => (held += length * width) < 1.21 * needed);
  expect((await planJob({ ...file, stock }, { work: 0 })).status).toBe('partial');
  expect((await planJob({ ...file, stock }, { work: 0.6 })).unplaced).toEqual([]);
});
