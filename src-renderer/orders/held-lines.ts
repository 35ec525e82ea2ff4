import type { Order, OrderLine } from '../../src-main/domain/order.ts';
import type { OrderProgress } from '../../src-main/domain/progress.ts';

/** The typed lines, with each that is in production put back in its place and to the shape that is stored. */
export function keepHeldLines(typed: Order, stored: Order, progress: OrderProgress): OrderLine[] {
  const lines = [...typed.lines];
  for (const [place, held] of stored.lines.entries()) {
    if (!Object.hasOwn(progress, held.id)) continue;
    const index = lines.findIndex(({ id }) => id === held.id);
    if (index < 0) lines.splice(place, 0, held);
    else lines[index] = { ...held, label: lines[index].label, quantity: lines[index].quantity };
  }
  return lines;
}
