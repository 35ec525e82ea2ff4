import { range } from '../../../domain/lists.ts';
import type { MethodOptions } from '../../../domain/job/methods.ts';
import type { Budget } from '../../model/budget.ts';
import type { PlainRoll } from '../../layouts/rolls/plain-roll.ts';
import { LAST_SHARPNESS, smoothStep } from './smoothed.ts';

/** GCN's reward for each different item in a pattern. */
const VARIETY_REWARD = 100;
/** The reward is concave from the first of these on, so filling its chords by density solves (2.32). */
const BREAKPOINTS = [0, 0.01, 0.02, 0.05, 0.1, 0.3, 1];

function continuousKnapsack(roll: PlainRoll, values: number[], limits: number[], reward: number): number[] {
  const chords = roll.items.flatMap(({ index, length }) => {
    const points = [...BREAKPOINTS, limits[index]];
    const worth = (count: number): number => values[index] * count + reward * smoothStep(count, LAST_SHARPNESS);
    return range(points.length - 1)
      .map((step) => ({
        index,
        length,
        count: points[step + 1] - points[step],
        gain: worth(points[step + 1]) - worth(points[step]),
      }))
      .filter(({ count, gain }) => count > 0 && gain > 0);
  });
  const counts = values.map(() => 0);
  let room = roll.bin.length;
  for (const { index, length, count } of chords.sort(
    (a, b) => b.gain / (b.count * b.length) - a.gain / (a.count * a.length),
  )) {
    const taken = Math.min(count, room / length);
    counts[index] += taken;
    room = Math.max(0, room - taken * length);
  }
  return counts;
}

/** Section 2.5.2: rounds to the nearest, takes from the largest counts until it fits, then adds the items under 1. */
function roundDensely(roll: PlainRoll, fractions: number[]): number[] {
  const largestFirst = range(fractions.length).sort((a, b) => fractions[b] - fractions[a]);
  const counts = fractions.map(Math.round);
  while (!roll.fits(counts)) {
    for (const item of largestFirst) if (counts[item] > 0 && !roll.fits(counts)) counts[item]--;
  }
  for (const item of largestFirst.filter((own) => fractions[own] > 1e-9 && counts[own] === 0)) {
    counts[item] = 1;
    if (!roll.fits(counts)) counts[item] = 0;
  }
  return counts;
}

/** Step 3 of algorithm 4: a pattern for the multipliers, and the values by which it is judged promising. */
export function newPattern(
  pricing: MethodOptions<'mnlpc'>['pricing'],
  roll: PlainRoll,
  multipliers: number[],
  limits: number[],
  budget: Budget,
): { counts: number[] | undefined; values: number[] } {
  if (pricing === 'linear' || pricing === 'nonlinear') {
    const fractions = continuousKnapsack(roll, multipliers, limits, pricing === 'linear' ? 0 : VARIETY_REWARD);
    return { counts: roundDensely(roll, fractions), values: multipliers };
  }
  // The paper's code for the bounded knapsack takes positive whole values only.
  const values = pricing === 'bounded' ? multipliers.map((value) => Math.floor(value) + 1) : multipliers;
  return { counts: roll.bestLoad(values, pricing === 'bounded' ? limits : roll.most, 0, budget)?.counts, values };
}
