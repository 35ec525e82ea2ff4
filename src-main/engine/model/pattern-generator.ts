import type { Budget } from './budget.ts';
import type { Bin, Item } from './problem.ts';
import type { Pattern } from './solution.ts';

export interface PricingRequest {
  bin: Bin;
  /** What one of each item is worth, and how many of it a pattern may hold. */
  values: ArrayLike<number>;
  limits: ArrayLike<number>;
  /** Only patterns worth more than this are of use. */
  threshold: number;
  /** Good patterns for this bin, from which a local search may start. */
  starts: Pattern[];
  /** False asks for a quick look; true for the best that the generator can do. */
  thorough: boolean;
  budget: Budget;
}

export interface Pricing {
  /** Best first. */
  patterns: Pattern[];
  /** Proven: no layout within the limits is worth more. Infinity when there is no proof. */
  ceiling: number;
}

/** Makes patterns for one bin. All that rolls and slabs do differently lies behind this. */
export interface PatternGenerator {
  /** Puts in each item in turn, as many times as fit. The pattern may be empty. */
  fill(bin: Bin, order: readonly Item[], limits: ArrayLike<number>): Pattern;
  /** Adds as much as fits of the allowed items, matched sets aside, without moving the others much. */
  topUp(bin: Bin, pattern: Pattern, allowed: readonly Item[]): Pattern;
  price(request: PricingRequest): Pricing;
}
