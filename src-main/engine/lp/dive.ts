import { leastBy, sum } from '../../domain/lists.ts';
import { clip, copyNeed, deduct, isMet, mostRepeats, type Batch, type Solution } from '../model/solution.ts';
import { generateColumns, type ColumnSearch } from './columns.ts';
import { roundedDown, type Relaxation } from './master.ts';

export interface Dive extends Omit<ColumnSearch, 'limits' | 'onWeighing'> {
  /** 0 always rounds the pattern nearest to a whole number; 1 picks almost at random. */
  noise: number;
  /** Hears what the dive will cost at least, whenever that is known, and says whether to go on. */
  onBound?: (leastCost: number) => boolean;
}

/** Early steps have more to price, so each gets this many times its even share of the time. */
const PACE = 1.5;

function roundOnce(relaxation: Relaxation, { random, noise }: Dive): Batch[] {
  const whole = roundedDown(relaxation).filter(() => !random.chance(noise / 2));
  if (whole.length > 0) return whole;
  const nearest = leastBy(relaxation.batches, ({ repeat }) => -repeat * (1 - noise * random.next()));
  return nearest ? [{ pattern: nearest.pattern, repeat: Math.max(1, Math.floor(nearest.repeat)) }] : [];
}

/**
 * Rounds the LP down and solves it again for what is left (Poldi and Arenales, 5.1). When that gains nothing, one
 * pattern is rounded up. The pricing budget is spread over the steps. Returns what was fixed, which is the whole need
 * unless the dive was stopped or the stock ran out.
 */
export function dive(search: Dive): Solution {
  const { master, budget, pricingBudget = budget, box, onBound } = search;
  const need = copyNeed(search.need);
  const fixed: Solution = [];
  for (let stepsLeft = need.demand.length; !isMet(need) && !budget.isOver();) {
    box?.restart();
    const relaxation = generateColumns({
      ...search,
      need,
      pricingBudget: pricingBudget.share(PACE / (stepsLeft + PACE)),
    });
    const spent = sum(fixed, ({ pattern, repeat }) => repeat * master.costOf(pattern));
    if (!relaxation || (relaxation.isLeast && onBound?.(spent + relaxation.cost) === false)) break;
    const before = fixed.length;
    for (const rounded of roundOnce(relaxation, search)) {
      const pattern = clip(rounded.pattern, need.demand);
      const batch = { pattern, repeat: Math.min(rounded.repeat, mostRepeats(need, pattern)) };
      if (pattern.spots.length === 0 || batch.repeat <= 0) continue;
      fixed.push(batch);
      deduct(need, batch);
    }
    if (fixed.length === before) break;
    stepsLeft = sum(relaxation.batches, ({ repeat }) => repeat % 1);
    for (const { pattern } of relaxation.batches) master.add(clip(pattern, need.demand));
  }
  return fixed;
}
