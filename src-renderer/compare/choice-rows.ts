import { extraCost, type Choice } from '../../src-main/domain/plan/comparison.ts';
import { costWords, type Costing } from '../plan/cost-words.ts';
import { t } from '../text/index.ts';

/** A choice as the table and the chart show it. Its letter ties the two together. */
export interface ChoiceRow extends Choice {
  letter: string;
  names: string[];
  cost: string;
  /** Over the cheapest, or 0. */
  extra: number;
  extraCost: string;
  /** What the extra cost buys. */
  gains: string[];
}

const SAVINGS = ['seams', 'stations', 'setups', 'stages', 'cuts'] as const;

export function choiceRows(plan: Costing, choices: Choice[], isEarly: boolean): ChoiceRow[] {
  const amount = (cost: number): string => costWords(plan, cost);
  const least = choices.find(({ goals }) => goals.includes('stone'));
  // Of several that cost the least, the plan itself comes first, so gains are counted from it.
  const cheapest = choices.find((choice) => choice.unplaced === least?.unplaced && extraCost(choices, choice) === 0);
  return choices.map((choice, place) => {
    const extra = Math.max(0, extraCost(choices, choice));
    // Until a search has ended, the plan itself is best at everything only for want of a rival.
    const names = isEarly ? [] : choice.goals.map((goal) => t.compare.goal(goal, plan.kind));
    return {
      ...choice,
      letter: String.fromCharCode('A'.charCodeAt(0) + place),
      names: names.length > 0 || choice.index === 0 ? names : [t.compare.between],
      cost: amount(choice.stockCost + choice.seamCost),
      extra,
      extraCost: extra > 0 ? `+${amount(extra)}` : '',
      gains: SAVINGS.flatMap((what) => {
        const saved = cheapest && choice.unplaced <= cheapest.unplaced ? cheapest[what] - choice[what] : 0;
        return saved > 0 ? t.compare.saves[what](saved) : [];
      }),
    };
  });
}
