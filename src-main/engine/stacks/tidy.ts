import { distinct, groupBy, leastBy } from '../../domain/lists.ts';
import { compareTidiness, tidinessOf, type Turn } from '../../domain/plan/tidiness.ts';
import type { Budget } from '../model/budget.ts';
import { tidiest } from './tidy-exact.ts';
import { searchTidier } from './tidy-search.ts';
import { peakCounter, type Step } from './tidy-steps.ts';

const MOST_FOR_EXACT = 10;

/** Splits an order wherever every station is empty. The runs can be cut in any order, and each of them backwards. */
function splitIntoRuns<S extends Step>(steps: S[]): S[][] {
  const lastFeed: number[] = [];
  steps.forEach(({ stacks }, index) => stacks.forEach((stack) => (lastFeed[stack] = index)));
  const runs: S[][] = [];
  let end = -1;
  steps.forEach((step, index) => {
    if (index > end) runs.push([]);
    runs[runs.length - 1].push(step);
    for (const stack of step.stacks) end = Math.max(end, lastFeed[stack]);
  });
  return runs;
}

const urgencyOf = (run: Turn[]): number => run.reduce((least, { urgency }) => Math.min(least, urgency), Infinity);

/** Puts the most urgent runs first, and among equally urgent ones goes on with the material that is on the saw. */
function sortRuns<S extends Step>(steps: S[], dates: number): S[] {
  const turned = splitIntoRuns(steps).map((run) => {
    const backwards = run.toReversed();
    return compareTidiness(tidinessOf(backwards, dates), tidinessOf(run, dates)) < 0 ? backwards : run;
  });
  const sorted: S[] = [];
  for (const [, runs] of [...groupBy(turned, urgencyOf)].sort(([a], [b]) => a - b)) {
    const waiting = groupBy(runs.reverse(), ([first]) => first.material);
    while (waiting.size > 0) {
      const material = leastBy(waiting.keys(), (own) => (own === sorted.at(-1)?.material ? 0 : 1)) ?? '';
      const own = waiting.get(material) ?? [];
      for (const step of own.pop() ?? []) sorted.push(step);
      if (own.length === 0) waiting.delete(material);
    }
  }
  return sorted;
}

/**
 * Reorders steps to be tidier (see `Tidiness`) without opening more stacks at once. With no budget it only sorts.
 * With one, a few steps get their tidiest order, and more get a search.
 */
export function tidy<S extends Step>(steps: S[], dates: number, budget?: Budget): S[] {
  const isUniform = (feature: (step: S) => unknown): boolean => distinct(steps.map(feature)).length <= 1;
  if (isUniform((step) => step.urgency) && isUniform((step) => step.material)) return steps;
  const sorted = sortRuns(steps, dates);
  const start = compareTidiness(tidinessOf(sorted, dates), tidinessOf(steps, dates)) < 0 ? sorted : steps;
  if (!budget) return start;
  const limit = peakCounter(steps)(steps);
  return steps.length <= MOST_FOR_EXACT ? tidiest(start, dates, limit) : searchTidier(start, dates, limit, budget);
}
