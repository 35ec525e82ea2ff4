import { distinct, sum } from '../../../domain/lists.ts';
import type { PatternGenerator, Pricing, PricingRequest } from '../../model/pattern-generator.ts';
import type { Problem } from '../../model/problem.ts';
import { stacksOf, worthOf, type Pattern } from '../../model/solution.ts';

const MOST_BRANCHES = 400;

/** The limits with every item left out that feeds a stack which is not allowed. */
export function limitsFor(problem: Problem, limits: ArrayLike<number>, allows: (stack: number) => boolean): number[] {
  return problem.items.map((item) => (item.stacks.every(allows) ? limits[item.index] : 0));
}

/**
 * Prices among the patterns that feed no more stacks than there are stations, so that the LP's bound counts the limit.
 * When the best pattern feeds too many, it branches on the first of them to be left out.
 */
export function withinStations(problem: Problem, generator: PatternGenerator): PatternGenerator {
  const { stations, items } = problem;
  function price(request: PricingRequest): Pricing {
    const found: Pattern[] = [];
    let branchesLeft = request.thorough ? MOST_BRANCHES : 2;
    const ceilingWith = (kept: number[], barred: number[], known: number): number => {
      if (found.length > 0 || branchesLeft-- <= 0 || request.budget.isOver()) return known;
      const allows = (stack: number): boolean =>
        kept.length < stations ? !barred.includes(stack) : kept.includes(stack);
      const { patterns, ceiling } = generator.price({ ...request, limits: limitsFor(problem, request.limits, allows) });
      found.push(...patterns.filter((pattern) => stacksOf(problem, pattern).length <= stations));
      if (found.length > 0 || patterns.length === 0) return Math.min(known, ceiling);
      const worth = (stack: number): number =>
        sum(patterns[0].spots, ({ item }) => (items[item].stacks.includes(stack) ? request.values[item] : 0));
      const fed = distinct([...kept, ...stacksOf(problem, patterns[0]).sort((a, b) => worth(b) - worth(a))]);
      let most = ceilingWith(fed.slice(0, stations), barred, ceiling);
      for (let count = stations - 1; count >= kept.length; count--)
        most = Math.max(most, ceilingWith(fed.slice(0, count), [...barred, fed[count]], ceiling));
      return Math.min(known, most);
    };
    const ceiling = ceilingWith([], [], Infinity);
    return { patterns: found.sort((a, b) => worthOf(b, request.values) - worthOf(a, request.values)), ceiling };
  }
  return { price, fill: generator.fill.bind(generator), topUp: generator.topUp.bind(generator) };
}
