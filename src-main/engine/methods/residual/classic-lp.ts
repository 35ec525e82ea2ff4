import type { Weighing } from '../../model/problem.ts';
import type { Budget } from '../../model/budget.ts';
import type { Highs } from '../../lp/highs.ts';
import { Master, type Relaxation } from '../../lp/master.ts';
import { solveKnapsack } from '../../layouts/rolls/knapsack.ts';
import type { Need } from '../../model/solution.ts';
import type { PlainRoll } from '../../layouts/rolls/plain-roll.ts';
import { IMPROVING, PRICING_RULES, type PricingRule, type PricingRuleName } from './pricing-rules.ts';

/** Column generation as the papers run it: from homogeneous patterns, one column a round. Dispose of it when done. */
export class ClassicLp {
  /** How many the pricing has added. */
  columns = 0;
  /** The last duals that were priced with a proof. */
  weighing: Weighing | undefined;
  private readonly master: Master;
  private readonly roll: PlainRoll;
  private readonly rule: PricingRule;

  constructor(highs: Highs, roll: PlainRoll, rule: PricingRuleName) {
    this.roll = roll;
    this.master = new Master(highs, { ...roll.problem, bins: [{ ...roll.bin, cost: 1 }] });
    this.rule = PRICING_RULES[rule]();
  }

  /** Its cost is in rolls. `limits` bounds each item's count in a pattern. */
  solve(need: Need, limits: number[], budget: Budget): Relaxation | null {
    const { master, roll } = this;
    for (const pattern of roll.homogeneous(limits)) master.add(pattern);
    master.require(need, limits);
    let relaxation = master.solve(budget);
    while (relaxation && !budget.isOver()) {
      const { values } = relaxation;
      const counts = this.rule({ master, roll, values, demand: need.demand, limits, budget });
      if (!counts || !master.add(roll.pattern(counts))) {
        // A rule can fail on a degenerate basis, so the plain knapsack has the last word.
        const { loads, ceiling } = solveKnapsack(roll.knapsack(values, limits), IMPROVING, true, budget);
        this.weighing = { weights: values, capacities: [ceiling] };
        if (loads.length === 0 || !master.add(roll.pattern(loads[0].counts))) break;
      }
      this.columns++;
      relaxation = master.solve(budget) ?? relaxation;
    }
    return relaxation;
  }

  dispose(): void {
    this.master.dispose();
  }
}
