import { lineKind, lineQuantity, orderTitle, type Order } from '../../src-main/domain/records/order.ts';
import { LENGTH_OF } from '../../src-main/domain/measures/units.ts';
import type { Material } from '../../src-main/domain/records/yard.ts';
import { toMetres } from '../text/format.ts';
import { format, t } from '../text/index.ts';

export const titleOf = (order: Pick<Order, 'number' | 'customer'>): string => orderTitle(order) || t.orders.unnamed;

/** "12 pieces · 6.40 m²", by which a slip of a digit shows at a glance. */
export function totalsOf({ lines }: Order, materials: Material[]): string {
  const metres = { slab: 0, roll: 0 };
  let pieces = 0;
  // One pass that makes no list, since it runs at every keystroke.
  for (const line of lines) {
    const quantity = lineQuantity(line);
    const kind = lineKind(line, materials);
    const width = kind === 'roll' ? LENGTH_OF.m : line.width;
    pieces += quantity;
    if (kind && typeof line.length === 'number' && typeof width === 'number')
      metres[kind] += quantity * toMetres(line.length) * toMetres(width);
  }
  if (pieces === 0) return t.orders.noPieces;
  const extents = (['slab', 'roll'] as const).flatMap((kind) =>
    metres[kind] ? format.extent(kind, metres[kind]) : [],
  );
  return [t.app.pieces(pieces), ...extents].join(' · ');
}
