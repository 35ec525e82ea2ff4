import { areaBounds } from '../../bounds/area.ts';
import { dualFeasibleBound } from '../../bounds/dual-feasible.ts';
import { largestPiecesBound } from '../../bounds/largest-pieces.ts';
import type { Budget } from '../../model/budget.ts';
import { leastOptionCost } from '../../model/leeway.ts';
import type { Problem } from '../../model/problem.ts';
import type { SearchContext } from '../../model/search-context.ts';

const MOST_CASES = 36;

/** Problems that between them hold every plan: one for each set of options of as many choices as make few enough. */
function casesOf(problem: Problem): Problem[] {
  let cases = [problem];
  for (const [choice, options] of problem.choices.entries()) {
    if (cases.length * options.length > MOST_CASES) continue;
    cases = cases.flatMap((own) => options.map((option) => ({ ...own, choices: own.choices.with(choice, [option]) })));
  }
  return cases;
}

/** No plan costs less than the least of the bounds of the cases, so the time goes to whichever has the least. */
export function proveTops({ problem, best }: SearchContext, budget: Budget): void {
  if (!best.isComplete) return;
  best.prove({ leastCost: dualFeasibleBound(problem) });
  const steps = [
    (own: Problem) => dualFeasibleBound(own),
    (own: Problem, time: Budget) => largestPiecesBound(own, () => best.figures.cost - leastOptionCost(own), time),
  ];
  const cases = casesOf(problem).map((own) => ({
    own,
    step: 0,
    bound: Math.max(best.bounds.leastCost, areaBounds(own).leastCost),
  }));
  for (;;) {
    const [weakest] = cases.sort((a, b) => a.bound - b.bound);
    best.prove({ leastCost: weakest.bound });
    if (weakest.step === steps.length || budget.isOver() || best.isSettled) return;
    const rivals = cases.filter(({ bound, step }) => step < steps.length && bound < best.figures.cost).length;
    weakest.bound = Math.max(weakest.bound, steps[weakest.step++](weakest.own, budget.share(1 / Math.max(1, rivals))));
    budget.spend(1000);
  }
}
