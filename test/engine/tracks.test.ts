import { describe, expect, it } from 'vitest';
import { range, sum } from '../../src-main/domain/lists.ts';
import { generatorFor } from '../../src-main/engine/layouts/generator-for.ts';
import { Incumbent } from '../../src-main/engine/model/incumbent.ts';
import { withColumnGeneration } from '../../src-main/engine/search/column-generation.ts';
import { loadHighs } from '../../src-main/engine/lp/highs.ts';
import { Master } from '../../src-main/engine/lp/master.ts';
import { planGreedily } from '../../src-main/engine/search/one-by-one.ts';
import { Random } from '../../src-main/engine/model/random.ts';
import { stacksOf, wholeNeed } from '../../src-main/engine/model/solution.ts';
import { bestSequence } from '../../src-main/engine/stacks/best-sequence.ts';
import { allPatterns } from '../../src-main/engine/layouts/listing/all-patterns.ts';
import { CostTarget } from '../../src-main/engine/search/tracks/cost-target.ts';
import { PairGraph, pairsOf } from '../../src-main/engine/search/tracks/pair-graph.ts';
import { Pool } from '../../src-main/engine/search/tracks/pool.ts';
import { Prover } from '../../src-main/engine/search/tracks/prover.ts';
import { eachWindow, joining, varied } from '../../src-main/engine/search/tracks/track.ts';
import { withinStations } from '../../src-main/engine/search/tracks/within-stations.ts';
import { bestByExhaustion } from '../support/exhaustive.ts';
import { planJob, problemOf, rollJob, slabJob, workBudget } from '../support/jobs.ts';
import { tinyJobs } from '../support/station-jobs.ts';

const whole = (random, least, most) => least + random.below(most - least + 1);

function bulkRolls(random, types, stations, stock = [{ length: 1000, cost: 1 }]) {
  const pieces = range(types).map(() => ({ length: whole(random, 150, 480), quantity: whole(random, 100, 400) }));
  return rollJob(stock, pieces, { stations });
}

function taskFor(job) {
  const problem = problemOf(job);
  const best = new Incumbent(problem);
  best.offer(planGreedily(problem, generatorFor(problem)));
  return { problem, best, random: new Random(1), budget: workBudget(100), workerIndex: 0, workerCount: 1 };
}

function poolOf({ problem, random }) {
  const pool = new Pool(problem, random);
  for (const pattern of allPatterns(problem, workBudget(100))) pool.add(pattern);
  return pool;
}

/** By branching alone, with no other search to hide a plan that it misses. */
async function leastByProver(job) {
  const context = taskFor(job);
  context.best = new Incumbent(context.problem);
  const pool = poolOf(context);
  const prover = new Prover(await loadHighs(), pool, new CostTarget(context), context.random);
  const proven = prover.search({ columns: range(pool.patterns.length), mostNodes: Infinity, budget: context.budget });
  return { proven, found: context.best.figures.cost };
}

describe('the small LP', () => {
  it('agrees with HiGHS as columns come and go, with limited stock', async () => {
    const random = new Random(3);
    const stock = [
      { length: 1000, cost: 10 },
      { length: 1300, cost: 11, quantity: 150 },
    ];
    const context = taskFor(bulkRolls(random, 9, 3, stock));
    const pool = poolOf(context);
    for (let round = 0; round < 25; round++) {
      const columns = range(pool.patterns.length).filter((own) => pool.stacks[own].length === 1 || random.chance(0.1));
      const master = new Master(await loadHighs(), context.problem);
      for (const column of columns) master.add(pool.patterns[column]);
      master.require(wholeNeed(context.problem));
      const { cost } = master.solve(workBudget());
      master.dispose();
      const cutShort = pool.lp.solve(columns, (0.9 * cost) / pool.scale) * pool.scale;
      const bound = pool.lp.solve(columns, Infinity) * pool.scale;
      expect(Math.max(cutShort, bound)).toBeLessThanOrEqual(cost);
      expect(bound / cost).toBeCloseTo(1, 6);
      expect(sum(columns, (own) => pool.lp.valueOf(own) * stock[pool.patterns[own].bin].cost) / cost).toBeCloseTo(1, 6);
    }
  });
});

describe('pairs of stacks', () => {
  it('can all meet exactly when the sequencer finds an order, and a conflict has no spare pair', () => {
    const random = new Random(5);
    const answers = range(300).map(() => {
      const [stacks, stations] = [whole(random, 5, 14), whole(random, 2, 4)];
      const pairs = random.shuffle(pairsOf(range(stacks))).slice(0, whole(random, 4, (stacks * stations) >> 1));
      const feeds = pairs.map((pair) => [pair >> 5, pair & 31]);
      const graph = new PairGraph(stacks, stations);
      const [given, wanted] = [pairs.slice(0, 2), pairs.slice(2)];
      const conflict = graph.conflict(given, wanted);
      expect(conflict === null).toBe(bestSequence(feeds, workBudget(100)).maxOpenStacks <= stations);
      if (conflict) expect(graph.allows(given, conflict)).toBe(false);
      for (const index of conflict?.keys() ?? []) expect(graph.allows(given, conflict.toSpliced(index, 1))).toBe(true);
      return conflict === null;
    });
    expect(answers.filter(Boolean).length).toBeGreaterThan(60);
    expect(answers.filter((allowed) => !allowed).length).toBeGreaterThan(60);
  });
});

describe('a track', () => {
  it('keeps every stack once, and within the stations, through every change', () => {
    const random = new Random(2);
    let track = range(9).map((stack) => ({ stack, station: stack % 3 }));
    for (let step = 0; step < 2000; step++) {
      const guests = random.shuffle(range(9)).slice(0, whole(random, 1, 3));
      track = step % 2 ? varied(track, 3, random) : joining(track, guests, 3, random);
      expect(track.map(({ stack }) => stack).sort()).toEqual(range(9));
      eachWindow(track, (window, arrived) => {
        if (window.length > 3 || !window.includes(arrived) || `${window}` !== `${window.toSorted()}`)
          expect.unreachable(`${window}`);
      });
    }
  });
});

describe('branching within the stations', () => {
  it.each(['roll', 'slab'])('finds and proves the least cost of tiny %s jobs', async (kind) => {
    for (const { job, least } of tinyJobs(kind, 60, 8)) {
      expect(await leastByProver(job), JSON.stringify(job)).toEqual({ proven: least, found: least });
    }
  });

  it('misses no layout of one, two, three or any number of stages', async () => {
    const random = new Random(4);
    for (let round = 0; round < 60; round++) {
      const piece = () => ({ length: whole(random, 2, 6), width: whole(random, 2, 5), rotate: random.chance(0.5) });
      const saw = {
        kerf: random.below(2),
        stages: random.pick([1, 2, 3, undefined]),
        firstCut: random.pick(['any', 'length', 'width']),
      };
      const stock = [{ length: whole(random, 7, 10), width: whole(random, 5, 8), cost: 1 }];
      const job = slabJob(stock, range(5).map(piece), { saw });
      const { cost } = bestByExhaustion(job);
      expect(await leastByProver(job), JSON.stringify(job)).toEqual({ proven: cost, found: cost });
    }
  });
});

describe('auto under a station limit', () => {
  it('proves a plan best that costs more than it would with one more station', async () => {
    const job = bulkRolls(new Random(1), 8, 2);
    const [two, three] = [await planJob(job, { work: 1 }), await planJob({ ...job, stations: 3 }, { work: 1 })];
    expect([two.status, three.status]).toEqual(['optimal', 'optimal']);
    expect(two.summary.lowerBound).toBeGreaterThan(three.summary.cost);
  });

  it('comes within 2 % of its bound when there are too many stacks to list the layouts', async () => {
    const { summary } = await planJob(bulkRolls(new Random(2), 36, 3), { work: 1.5 });
    expect(summary.cost / summary.lowerBound).toBeLessThan(1.02);
  });

  it('prices within the stations to the same bound as the list of all layouts gives', async () => {
    const context = taskFor(bulkRolls(new Random(6), 10, 2));
    const pool = poolOf(context);
    await withColumnGeneration(context, withinStations(context.problem, generatorFor(context.problem)), (lp) => {
      lp.relax(context.budget);
      expect(lp.master.patterns.every((pattern) => stacksOf(context.problem, pattern).length <= 2)).toBe(true);
    });
    expect(context.best.bounds.leastCost).toBe(Math.ceil(pool.lp.solve(range(pool.patterns.length), Infinity)));
  });
});
