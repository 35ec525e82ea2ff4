import { sum } from '../../../domain/lists.ts';
import type { MethodOptions } from '../../../domain/job/methods.ts';
import type { Budget } from '../../model/budget.ts';
import { withMaster, type Master } from '../../lp/master.ts';
import type { Problem } from '../../model/problem.ts';
import type { Random } from '../../model/random.ts';
import { patternKey, type Solution } from '../../model/solution.ts';
import type { Method } from '../../search/method.ts';
import { PlainRoll } from '../../layouts/rolls/plain-roll.ts';
import { minimiseGlobally } from './global-search.ts';
import { newPattern } from './new-pattern.ts';
import { sequentialHeuristic } from './shp.ts';
import { SmoothedProblem } from './smoothed.ts';

type Options = MethodOptions<'mnlpc'>;

/** A new pattern is bounded as if a solution had this share of the present one's setups. */
const SETUPS_AIMED_AT = 0.8;
const SEARCH_SHARE = 0.95;

/** Algorithm 4, steps 2 to 5. */
function run(
  options: Options,
  roll: PlainRoll,
  master: Master,
  first: Solution,
  random: Random,
  budget: Budget,
): Solution {
  const { setupCost, wasteCost } = roll.problem.job;
  for (const { pattern } of first) master.add(pattern);
  let point = master.patterns.map((own) =>
    sum(first, ({ pattern, repeat }) => (patternKey(pattern) === patternKey(own) ? repeat : 0)),
  );
  const [firstCost, mostPatterns] = [sum(point, (x) => x) * roll.bin.cost, 4 * point.length];
  for (;;) {
    const smoothed = new SmoothedProblem(master, options.setup === 'dynamic' ? firstCost / point.length : setupCost);
    point = minimiseGlobally(smoothed, options.search, point, random, budget);
    const multipliers =
      point.length < mostPatterns && !budget.isOver() ? smoothed.multipliers(point, budget) : undefined;
    if (multipliers) {
      const repeats = sum(point, (x) => x) / (SETUPS_AIMED_AT * point.filter((x) => x > 0).length);
      const limits = roll.items.map(({ index, demand }) =>
        Math.max(1, Math.min(Math.floor(demand / repeats), roll.most[index])),
      );
      const gains = multipliers.map((value, item) => value + master.wasteSaved(item, 0));
      const { counts, values } = newPattern(options.pricing, roll, gains, limits, budget);
      const isPromising =
        counts && sum(counts.keys(), (item) => counts[item] * values[item]) > (roll.bin.cost + wasteCost) * (1 + 1e-9);
      if (isPromising && master.add(roll.pattern(counts))) {
        point = [...point, 0];
        continue;
      }
    }
    return smoothed.round(point).map((repeat, j) => ({ pattern: smoothed.patterns[j], repeat }));
  }
}

/** MNLPC: rolls, setups and waste in one smoothed nonlinear model, with columns priced by its multipliers. */
export function mnlpc(options: Options): Method {
  const start = (problem: Problem): Solution => {
    const roll = new PlainRoll(problem);
    return options.start === 'shp' ? sequentialHeuristic(roll) : roll.homogeneousSolution();
  };
  return {
    start,
    async improve({ problem, best, random, workerIndex, budget }) {
      if (workerIndex > 0) return;
      // The model lets a plan make too much. Where the job does not, the surplus is left uncut afterwards.
      const lenient = { ...problem, job: { ...problem.job, overproduce: true } };
      await withMaster(lenient, problem.job.wasteCost, (master) =>
        best.offer(run(options, new PlainRoll(problem), master, start(problem), random, budget.share(SEARCH_SHARE))),
      );
    },
  };
}
