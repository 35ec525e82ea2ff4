import { distinct, sum } from '../../src-main/domain/lists.ts';
import { lineKind, lineProblems, lineQuantity, orderTitle, type Order } from '../../src-main/domain/order.ts';
import type { Material } from '../../src-main/domain/yard.ts';
import { toMetres } from '../text/format.ts';
import { format, t } from '../text/index.ts';

export const titleOf = (order: Pick<Order, 'number' | 'customer'>): string =>
  (order.number + order.customer).trim() ? orderTitle(order) : t.orders.unnamed;

/** "12 pieces · 6.40 m²", by which a slip of a digit shows at a glance. */
export function totalsOf({ lines }: Order, materials: Material[]): string {
  const pieces = sum(lines, lineQuantity);
  if (pieces === 0) return t.orders.noPieces;
  const sound = lines.filter((line) => lineQuantity(line) > 0 && lineProblems(line, materials).length === 0);
  const extents = distinct(sound.flatMap((line) => lineKind(line, materials) ?? [])).map((kind) => {
    const metres = sum(
      sound.filter((line) => lineKind(line, materials) === kind),
      (line) =>
        lineQuantity(line) * toMetres(Number(line.length)) * (kind === 'roll' ? 1 : toMetres(Number(line.width))),
    );
    return format.extent(kind, metres);
  });
  return [t.app.pieces(pieces), ...extents].join(' · ');
}
