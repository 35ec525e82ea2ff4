import { range } from '../../../domain/lists.ts';
import type { Stacks } from './formulation.ts';
import { minus, plus, times, type Mip, type Term } from './mip.ts';

export const trackSize = (periods: number, { stackCount }: Stacks): number => periods * (4 * stackCount + 1);

/**
 * Arbib, Marinelli and Ventura's track (4.38 to 4.40): q says that a stack has opened by a period, and r that it has
 * closed. Returns the way to hold a sum to `most` while a stack is open, and to 0 otherwise (4.24, 4.37).
 */
export function addTrack(
  mip: Mip,
  periods: number,
  { stackCount, stations }: Stacks,
): (terms: Term[], most: number, period: number, stack: number) => void {
  const [q, r] = [0, 1].map(() => range(periods).map(() => mip.binaries(stackCount)));
  for (const h of range(periods)) mip.atMost(stations, times(1, q[h]), times(-1, r[h]));
  for (const since of [q, r]) {
    for (const h of range(periods - 1))
      for (const stack of range(stackCount)) mip.atMost(0, plus(since[h][stack]), minus(since[h + 1][stack]));
  }
  return (terms, most, h, stack) => mip.atMost(0, terms, [[-most, q[h][stack]]], [[most, r[h][stack]]]);
}
