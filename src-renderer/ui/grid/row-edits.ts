import { t } from '../../text/index.ts';
import type { Notices } from '../notices.svelte.ts';

/** Holds a list of rows, and saves each new version of it. */
export interface RowOwner<Row> {
  get(): readonly Row[];
  set(rows: Row[]): void;
}

/** Replaces the row that has this one's id, or adds it last. */
export function putRow<Row extends { id: string }>(owner: RowOwner<Row>, row: Row): void {
  const rows = owner.get();
  const index = rows.findIndex(({ id }) => id === row.id);
  owner.set(index < 0 ? [...rows, row] : rows.with(index, row));
}

/** Takes a row out, and offers to put it back where it was. */
export function removeRow<Row extends { id: string }>(owner: RowOwner<Row>, index: number, notices: Notices): void {
  const row = owner.get()[index];
  owner.set(owner.get().toSpliced(index, 1));
  notices.offerUndo(t.grid.rowRemoved(index + 1), () => {
    // It is back already if a plan took it before the removal was saved.
    if (!owner.get().some(({ id }) => id === row.id)) owner.set(owner.get().toSpliced(index, 0, row));
  });
}
