import { greatest } from '../../domain/lists.ts';
import type { Turn } from '../../domain/plan/tidiness.ts';

/** A layout as tidying sees it. Stacks are numbered from 0, and listed once each. */
export interface Step extends Turn {
  stacks: number[];
}

/** Makes a function that counts the most stacks open at once in any order of these steps, and allocates nothing. */
export function peakCounter(steps: Step[]): (order: Step[]) => number {
  const feeds = new Int32Array(1 + greatest(steps, ({ stacks }) => greatest(stacks, (stack) => stack)));
  for (const { stacks } of steps) for (const stack of stacks) feeds[stack]++;
  const fed = new Int32Array(feeds.length);
  return (order) => {
    fed.fill(0);
    let open = 0;
    let peak = 0;
    for (const { stacks } of order) {
      let closing = 0;
      for (const stack of stacks) {
        if (fed[stack]++ === 0) open++;
        if (fed[stack] === feeds[stack]) closing++;
      }
      peak = Math.max(peak, open);
      open -= closing;
    }
    return peak;
  };
}
