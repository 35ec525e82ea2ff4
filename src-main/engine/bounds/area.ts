import { area } from '../../domain/measures/geometry.ts';
import { usableBox } from '../../domain/job/job.ts';
import { sum } from '../../domain/lists.ts';
import type { Bounds } from '../model/incumbent.ts';
import { areaTaken, mayFit, type Problem, type Run } from '../model/problem.ts';
import { boundByWeight } from './by-weight.ts';

/** The stock must have the area of the pieces with their kerf, and take their number under the knife limit. */
export function areaBounds(problem: Problem): Bounds {
  const { job, items, bins } = problem;
  const { maxPieces } = job.saw;
  // A run takes the least in its longest lengths, and that is shared out over its demand.
  const fewest = ({ total, most, kerf }: Run): number => Math.ceil(total / (most - kerf));
  const weights = items.map((item) =>
    item.run ? ((item.run.total + fewest(item.run) * item.run.kerf) * item.width) / item.demand : areaTaken(item),
  );
  const counts = items.map(({ run, demand, members }) => (run ? fewest(run) / demand : members.length));
  const capacities = bins.map((bin) => (items.some((item) => mayFit(item, bin)) ? area(bin) : 0));
  const byKnives = { weights: counts, capacities: bins.map(() => maxPieces) };
  return {
    leastCost: Math.max(boundByWeight(problem, { weights, capacities }), boundByWeight(problem, byKnives)),
    mostPlaced: problem.isPlain ? sum(bins, (bin) => bin.supply * area(usableBox(job, bin.stock))) : Infinity,
    leastCostOfMost: bins.reduce((least, bin) => Math.min(least, bin.cost), Infinity),
  };
}
