/** Costs and summed areas are floating-point, so their last digits depend on the order of addition. */
export const nearlyEqual = (a: number, b: number): boolean =>
  Math.abs(a - b) <= 1e-11 * Math.max(Math.abs(a), Math.abs(b));

export const meetsBound = (cost: number, bound: number): boolean => cost <= bound || nearlyEqual(cost, bound);
