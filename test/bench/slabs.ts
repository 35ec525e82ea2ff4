import { generatorFor } from '../../src-main/engine/layouts/generator-for.ts';
import { excerptBetween } from '../../src-main/engine/model/excerpt.ts';
import { planGreedily } from '../../src-main/engine/search/one-by-one.ts';
import { Random } from '../../src-main/engine/model/random.ts';
import { Packing } from '../../src-main/engine/search/trees/packing.ts';
import { Repacker, STEPS_A_ROUND } from '../../src-main/engine/search/trees/repack.ts';
import { Restocker } from '../../src-main/engine/search/trees/restock.ts';
import { TreeContext } from '../../src-main/engine/layouts/slabs/tree-context.ts';
import { problemOf } from '../support/jobs.ts';
import { VELASCO_EXAMPLES } from '../support/papers.ts';
import { inTurn, mean, now, realBudget, report, rounded, runCommand } from './measure.ts';
import { shopJob } from './shop-orders.ts';

const SEEDS = [1, 2, 3];
const worst = (runs, key) => Math.max(...runs.map((run) => run[key]));

/** Ruin and recreate on one thread, with a tenth of the slabs taken away so that it never finishes. */
function stepsASecond(pieces) {
  const problem = problemOf(shopJob({ pieces }));
  const greedy = planGreedily(problem, generatorFor(problem));
  const excerpt = excerptBetween(problem, [], greedy.slice(0, Math.floor(greedy.length * 0.9)), []);
  const shop = new TreeContext(problem, new Random(1));
  const repacker = new Repacker(
    shop,
    new Packing(shop, excerpt, Infinity),
    new Restocker(shop, excerpt.need.supply),
    'everything',
  );
  const [rounds, start] = [1500, now()];
  repacker.anneal({ rounds }, realBudget(Infinity), () => false);
  return (rounds * STEPS_A_ROUND) / (now() - start);
}

export async function slabSpeed() {
  const runAll = (shape, seconds, options) =>
    inTurn(SEEDS, (seed) => runCommand(shopJob({ ...shape, seed }), seconds, options));
  report('First plan, 500 pieces', worst(await runAll({ pieces: 500 }, 0), 'seconds'), 's', { most: 0.3 });
  report('First plan, 5,000 pieces', worst(await runAll({ pieces: 5000 }, 0), 'seconds'), 's', { most: 3 });
  report('First plan, 5,000 pieces from a yard', worst(await runAll({ pieces: 5000, yard: true }, 0), 'seconds'), 's', {
    most: 3,
  });
  const large = await runAll({ pieces: 5000 }, 5);
  report('Memory, 5,000 pieces', worst(large, 'megabytes'), 'MB', { most: 1000 });
  const limited = [...large, ...(await runAll({ pieces: 350, yard: true }, 5))];
  report('Time over a limit of 5 s', worst(limited, 'seconds') - 5, 's', { most: 0.2 });
  const stopped = await inTurn([{ pieces: 350, yard: true }, { pieces: 5000 }], (shape) =>
    runAll(shape, 60, { stopAfter: 2 }),
  );
  report('Stop answered', worst(stopped.flat(), 'seconds'), 's', { most: 0.2 });
  const orders = (await inTurn([8, 16, 30], (pieces) => runAll({ pieces }, 10)))
    .flat()
    .filter(({ status }) => status === 'optimal');
  report(`A single order that is best possible (${orders.length} of 9 are)`, worst(orders, 'seconds'), 's', {
    most: 1.2,
  });
  for (const pieces of [120, 500])
    report(`Ruin and recreate, ${pieces} pieces`, stepsASecond(pieces) / 1000, 'k steps/s');
}

export async function slabQuality() {
  const grasp = { flags: ['--method', 'grasp'] };
  const oneSlab = await inTurn(Object.entries(VELASCO_EXAMPLES), async ([name, { job, published }]) => {
    const [ours, theirs] = [await runCommand(job(1), 1), await runCommand(job(1), 1, grasp)];
    return [name, { published, grasp: rounded(theirs.yield, 4), auto: rounded(ours.yield, 4) }];
  });
  console.table(Object.fromEntries(oneSlab));
  const shapes = {
    day: { pieces: 120 },
    'day, yard': { pieces: 120, yard: true },
    week: { pieces: 400 },
    tower: { pieces: 25, flats: 48 },
  };
  const rows = await inTurn(Object.entries(shapes), async ([name, shape]) => {
    const jobs = SEEDS.map((seed) => shopJob({ ...shape, seed }));
    const [ours, theirs] = [
      await inTurn(jobs, (job) => runCommand(job, 5)),
      await inTurn(jobs, (job) => runCommand(job, 2, grasp)),
    ];
    const over = (cost) => rounded(mean(ours.map((run, index) => run.cost / cost(run, index))), 3);
    return [
      name,
      { 'auto / grasp': over((_, index) => theirs[index].cost), 'auto / bound': over((run) => run.lowerBound) },
    ];
  });
  console.table(Object.fromEntries(rows));
}
