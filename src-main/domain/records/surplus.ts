import { lineQuantity, type OrderLine } from './order.ts';
import { lengthToPlan, progressOf, type OrderProgress } from './progress.ts';

/** The running length over what a line by the metre now asks for. Less than one length is what any plan may leave. */
export function surplusLengthOf(progress: OrderProgress, line: OrderLine): number {
  const over = -lengthToPlan(progress, line);
  return typeof line.length === 'number' && over >= line.length ? over : 0;
}

/**
 * How many more pieces of a line are cut, or held by a released plan, than it now asks for. A top counts once it is
 * begun, and running length counts in the line's longest lengths.
 */
export function surplusOf(progress: OrderProgress, line: OrderLine): number {
  const { planned, cut, copies, length } = progressOf(progress, line);
  if (length) return Math.floor(surplusLengthOf(progress, line) / Number(line.length)) || 0;
  const wanted = lineQuantity(line);
  // A quantity that cannot be read is a fault of its own.
  return wanted === 0 ? 0 : Math.max(0, (copies?.length ?? planned + cut) - wanted);
}
