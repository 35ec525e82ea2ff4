import type { LimitCost } from '../../../src-main/domain/plan/limit-cost.ts';
import type { PlanSummary } from '../../../src-main/shop/api.ts';
import { t } from '../../text/index.ts';
import { costWords } from '../cost-words.ts';

export function limitWords(
  found: LimitCost,
  limit: number,
  { kind, costBasis }: Pick<PlanSummary, 'kind' | 'costBasis'>,
): string {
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
      const amount = costWords({ kind, costBasis }, found.cost);
      return found.stock > 0 ? words.fewer(wider, kind, found.stock, amount) : words.cheaper(wider, amount);
    }
  }
}
