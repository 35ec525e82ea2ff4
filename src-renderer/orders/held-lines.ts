import { heldByLink } from '../../src-main/domain/records/line-sets.ts';
import type { Order, OrderLine } from '../../src-main/domain/records/order.ts';
import type { OrderProgress } from '../../src-main/domain/records/progress.ts';
import { isReshaped } from '../../src-main/domain/records/reshaping.ts';
import { byId } from '../backend/changes.ts';

/** The typed lines, with each that is in production put back in its place and to the shape and links that are stored. */
export function keepHeldLines(typed: Order, stored: Order, progress: OrderProgress): OrderLine[] {
  const isHeld = (id: string): boolean => Object.hasOwn(progress, id);
  const before = byId(stored.lines);
  const lines = typed.lines.map((line) => {
    const old = before.get(line.id);
    return heldByLink(old, line, isHeld) ? { ...line, continues: old?.continues ?? null } : line;
  });
  for (const [place, held] of stored.lines.entries()) {
    if (!isHeld(held.id)) continue;
    const index = lines.findIndex(({ id }) => id === held.id);
    if (index < 0) lines.splice(place, 0, held);
    else if (isReshaped(held, lines[index])) {
      const { label, quantity, amount } = lines[index];
      lines[index] = { ...held, label, ...(amount?.by === held.amount?.by && { quantity, amount }) };
    }
  }
  return lines;
}
