import { distinct, leastBy, sum } from '../../domain/lists.ts';
import type { Problem } from './problem.ts';
import type { Random } from './random.ts';
import { needAfter, stacksOf, type Need, type Pattern, type Solution } from './solution.ts';

/** Some layouts of a solution, one for each unit of stock, to be planned again while the rest stays as it is. */
export interface Excerpt {
  before: Solution;
  patterns: Pattern[];
  after: Solution;
  /** What the rest of the solution leaves to cut, and to cut it from. */
  need: Need;
}

export function excerptBetween(problem: Problem, before: Solution, taken: Solution, after: Solution): Excerpt {
  const present = (batches: Solution): Solution => batches.filter(({ repeat }) => repeat > 0);
  return {
    before: present(before),
    patterns: taken.flatMap(({ pattern, repeat }) => Array<Pattern>(repeat).fill(pattern)),
    after: present(after),
    need: needAfter(problem, [...before, ...after]),
  };
}

/** Up to `count` consecutive units around a batch, which is what a station limit allows to be planned alone. */
function consecutive(problem: Problem, solution: Solution, count: number, around: number, random: Random): Excerpt {
  const total = sum(solution, ({ repeat }) => repeat);
  const middle = sum(solution.slice(0, around), ({ repeat }) => repeat);
  const start = Math.max(0, Math.min(total - count, middle - random.below(count)));
  const between = (from: number, to: number): Solution => {
    let position = 0;
    return solution.map(({ pattern, repeat }) => {
      const own = Math.min(to, position + repeat) - Math.max(from, position);
      position += repeat;
      return { pattern, repeat: Math.max(0, own) };
    });
  };
  return excerptBetween(problem, between(0, start), between(start, start + count), between(start + count, total));
}

/** Takes up to `count` units: one of each batch in turn, the most wasteful first, give or take some chance. */
export function takeExcerpt(
  problem: Problem,
  solution: Solution,
  count: number,
  waste: (pattern: Pattern) => number,
  random: Random,
): Excerpt {
  if (sum(solution, ({ repeat }) => repeat) <= count) return excerptBetween(problem, [], solution, []);
  if (problem.stations < Infinity) {
    // Stone is saved by giving up a slab, so half of the time the emptiest is among them.
    const emptiest = random.chance(0.5)
      ? leastBy(solution.keys(), (place) => -waste(solution[place].pattern))
      : undefined;
    return consecutive(problem, solution, count, emptiest ?? random.below(solution.length + 1), random);
  }
  const shares = solution
    .map((batch) => ({ ...batch, taken: 0, rank: (waste(batch.pattern) + 0.02) * random.next() }))
    .sort((a, b) => b.rank - a.rank);
  for (let left = count; left > 0;) {
    for (const share of shares) {
      if (left === 0 || share.taken === share.repeat) continue;
      share.taken++;
      left--;
    }
  }
  const kept = shares.map(({ pattern, repeat, taken }) => ({ pattern, repeat: repeat - taken }));
  const taken = shares.map(({ pattern, taken: repeat }) => ({ pattern, repeat }));
  return excerptBetween(problem, kept, taken, []);
}

export const withPatterns = ({ before, after }: Excerpt, patterns: Pattern[]): Solution => [
  ...before,
  ...patterns.map((pattern) => ({ pattern, repeat: 1 })),
  ...after,
];

export const stacksFedIn = (problem: Problem, batches: Solution): number[] =>
  distinct(batches.flatMap(({ pattern }) => stacksOf(problem, pattern)));
