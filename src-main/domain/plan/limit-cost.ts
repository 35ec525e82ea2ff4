import type { Job } from '../job/job.ts';
import { distinct } from '../lists.ts';
import type { Plan } from './plan.ts';
import { measure } from './plan-figures.ts';
import { stockTaken } from './purchases.ts';
import { meetsBound } from './tolerance.ts';

/** What is known of the cost of a plan's station limit, from planning its job with one station more. */
export type LimitCost =
  | { outcome: 'searching' }
  /** Proven: no number of stations gives a cheaper plan. */
  | { outcome: 'free' }
  /** Proven: one more station gives no cheaper plan. Several more might. */
  | { outcome: 'none-possible' }
  | { outcome: 'none-found' }
  /** A checked plan costs `cost` less. `stock` is how many whole slabs or rolls fewer it takes, and may be 0. */
  | { outcome: 'saving'; stock: number; cost: number }
  /** A checked plan places more of the pieces. */
  | { outcome: 'places-more' }
  /** A better plan turned up that does not need the extra station, so it is no saving of that station's. */
  | { outcome: 'better-within-limit' };

/** Whether there are more stacks than stations. A plan that leaves a station idle may still be held back by them. */
const limitCanBind = ({ pieces, stations }: Job): boolean =>
  distinct(pieces.map(({ stack }) => stack)).length > stations;

export const costWithoutSearch = (job: Job): LimitCost | null =>
  job.stations < Infinity && !limitCanBind(job) ? { outcome: 'free' } : null;

/** Compares a plan with a checked one for `wider`, which is its job with one more station. */
export function judgeLimit(wider: Job, plan: Plan, rival: Plan): LimitCost {
  const [own, other] = [measure(wider, plan.layouts), measure(wider, rival.layouts)];
  const placesMore = !meetsBound(other.placed, own.placed);
  const costsLess = meetsBound(own.placed, other.placed) && !meetsBound(own.cost, other.cost);
  if (placesMore || costsLess) {
    if (other.maxOpenStacks < wider.stations) return { outcome: 'better-within-limit' };
    if (placesMore) return { outcome: 'places-more' };
    const fewer = stockTaken(wider, plan.layouts).whole - stockTaken(wider, rival.layouts).whole;
    return { outcome: 'saving', stock: Math.max(0, fewer), cost: own.cost - other.cost };
  }
  const bound = rival.summary.lowerBound;
  if (plan.status === 'partial' || bound === undefined || !meetsBound(own.cost, bound))
    return { outcome: 'none-found' };
  return { outcome: limitCanBind(wider) ? 'none-possible' : 'free' };
}
