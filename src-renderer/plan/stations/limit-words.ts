import type { LimitCost } from '../../../src-main/domain/plan/limit-cost.ts';
import { t } from '../../text/index.ts';
import { costWords, type Costing } from '../cost-words.ts';

export function limitWords(found: LimitCost, limit: number, plan: Costing): string {
  const words = t.stations.cost;
  const wider = limit + 1;
  switch (found.outcome) {
    case 'searching':
      return words.searching(wider);
    case 'free':
      return words.free(limit);
    case 'none-possible':
      return words.nonePossible(wider);
    case 'none-found':
      return words.noneFound(wider);
    case 'places-more':
      return words.placesMore(wider);
    case 'better-within-limit':
      return words.betterWithinLimit(limit);
    case 'saving': {
      const amount = costWords(plan, found.cost);
      return found.stock > 0 ? words.fewer(wider, plan.kind, found.stock, amount) : words.cheaper(wider, amount);
    }
  }
}
