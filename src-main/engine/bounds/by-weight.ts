import { area } from '../../domain/measures/geometry.ts';
import { distinct, greatest, sum } from '../../domain/lists.ts';
import { leastOptionCost, sureItems } from '../model/leeway.ts';
import { areaTaken, type Bin, type Item, type ItemOption, type Problem, type Weighing } from '../model/problem.ts';
import { coverOf, SAFETY } from './cheapest-cover.ts';

/** What the waste of a complete plan adds at least, if each bin's cost is raised by the whole `wasteCost`. */
function wasteRefund({ job, items }: Problem, bins: Bin[]): number {
  const size = sum(items, (item) => (item.material === bins[0].material ? item.demand * item.size : 0));
  return job.wasteCost * size * greatest(bins, (bin) => 1 / area(bin.stock));
}

/** Every item lies in some layout, so there are at least enough layouts to hold one of each. */
export function leastLayouts(problem: Problem, bins: Bin[]): number {
  const { job, stations } = problem;
  const own = sureItems(problem).filter((item) => item.material === bins[0].material);
  if (own.length === 0) return 0;
  const byArea = sum(own, areaTaken) / greatest(bins, area);
  const byKnives = sum(own, (item) => item.members.length) / job.saw.maxPieces;
  const byStations = distinct(own.flatMap((item) => item.stacks)).length / stations;
  return Math.max(1, Math.ceil(Math.max(byArea, byKnives, byStations) - SAFETY));
}

export function binsByMaterial({ bins }: Problem): Bin[][] {
  return distinct(bins.map((bin) => bin.material)).map((material) => bins.filter((bin) => bin.material === material));
}

/** Turns a bound on each material's stock, at the prices it is given, into a bound on the whole cost. */
export function costBound(problem: Problem, stockBound: (bins: Bin[], surcharge: number) => number): number {
  const { setupCost, wasteCost, overproduce } = problem.job;
  const bound = sum(binsByMaterial(problem), (bins) => {
    const withWaste =
      wasteCost > 0 && !overproduce && problem.isPlain ? stockBound(bins, wasteCost) - wasteRefund(problem, bins) : 0;
    return Math.max(stockBound(bins, 0), withWaste) + setupCost * leastLayouts(problem, bins);
  });
  // An infinite bound says that the stock cannot hold everything, which no plan needs to state.
  return bound < Infinity ? bound + leastOptionCost(problem) : 0;
}

/** Of a material's items, with the lightest option of each choice. */
function leastWeight({ items, choices }: Problem, material: number, weights: Weighing['weights']): number {
  const weightOf = (item: Item): number => (item.material === material ? item.demand * weights[item.index] : 0);
  const lightest = (options: ItemOption[]): number =>
    Math.min(...options.map((option) => sum(option.items, (item) => weightOf(items[item]))));
  return sum(items, (item) => (item.choice === undefined ? weightOf(item) : 0)) + sum(choices, lightest);
}

/** The stock must hold the items' total weight. Area, dual feasible functions and the LP differ only in the weights. */
export function boundByWeight(problem: Problem, { weights, capacities }: Weighing): number {
  return costBound(
    problem,
    (bins, surcharge) =>
      coverOf(
        bins.map(({ index, cost, supply }) => ({ cost: cost + surcharge, capacity: capacities[index], supply })),
        leastWeight(problem, bins[0].material, weights),
      ).leastCost,
  );
}
