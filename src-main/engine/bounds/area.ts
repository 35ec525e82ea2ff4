import { area } from '../../domain/measures/geometry.ts';
import { usableBox } from '../../domain/job/job.ts';
import { sum } from '../../domain/lists.ts';
import type { Bounds } from '../model/incumbent.ts';
import { areaTaken, mayFit, type Problem } from '../model/problem.ts';
import { boundByWeight } from './by-weight.ts';

/** The stock must have the area of the pieces with their kerf, and take their number under the knife limit. */
export function areaBounds(problem: Problem): Bounds {
  const { job, items, bins } = problem;
  const { maxPieces } = job.saw;
  const weights = items.map(areaTaken);
  const capacities = bins.map((bin) => (items.some((item) => mayFit(item, bin)) ? area(bin) : 0));
  const byKnives = { weights: items.map((item) => item.members.length), capacities: bins.map(() => maxPieces) };
  return {
    leastCost: Math.max(boundByWeight(problem, { weights, capacities }), boundByWeight(problem, byKnives)),
    mostPlaced: sum(bins, (bin) => bin.supply * area(usableBox(job, bin.stock))),
    leastCostOfMost: bins.reduce((least, bin) => Math.min(least, bin.cost), Infinity),
  };
}
