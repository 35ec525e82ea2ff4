import { isSameValue, type StoredClash } from '../../domain/records/clash.ts';
import { Refusal } from '../failure.ts';

interface Row {
  id: string;
}

interface Fields {
  head?: object;
  rows?: readonly Row[];
}

interface Stored {
  name: string;
  isDeleted: boolean;
  head: object;
  row(id: string): object | undefined;
}

/** With `mine` null the row is being deleted, which depends on every field that was seen. */
function fieldClashes(rowId: string | null, base: object, mine: object | null, now: object): StoredClash[] {
  return Object.entries(base).flatMap(([field, seen]) => {
    const stored: unknown = Reflect.get(now, field) ?? null;
    const overwrites = !mine || (field in mine && !isSameValue(stored, Reflect.get(mine, field)));
    return overwrites && !isSameValue(stored, seen) ? { rowId, field, stored } : [];
  });
}

function findClashes(stored: Stored, base: Fields, change: Fields & { remove: readonly string[] }): StoredClash[] {
  if (stored.isDeleted) return [{ rowId: null, field: null, stored: null }];
  const [edited, removed] = [new Map(change.rows?.map((row) => [row.id, row])), new Set(change.remove)];
  const inRows = (base.rows ?? []).flatMap((seen) => {
    const [now, mine] = [stored.row(seen.id), removed.has(seen.id) ? null : edited.get(seen.id)];
    if (mine === undefined) return [];
    if (now) return fieldClashes(seen.id, seen, mine, now);
    return mine ? { rowId: seen.id, field: null, stored: null } : [];
  });
  return [...fieldClashes(null, base.head ?? {}, change.head ?? {}, stored.head), ...inRows];
}

/**
 * Refuses a change that would overwrite what its sender has not seen. Values are compared, not versions, so edits to
 * different cells merge and a change may be sent twice. Call it under the write lock, which covers other processes.
 */
export function refuseClashes(stored: Stored, base: Fields, change: Fields & { remove: readonly string[] }): void {
  const clashes = findClashes(stored, base, change);
  if (clashes.length > 0) throw new Refusal('edit-clash', { name: stored.name, clashes });
}
