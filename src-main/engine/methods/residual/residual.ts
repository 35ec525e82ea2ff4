import { distinct, sum } from '../../../domain/lists.ts';
import type { MethodOptions } from '../../../domain/job/methods.ts';
import { boundByWeight } from '../../bounds/by-weight.ts';
import type { Budget } from '../../model/budget.ts';
import { loadHighs } from '../../lp/highs.ts';
import { roundedDown, type Relaxation } from '../../lp/master.ts';
import { planGreedily, planOneByOne } from '../../search/one-by-one.ts';
import {
  deduct,
  isMet,
  mostRepeats,
  patternKey,
  wholeNeed,
  withoutSurplus,
  type Batch,
  type Need,
  type Pattern,
  type Solution,
} from '../../model/solution.ts';
import type { Method } from '../../search/method.ts';
import { PlainRoll } from '../../layouts/rolls/plain-roll.ts';
import { ClassicLp } from './classic-lp.ts';
import { reduceByFactors } from './factor-reduction.ts';

type Heuristic = 'ffd' | 'greedy' | 'round-up';

/** Leaves time to finish by first fit. */
const LP_SHARE = 0.9;

/** "Nova" (5.4): the most used patterns first, each rounded up. */
const roundedUp = ({ batches }: Relaxation): Batch[] =>
  batches
    .toSorted((a, b) => b.repeat - a.repeat)
    .map(({ pattern, repeat }) => ({ pattern, repeat: Math.ceil(repeat - 1e-6) }));

/** The greedy heuristic (5.3): always the pattern of least waste, as often as it can be cut. */
function leastWasteFirst(roll: PlainRoll, need: Need, budget: Budget): Solution {
  const lengths = roll.items.map((item) => item.length);
  const make = (_: unknown, limits: number[]): Pattern =>
    roll.pattern((budget.isOver() ? undefined : roll.bestLoad(lengths, limits, 0, budget)?.counts) ?? limits);
  return planOneByOne(roll.problem, { make, need });
}

/** Rounds the LP and solves it again for what is left, until rounding gains nothing (5.1). It uses the need up. */
function roundResidually(heuristic: Heuristic, roll: PlainRoll, lp: ClassicLp, need: Need, budget: Budget): Solution {
  const fixed: Solution = [];
  for (let before = -1; before < fixed.length && !isMet(need);) {
    before = fixed.length;
    const limits = roll.most.map((most, item) =>
      Math.min(most, heuristic === 'round-up' || need.demand[item] === 0 ? need.demand[item] : most),
    );
    const relaxation = lp.solve(need, limits, budget);
    for (const { pattern, repeat } of relaxation
      ? (heuristic === 'round-up' ? roundedUp : roundedDown)(relaxation)
      : []) {
      const batch = { pattern, repeat: Math.min(repeat, mostRepeats(need, pattern)) };
      if (batch.repeat === 0) continue;
      fixed.push(batch);
      deduct(need, batch);
    }
  }
  const rest =
    heuristic === 'greedy' ? leastWasteFirst(roll, need, budget) : planGreedily(roll.problem, roll.generator, need);
  return [...fixed, ...rest];
}

const layoutsIn = (solution: Solution): number => distinct(solution.map(({ pattern }) => patternKey(pattern))).length;

/** Poldi and Arenales' residual rounding, with any pricing rule, and Limeira and Yanasse's reduction on top if asked. */
export function residual(heuristic: Heuristic, { pricing, reduction }: MethodOptions<'residual-ffd'>): Method {
  return {
    start: (problem) => withoutSurplus(problem, new PlainRoll(problem).homogeneousSolution()),
    async improve({ problem, best, workerIndex, budget: whole }) {
      if (workerIndex > 0) return;
      const roll = new PlainRoll(problem);
      const lp = new ClassicLp(await loadHighs(), roll, pricing);
      const budget = whole.share(LP_SHARE);
      try {
        lp.solve(wholeNeed(problem), roll.most, budget);
        const leastCost = lp.weighing ? boundByWeight(problem, lp.weighing) : 0;
        let solution = roundResidually(heuristic, roll, lp, wholeNeed(problem), budget);
        if (reduction === 'factors') {
          const need = wholeNeed(problem);
          const fixed = reduceByFactors(
            roll,
            need,
            sum(solution, ({ repeat }) => repeat),
            budget,
          );
          const reduced = [...fixed, ...roundResidually(heuristic, roll, lp, need, budget)];
          if (layoutsIn(reduced) < layoutsIn(solution)) solution = reduced;
        }
        best.offer(solution);
        best.prove({ leastCost });
      } finally {
        lp.dispose();
      }
    },
  };
}
