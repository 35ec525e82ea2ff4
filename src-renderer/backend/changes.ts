import { isSameValue } from '../../src-main/domain/records/clash.ts';

/** The fields of `after` that differ. One that it no longer has is null. */
export function changedFields<T extends object>(before: T, after: T, passOver: readonly string[]): Partial<T> {
  if (before === after) return {};
  const keys = Object.keys({ ...before, ...after }) as (keyof T & string)[];
  const changed = keys.filter((key) => !passOver.includes(key) && !isSameValue(before[key], after[key]));
  return Object.fromEntries(changed.map((key) => [key, after[key] ?? null])) as Partial<T>;
}

/** What `record` has in the fields that `changes` names. */
export const valuesOf = <T extends object>(record: T, changes: Partial<T>): Partial<T> =>
  Object.fromEntries(Object.keys(changes).map((key) => [key, record[key as keyof T]])) as Partial<T>;

export const isEmpty = (changes: object): boolean => Object.keys(changes).length === 0;

export const byId = <Row extends { id: string }>(rows: readonly Row[]): Map<string, Row> =>
  new Map(rows.map((row) => [row.id, row]));

export interface RowChanges<Row> {
  /** Each with the row that it replaces, unless it is new. */
  touched: { row: Row; old: Row | undefined }[];
  removed: Row[];
  /** All the ids, if a row came in anywhere but last. */
  order?: string[];
}

/** An edit replaces its row and no other, so the ends that two lists share are passed over by identity. */
export function changedRows<Row extends { id: string }>(saved: readonly Row[], typed: readonly Row[]): RowChanges<Row> {
  const shared = Math.min(saved.length, typed.length);
  let [head, tail] = [0, 0];
  while (head < shared && saved[head] === typed[head]) head++;
  while (head + tail < shared && saved.at(-1 - tail) === typed.at(-1 - tail)) tail++;
  const middle = typed.slice(head, typed.length - tail);
  const [before, after] = [byId(saved.slice(head, saved.length - tail)), byId(middle)];
  const firstNew = middle.findIndex(({ id }) => !before.has(id));
  const isInserted = firstNew >= 0 && (tail > 0 || middle.slice(firstNew).some(({ id }) => before.has(id)));
  return {
    touched: middle.map((row) => ({ row, old: before.get(row.id) })).filter(({ row, old }) => row !== old),
    removed: [...before.values()].filter(({ id }) => !after.has(id)),
    ...(isInserted && { order: typed.map(({ id }) => id) }),
  };
}

/** The stored rows, with `merge` deciding for those that were edited or removed since `saved`, and new ones in their places. */
export function overlayRows<Row extends { id: string }>(
  [saved, typed, stored]: readonly Row[][],
  merge: (stored: Row, old: Row, own: Row | undefined) => Row | [],
): Row[] {
  const [before, after, now] = [saved, typed, stored].map((rows) => byId(rows));
  const rows = stored.flatMap((row) => {
    const [old, own] = [before.get(row.id), after.get(row.id)];
    return old === own ? row : merge(row, old ?? row, own);
  });
  for (const [index, row] of typed.entries()) if (!before.has(row.id) && !now.has(row.id)) rows.splice(index, 0, row);
  return rows;
}
