import { costStep, mostBelow, roundUpTo } from '../../bounds/cheapest-cover.ts';
import { bestSequence } from '../../stacks/best-sequence.ts';
import { stacksOf, stockCostOf, type Solution } from '../../model/solution.ts';
import type { SearchContext } from '../../model/search-context.ts';

/** The stock cost that the searches over tracks try to beat, and their way to the incumbent. */
export class CostTarget {
  /** Every plan's stock cost is a multiple of this. */
  readonly step: number;
  private readonly context: SearchContext;
  /** Where setups have a cost, the incumbent may refuse the plan with the least stock. */
  private found = Infinity;

  constructor(context: SearchContext) {
    this.context = context;
    this.step = costStep(context.problem.bins.map((bin) => bin.cost));
  }

  /** The least stock cost of any plan seen. */
  get known(): number {
    const { problem, best } = this.context;
    return Math.min(this.found, best.isComplete ? stockCostOf(problem, best.solution) : Infinity);
  }

  /** The most that a better plan's stock can cost. */
  get toBeat(): number {
    return mostBelow(this.known, this.step);
  }

  roundUp(bound: number): number {
    return roundUpTo(bound * (1 - 1e-10), this.step);
  }

  /** Takes a complete solution that some order keeps within the stations. */
  offer(solution: Solution): void {
    const { problem, best, budget } = this.context;
    const feeds = solution.map(({ pattern }) => stacksOf(problem, pattern));
    const { order, maxOpenStacks } = bestSequence(feeds, budget);
    if (maxOpenStacks > problem.stations) return;
    this.found = Math.min(this.found, stockCostOf(problem, solution));
    best.offer(order.map((index) => solution[index]));
  }
}
