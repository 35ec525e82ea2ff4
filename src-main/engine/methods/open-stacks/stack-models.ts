import type { Job } from '../../../domain/job/job.ts';
import type { SizeLimit, StackModelName } from '../../../domain/job/methods.ts';
import { generatorFor } from '../../layouts/generator-for.ts';
import { loadHighs } from '../../lp/highs.ts';
import { splitIntoParts } from '../../model/parts.ts';
import type { Problem } from '../../model/problem.ts';
import type { Solution } from '../../model/solution.ts';
import { setAsideMisfits } from '../../search/unplaced.ts';
import type { Method } from '../../search/method.ts';
import { amv1 } from './amv-1.ts';
import { amv2 } from './amv-2.ts';
import { ci2 } from './ci2.ts';
import { ci2Grouped } from './ci2-grouped.ts';
import { TooLarge, type Formulate } from './formulation.ts';
import { kantorovich } from './kantorovich.ts';
import { listsEveryLayout } from './layouts.ts';
import { lgsrv } from './lgsrv.ts';
import { Mip } from './mip.ts';
import { yli } from './yli.ts';
import { yliGrouped } from './yli-grouped.ts';

export const STACK_MODELS: Record<StackModelName, Formulate> = {
  yli,
  lgsrv,
  ci2,
  'yli-grouped': yliGrouped,
  'ci2-grouped': ci2Grouped,
  kantorovich,
  'amv-1': amv1,
  'amv-2': amv2,
};

/** In variables and constraints. */
const MOST_SIZE = 300_000;

/** The size of a model that the job makes too large, found without building it. */
export function sizeLimitOf(name: StackModelName, job: Job): SizeLimit | undefined {
  try {
    for (const problem of splitIntoParts(job, setAsideMisfits(job).placeable)) {
      const { size } = STACK_MODELS[name](problem);
      if (size > MOST_SIZE) return `${Number(size.toPrecision(3))} variables and constraints`;
    }
  } catch (error) {
    if (error instanceof TooLarge) return error.limit;
    throw error;
  }
  return undefined;
}

/** Each item on stock of its own, a stack at a time, which one station can take. */
function itemByItem(problem: Problem): Solution {
  const generator = generatorFor(problem);
  const demands = problem.items.map((item) => item.demand);
  return problem.items
    .toSorted((a, b) => a.stacks[0] - b.stacks[0])
    .flatMap((item) =>
      problem.bins
        .filter((bin) => bin.material === item.material)
        .map((bin) => generator.fill(bin, [item], demands))
        .map((pattern) => ({ pattern, repeat: Math.ceil(item.demand / pattern.spots.length) })),
    );
}

/** Solves one of the integrated models on HiGHS, for a job that `sizeLimitOf` has passed. */
export const stackModel = (name: StackModelName) => (): Method => ({
  start: itemByItem,
  async improve({ problem, best, budget: whole, workerIndex }) {
    const budget = whole.until(() => best.isSettled);
    if (workerIndex > 0 || budget.isOver()) return;
    const { job } = problem;
    const isExact = listsEveryLayout(job) && job.setupCost === 0 && job.wasteCost === 0;
    const mip = new Mip();
    const read = STACK_MODELS[name](problem).build(mip);
    mip.solve(await loadHighs(), budget, {
      onSolution: (values) => best.offer(read(values)),
      onBound: (leastCost) => isExact && best.prove({ leastCost }),
    });
  },
});
