import type { Budget } from '../../model/budget.ts';
import type { ColumnGeneration, StockChoice } from '../column-generation.ts';
import { wholeNeed, worthOf } from '../../model/solution.ts';
import type { SearchContext } from '../../model/search-context.ts';
import { FullestSlab } from '../../layouts/slabs/fullest.ts';
import { mend } from './mend.ts';
import { TreeContext } from '../../layouts/slabs/tree-context.ts';

/** What rounding the LP loses, as a share of the pieces' worth, at the most. */
const ROUNDING_LOSS = 0.007;
const DIVING_SHARE = 0.55;

/**
 * Plans everyday orders by the LP's prices. They tell what each slab or remnant is worth to these pieces, and so which
 * stock to take; a dive then fills that stock evenly, where ruin and recreate would spend the handy pieces too soon.
 */
export class GuidedDive {
  private readonly context: SearchContext;
  private readonly lp: ColumnGeneration;
  private readonly treeContext: TreeContext;
  private attempts = 0;

  constructor(context: SearchContext, lp: ColumnGeneration) {
    this.context = context;
    this.lp = lp;
    this.treeContext = new TreeContext(context.problem, context.random);
  }

  /** False, at once, if the LP sees no cheaper stock that could hold everything. */
  attempt(budget: Budget): boolean {
    const stock = this.chooseStock(budget);
    if (!stock) return false;
    const dived = this.lp.diveAtPace(budget, stock.counts, budget.share(DIVING_SHARE));
    mend(this.context, this.treeContext, this.lp, dived, stock.cost * (1 + 1e-12), budget);
    return true;
  }

  /** The cheapest whole stock that is worth as much as the pieces, with a margin for rounding. */
  private chooseStock(budget: Budget): StockChoice | undefined {
    const { problem, random } = this.context;
    const { root, master } = this.lp;
    if (!root) return undefined;
    const search = new FullestSlab(this.treeContext, root.values, wholeNeed(problem).demand);
    for (const bin of problem.bins) {
      const [start] = master.bestOn(bin.index, root.values);
      const better = search.run(
        { bin, start, steps: 200, heat: 0.01, threshold: start ? worthOf(start, root.values) : 0 },
        budget,
      );
      if (better) master.add(better);
    }
    // With several threads the first takes the risks. A thin margin can save a whole slab, or leave no way to finish.
    const isDaring = this.context.workerCount > 1 ? this.context.workerIndex === 0 : this.attempts % 2 === 1;
    const caution = isDaring ? random.between(0, 0.4) : random.between(0.7, 1.2);
    this.attempts++;
    return this.lp.cheaperStock([caution, caution / 2, 0, -0.3].map((share) => share * ROUNDING_LOSS))[0];
  }
}
