import type { Budget } from '../budget.ts';
import { excerptBetween, withPatterns } from '../excerpt.ts';
import type { Explorer } from '../master/explorer.ts';
import { isMet, needAfter, stockCostOf, wholeNeed, worthOf, type Solution } from '../solution.ts';
import type { Task } from '../task.ts';
import { fitWithin } from './cheapen.ts';
import { FullestSheet } from './fullest.ts';
import { Workshop } from './workshop.ts';

/** What rounding the LP loses, as a share of the pieces' worth, at the most. */
const ROUNDING_LOSS = 0.007;
const DIVING_SHARE = 0.7;
const MENDED_SHEETS = 6;

/**
 * Plans everyday orders by the LP's prices. They tell what each slab or remnant is worth to these pieces, and so which
 * stock to take; a dive then fills that stock evenly, where ruin and recreate would spend the handy pieces too soon.
 */
export class GuidedDive {
  private readonly task: Task;
  private readonly explorer: Explorer;
  private readonly shop: Workshop;

  constructor(task: Task, explorer: Explorer) {
    this.task = task;
    this.explorer = explorer;
    this.shop = new Workshop(task.problem, task.random);
  }

  /** False, at once, if the LP sees no cheaper stock that could hold everything. */
  attempt(budget: Budget): boolean {
    const supply = this.chooseStock(budget);
    if (!supply) return false;
    const fixed = this.explorer.dive(budget, { supply, pricingBudget: budget.share(DIVING_SHARE) });
    this.mend(fixed, budget);
    return true;
  }

  /** The cheapest whole stock that is worth as much as the pieces, with a margin for rounding. */
  private chooseStock(budget: Budget): number[] | undefined {
    const { problem, random } = this.task;
    const { root, master } = this.explorer;
    if (!root) return undefined;
    const search = new FullestSheet(this.shop, root.values, wholeNeed(problem).demand);
    for (const bin of problem.bins) {
      const [start] = master.bestOn(bin.index, root.values);
      const better = search.run(
        { bin, start, steps: 200, heat: 0.01, threshold: start ? worthOf(start, root.values) : 0 },
        budget,
      );
      if (better) master.add(better);
    }
    // Where there are several threads, the first takes the risks.
    const isDaring = this.task.lane === 0 && this.task.lanes > 1;
    const caution = isDaring ? random.between(0, 0.3) : random.between(0.4, 1);
    const sets = this.explorer.cheaperStock([caution, caution / 2, 0, -0.3].map((share) => share * ROUNDING_LOSS));
    // Where a thinner margin saves a whole slab it is worth the risk, since failing costs only that slab.
    const bold = sets.find(({ cost }) => cost < sets[0].cost * (1 - 2 * ROUNDING_LOSS));
    return (bold && (isDaring || random.chance(0.5)) ? bold : sets[0])?.counts;
  }

  /** A dive's last sheets are its worst. Repacks them, and by turns all sheets, to take in what it left over. */
  private mend(fixed: Solution, budget: Budget): void {
    const { problem, best, random } = this.task;
    const isComplete = isMet(needAfter(problem, fixed));
    for (
      let turn = 0;
      !budget.isOver() && stockCostOf(problem, fixed) <= this.explorer.costToBeat() && !isComplete;
      turn++
    ) {
      const split = turn % 3 === 2 ? 0 : Math.max(0, fixed.length - 2 - random.below(MENDED_SHEETS));
      const excerpt = excerptBetween(problem, fixed.slice(0, split), fixed.slice(split), []);
      const lowest = stockCostOf(problem, fixed.slice(split));
      const highest = this.explorer.costToBeat() - stockCostOf(problem, excerpt.before);
      const rounds = 12 * Math.min(12, excerpt.patterns.length);
      const values = this.explorer.root?.values;
      const patterns = fitWithin(this.shop, excerpt, { material: 0, lowest, highest, rounds, values }, budget);
      if (patterns) best.offer(withPatterns(excerpt, patterns));
    }
  }
}
