import { parseJob } from '../../src-main/domain/job/job-file.ts';
import { range } from '../../src-main/domain/lists.ts';
import { Incumbent } from '../../src-main/engine/model/incumbent.ts';
import { withColumnGeneration } from '../../src-main/engine/search/column-generation.ts';
import { loadHighs } from '../../src-main/engine/lp/highs.ts';
import { PlainRoll } from '../../src-main/engine/layouts/rolls/plain-roll.ts';
import { ClassicLp } from '../../src-main/engine/methods/residual/classic-lp.ts';
import { planGreedily } from '../../src-main/engine/search/one-by-one.ts';
import { Random } from '../../src-main/engine/model/random.ts';
import { wholeNeed } from '../../src-main/engine/model/solution.ts';
import { solve } from '../../src-main/shop/solver/solve.ts';
import { problemOf, rollJob } from '../support/jobs.ts';
import { cutgen, cutgenClass } from '../support/papers.ts';
import { inTurn, mean, now, realBudget, report, runCommand } from './measure.ts';

const GIVE_UP_SECONDS = 10;

/** From the call, worker start included, until a plan is proven. An unproven one counts for the whole limit. */
async function secondsToProof(file) {
  const [stop, start] = [new AbortController(), now()];
  const onPlan = ({ status }) => status === 'optimal' && stop.abort();
  const { status } = await solve(parseJob(file), { seconds: GIVE_UP_SECONDS, onPlan, signal: stop.signal });
  return status === 'optimal' ? now() - start : GIVE_UP_SECONDS;
}

function longRolls(lengths, low, high, seed) {
  const random = new Random(seed);
  const pieces = range(lengths).map(() => ({
    length: Math.floor(random.between(low, high)),
    quantity: 1 + random.below(40),
  }));
  return rollJob([{ length: 100_000, cost: 1 }], pieces);
}

export async function solveClassicLp(file, rule) {
  const roll = new PlainRoll(problemOf(file));
  const lp = new ClassicLp(await loadHighs(), roll, rule);
  const start = now();
  const { cost } = lp.solve(wholeNeed(roll.problem), roll.most, realBudget(600));
  lp.dispose();
  return { cost, columns: lp.columns, seconds: now() - start };
}

async function secondsForOurLp(file) {
  const { problem, generator } = new PlainRoll(problemOf(file));
  const [best, start] = [new Incumbent(problem), now()];
  best.offer(planGreedily(problem, generator));
  const context = { problem, best, random: new Random(1), budget: realBudget(600), workerIndex: 0, workerCount: 1 };
  await withColumnGeneration(context, generator, (lp) => lp.relax(context.budget));
  return now() - start;
}

export async function rollSpeed() {
  const forty = [5, 6, 11, 12, 17, 18].flatMap((number) => cutgenClass(number, 5));
  report('40 lengths proven, mean of 30 jobs', mean(await inTurn(forty, secondsToProof)), 's', { most: 0.5 });
  const withQuantity = async (demand) => mean(await inTurn(cutgen([0.01, 0.8], 40, demand, 10), secondsToProof));
  const [hundred, million] = [await withQuantity(100), await withQuantity(1e6)];
  report('Time to a proof, quantities of a million over a hundred', million / hundred, '×', { most: 1.1 });
  const thousand = await runCommand(longRolls(1000, 2000, 45_000, 1), 9.8);
  report('1,000 lengths on a stock of 100,000: time', thousand.seconds, 's', { most: 10 });
  report('  memory', thousand.megabytes, 'MB', { most: 1000 });
  report('  cost over its bound', 100 * (thousand.cost / thousand.lowerBound - 1), '%');

  const sets = {
    '40 lengths': [5, 6, 11, 12, 17, 18].flatMap((number) => cutgenClass(number, 5)),
    '150 lengths': cutgen([0.01, 0.5], 150, 100, 3),
    '100 lengths on a stock of 100,000': [1, 2].map((seed) => longRolls(100, 8000, 40_000, seed)),
  };
  await solveClassicLp(forty[0], 'best-value');
  for (const [name, jobs] of Object.entries(sets)) {
    const classic = mean(await inTurn(jobs, async (job) => (await solveClassicLp(job, 'best-value')).seconds));
    report(`LP speed over one best column a round, ${name}`, classic / mean(await inTurn(jobs, secondsForOurLp)), '×', {
      least: 2,
    });
  }
}
