import { area } from '../../domain/measures/geometry.ts';
import { usableBox } from '../../domain/job/job.ts';
import { sum } from '../../domain/lists.ts';
import type { Bounds } from '../model/incumbent.ts';
import { mayFit, type Problem } from '../model/problem.ts';
import { boundByWeight } from './by-weight.ts';

/** The stock must have the area of the pieces with their kerf, and take their number under the knife limit. */
export function areaBounds(problem: Problem): Bounds {
  const { job, items, bins, unit } = problem;
  const { kerf, maxPieces } = job.saw;
  // Other pieces may lie in the corners that a matched set leaves, so a set counts by its members.
  const weights = items.map((item) =>
    job.kind === 'roll' || item.members.length === 1
      ? area(item)
      : sum(item.members, ({ length, width }) => ((length + kerf) * (width + kerf)) / unit ** 2),
  );
  const whole = job.kind === 'roll' || job.matches.length === 0;
  const capacities = bins.map((bin) => {
    if (!items.some((item) => mayFit(item, bin))) return 0;
    const { length, width } = usableBox(job, bin.stock);
    return whole ? area(bin) : ((length + kerf) * (width + kerf)) / unit ** 2;
  });
  const byKnives = { weights: items.map((item) => item.members.length), capacities: bins.map(() => maxPieces) };
  return {
    leastCost: Math.max(boundByWeight(problem, { weights, capacities }), boundByWeight(problem, byKnives)),
    mostPlaced: sum(bins, (bin) => bin.supply * area(usableBox(job, bin.stock))),
    leastCostOfMost: bins.reduce((least, bin) => Math.min(least, bin.cost), Infinity),
  };
}
