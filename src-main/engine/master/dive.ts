import { leastBy, sum } from '../../domain/lists.ts';
import type { Random } from '../random.ts';
import { clip, copyNeed, costOf, deduct, isMet, mostRepeats, type Batch, type Solution } from '../solution.ts';
import { generateColumns, type ColumnSearch } from './columns.ts';
import type { Relaxation } from './master.ts';

export interface Dive extends Omit<ColumnSearch, 'limits' | 'onWeighing'> {
  random: Random;
  /** 0 always rounds the pattern nearest to a whole number; 1 picks almost at random. */
  noise: number;
  /** Hears after each LP what the dive will cost at least, and says whether to go on. */
  onStep: (leastCost: number) => boolean;
}

const NEARLY = 1e-6;

function roundOnce({ batches }: Relaxation, { random, noise }: Dive): Batch[] {
  const whole = batches
    .map(({ pattern, repeat }) => ({ pattern, repeat: Math.floor(repeat + NEARLY) }))
    .filter(({ repeat }) => repeat > 0 && !random.chance(noise / 2));
  if (whole.length > 0) return whole;
  const nearest = leastBy(batches, ({ repeat }) => -repeat * (1 - noise * random.next()));
  return nearest ? [{ pattern: nearest.pattern, repeat: Math.max(1, Math.floor(nearest.repeat)) }] : [];
}

/**
 * Rounds the LP down and solves it again for what is left (Poldi and Arenales, 5.1). When that gains nothing, one
 * pattern is rounded up. Returns what it fixed, which is the whole need unless it was stopped.
 */
export function dive(search: Dive): Solution {
  const { master, budget, onStep } = search;
  const need = copyNeed(search.need);
  const fixed: Solution = [];
  while (!isMet(need) && !budget.isOver()) {
    const relaxation = generateColumns({ ...search, need });
    const spent = sum(fixed, ({ pattern, repeat }) => repeat * costOf(master.problem, pattern, master.wasteCost));
    if (!relaxation || !onStep(spent + relaxation.cost)) break;
    const before = fixed.length;
    for (const rounded of roundOnce(relaxation, search)) {
      const pattern = clip(rounded.pattern, need.demand);
      const batch = { pattern, repeat: Math.min(rounded.repeat, mostRepeats(need, pattern)) };
      if (pattern.spots.length === 0 || batch.repeat <= 0) continue;
      fixed.push(batch);
      deduct(need, batch);
    }
    if (fixed.length === before) break;
    for (const { pattern } of relaxation.batches) master.add(clip(pattern, need.demand));
  }
  return fixed;
}
