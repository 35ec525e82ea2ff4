import { t } from '../../text/index.ts';
import type { Notices } from '../notices.svelte.ts';

/** Takes a row out, saves, and offers to put it back where it was. */
export function removeRow<Row>(rows: Row[], index: number, save: () => void, notices: Notices): void {
  const [row] = rows.splice(index, 1);
  save();
  notices.offerUndo(t.sheet.rowRemoved(index + 1), () => {
    rows.splice(index, 0, row);
    save();
  });
}
