import { groupBy } from '../domain/lists.ts';
import type { GivenPart } from '../domain/records/floor.ts';
import {
  progressOfCopies,
  progressOfLength,
  type BegunCopy,
  type Counts,
  type LineProgress,
  type OrderProgress,
} from '../domain/records/progress.ts';

interface LineRow {
  orderId: number;
  lineId: string;
}

/** A line's pieces over all slabs. With `amount`, which is the JSON of a line by the metre, its running length. */
export interface TotalRow extends LineRow, Counts {
  amount: string | null;
}

/** What one slab gives of a top's line. */
export interface PartsRow extends LineRow {
  parts: string;
  isCut: number;
  lot: string | null;
}

/** `rows` come in the order of their release. */
function begunCopies(rows: PartsRow[]): BegunCopy[] {
  const copies = new Map<number, BegunCopy>();
  for (const { parts, isCut, lot } of rows) {
    const given: GivenPart[] = JSON.parse(parts);
    for (const { copy, way, key, of } of given) {
      const own = copies.get(copy) ?? { copy, way, of, planned: [], cut: [] };
      own[isCut ? 'cut' : 'planned'].push(key);
      if (lot !== null) own.lot ??= lot.trim();
      copies.set(copy, own);
    }
  }
  return [...copies.values()].sort((a, b) => a.copy - b.copy);
}

/** By order id. */
export function progressFrom(totals: TotalRow[], parts: PartsRow[]): Map<number, OrderProgress> {
  const counted = totals.map(({ planned, cut, amount, ...line }): [LineRow, LineProgress] => [
    line,
    amount ? progressOfLength({ planned, cut }, { amount: JSON.parse(amount) }) : { planned, cut },
  ]);
  const tops = [...groupBy(parts, ({ orderId, lineId }) => `${orderId} ${lineId}`).values()].map(
    (rows): [LineRow, LineProgress] => [rows[0], progressOfCopies(begunCopies(rows))],
  );
  return new Map(
    [...groupBy([...counted, ...tops], ([{ orderId }]) => orderId)].map(([orderId, own]) => [
      orderId,
      Object.fromEntries(own.map(([{ lineId }, progress]) => [lineId, progress])),
    ]),
  );
}
