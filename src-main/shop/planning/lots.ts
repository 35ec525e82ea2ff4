import type { JobFile } from '../../domain/job/job-file.ts';
import { groupBy, sum } from '../../domain/lists.ts';
import { outlookOf, type Outlook } from './first-fit.ts';
import type { JobPiece } from './job-pieces.ts';
import { weighedEntry, type JobStock } from './job-stock.ts';

/** What is bought for an order comes in one delivery. The job needs a name for that lot, which no typed one can be. */
const NEW_LOT = ' ';

const lotOf = ({ entry }: JobStock): string => entry.lot ?? '';
const sizeOf = (pieces: JobPiece[]): number =>
  sum(pieces, ({ entry: { length, width = 1, quantity = 1 } }) => length * width * quantity);

/**
 * Gives each order that is kept within one lot its lot of one material: the one that it was begun on, or else the one
 * that first fit finds cheapest for it beside the orders already there. `orders` gives the lot begun on, by order.
 */
export function chooseLots(
  rules: Omit<JobFile, 'stock' | 'pieces'>,
  stock: JobStock[],
  pieces: JobPiece[],
  orders: ReadonlyMap<number, string | undefined>,
): void {
  const kept = [...groupBy(pieces, (piece) => piece.orderId)].filter(([orderId]) => orders.has(orderId));
  if (kept.length === 0) return;
  for (const { entry } of stock) if (entry.buy) entry.lot = NEW_LOT;
  const lots = [...groupBy(stock, lotOf)].map(([name, own]) => ({
    name,
    stock: own.map(weighedEntry),
    pieces: [] as JobFile['pieces'],
    outlook: [0, 0, 0] as Outlook,
  }));
  const isBegun = (orderId: number): number => Number(orders.get(orderId) !== undefined);
  kept.sort(([a, aPieces], [b, bPieces]) => isBegun(b) - isBegun(a) || sizeOf(bPieces) - sizeOf(aPieces));
  for (const [orderId, own] of kept) {
    const begun = orders.get(orderId)?.trim();
    if (lots.every(({ name }) => name === (begun ?? lots[0].name))) continue;
    const [best] = lots
      .filter(({ name }) => begun === undefined || name === begun)
      .map((lot) => {
        const all = [...lot.pieces, ...own.map(({ entry }) => entry)];
        const outlook = outlookOf({ ...rules, stock: lot.stock, pieces: all });
        return { lot, all, outlook, added: outlook.map((value, index) => value - lot.outlook[index]) };
      })
      .sort((a, b) => a.added.map((value, index) => value - b.added[index]).find(Boolean) ?? 0);
    if (best) Object.assign(best.lot, { pieces: best.all, outlook: best.outlook });
    for (const { entry } of own) entry.lot = begun ?? best.lot.name;
  }
}
