import { range } from '../lists.ts';
import type { Material, StockRow } from './yard.ts';

/** The most rows that one bundle or one split makes. */
export const MAX_BUNDLE = 500;

/** Counts on from the last digits: "B-099", "B-100". A code with none gets "-1", "-2". */
export function codesFrom(first: string, count: number): string[] {
  const start = /\d/.test(first) ? first.trim() : `${first.trim()}-1`;
  return range(count).map((step) =>
    start.replace(/\d+(?=\D*$)/, (digits) => String(BigInt(digits) + BigInt(step)).padStart(digits.length, '0')),
  );
}

export const canSplit = ({ quantity, reserved }: StockRow): boolean =>
  typeof quantity === 'number' && quantity > 1 && quantity <= MAX_BUNDLE && reserved === 0;

/** A row for each unit, coded "S-7-1", "S-7-2". The first keeps the row's id, its defects and its outline. */
export function splitRow(row: StockRow, newId: () => string): StockRow[] {
  const code = row.code.trim();
  return range(Number(row.quantity)).map((index) => ({
    ...row,
    ...(index > 0 && { id: newId(), defects: [], outline: undefined }),
    code: code && `${code}-${index + 1}`,
    quantity: 1,
  }));
}

/** A code as a scan looks it up. */
export const codeKey = (code: string): string => code.trim().toLowerCase();

/** How many rows in the whole yard have each code, by `codeKey`. */
export function countCodes(materials: readonly Material[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { stock } of materials) {
    for (const { code } of stock) {
      const key = codeKey(code);
      if (key !== '') counts.set(key, (counts.get(key) ?? 0) + 1);
    }
  }
  return counts;
}
