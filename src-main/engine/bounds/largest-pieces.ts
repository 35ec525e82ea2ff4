import { area } from '../../domain/measures/geometry.ts';
import { greatest, groupBy, sum } from '../../domain/lists.ts';
import type { Budget } from '../model/budget.ts';
import type { Bounds } from '../model/incumbent.ts';
import { sureItems } from '../model/leeway.ts';
import type { Bin, Problem } from '../model/problem.ts';
import { binsByMaterial, costBound } from './by-weight.ts';
import { plainPieces } from './plain-pieces.ts';
import { Subsets, type Kind } from './subsets.ts';

const MOST_SUBSETS = 300_000;

/** By the subset that is left over, the least cost of cutting all the rest. Costs of `cutoff` or more are left out. */
function cheapestByLeftover(subsets: Subsets, bins: Bin[], cutoff: number, budget: Budget): Map<number, number> | null {
  const costs = new Map([[subsets.size - 1, 0]]);
  const rate = Math.min(...bins.map((bin) => bin.cost / area(bin)));
  for (const bin of bins) {
    const fullest = subsets.fullestOn(bin);
    budget.spend(subsets.size / 10);
    let fresh = [...costs];
    for (let used = 0; used < bin.supply && fresh.length > 0; used++) {
      const improved = new Map<number, number>();
      for (const [left, spent] of fresh) {
        const [counts, cost] = [subsets.countsOf(left), spent + bin.cost];
        if (cost >= cutoff) continue;
        for (const taken of fullest) {
          const next = subsets.without(counts, taken);
          if (cost >= (costs.get(next) ?? Infinity)) continue;
          if (cost + rate * subsets.areaOf(subsets.countsOf(next)) * (1 - 1e-9) >= cutoff) continue;
          costs.set(next, cost);
          improved.set(next, cost);
        }
        budget.spend(1 + fullest.length / 10);
        if (budget.isOver()) return null;
      }
      fresh = [...improved];
    }
  }
  return costs;
}

/** The first `count` pieces of a list of kinds. */
function firstPieces(kinds: Kind[], count: number): Kind[] {
  return kinds
    .map((kind) => ({ ...kind, count: Math.min(kind.count, (count -= kind.count) + kind.count) }))
    .filter((kind) => kind.count > 0);
}

function kindsOf(problem: Problem, material: number): (Kind & { size: number })[] {
  const alike = groupBy(
    plainPieces(sureItems(problem), material),
    ({ length, width, turns }) => `${length} ${width} ${turns}`,
  );
  return [...alike.values()]
    .map((pieces) => ({ ...pieces[0], count: sum(pieces, ({ item }) => item.demand), size: pieces[0].item.size }))
    .sort((a, b) => area(b) - area(a));
}

function solveExactly(
  kinds: Kind[],
  bins: Bin[],
  cutoff: number,
  budget: Budget,
): { subsets: Subsets; costs: Map<number, number> } | null {
  const subsets = new Subsets(kinds);
  const largest = { length: greatest(bins, (bin) => bin.length), width: greatest(bins, (bin) => bin.width) };
  if (subsets.size > MOST_SUBSETS || !subsets.tabulate(largest, budget)) return null;
  const costs = cheapestByLeftover(subsets, bins, cutoff, budget);
  return costs && { subsets, costs };
}

/**
 * No plan costs less than the cheapest for its largest pieces alone, which is found exhaustively for as many of them
 * as the budget allows. `stockCost` is what a known plan spends on a material: there is no need to look above it.
 */
export function largestPiecesBound(problem: Problem, stockCost: (material: number) => number, budget: Budget): number {
  const materials = binsByMaterial(problem);
  const bounds = new Map<number, number>();
  for (const [position, bins] of materials.entries()) {
    const { material } = bins[0];
    const [kinds, cutoff] = [kindsOf(problem, material), stockCost(material)];
    const total = sum(kinds, (kind) => kind.count);
    const own = budget.share(1 / (materials.length - position));
    for (let count = Math.min(total, 6); (bounds.get(material) ?? 0) < cutoff; count = Math.min(total, count + 2)) {
      const solved = solveExactly(firstPieces(kinds, count), bins, cutoff, own);
      if (solved) bounds.set(material, solved.costs.get(0) ?? cutoff);
      if (!solved || count === total) break;
    }
  }
  return costBound(problem, (bins) => bounds.get(bins[0].material) ?? 0);
}

/** For a small problem with too little stock: the most that can be placed, and the least that this costs. */
export function shortageBounds(problem: Problem, budget: Budget): Partial<Bounds> {
  const [bins, ...others] = binsByMaterial(problem);
  if (others.length > 0 || problem.items.some((item) => item.members.length > 1)) return {};
  const kinds = kindsOf(problem, bins[0].material);
  const solved = solveExactly(kinds, bins, Infinity, budget);
  if (!solved) return {};
  const outcomes = [...solved.costs].map(([left, cost]) => {
    const counts = solved.subsets.countsOf(left);
    return { cost, placed: sum(kinds.keys(), (kind) => (kinds[kind].count - counts[kind]) * kinds[kind].size) };
  });
  const mostPlaced = greatest(outcomes, ({ placed }) => placed);
  const fullest = outcomes.filter(({ placed }) => placed >= mostPlaced * (1 - 1e-11));
  return { mostPlaced, leastCostOfMost: fullest.reduce((least, { cost }) => Math.min(least, cost), Infinity) };
}
