import { lineQuantity, type OrderLine } from './order.ts';
import { progressOf, type OrderProgress } from './progress.ts';

/** How many more pieces of a line are cut, or held by a released plan, than it now asks for. */
export function surplusOf(progress: OrderProgress, line: OrderLine): number {
  const { planned, cut } = progressOf(progress, line);
  const wanted = lineQuantity(line);
  // A quantity that cannot be read is a fault of its own.
  return wanted === 0 ? 0 : Math.max(0, planned + cut - wanted);
}
