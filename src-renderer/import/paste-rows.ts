import { MAX_GRID_ROWS } from '../../src-main/domain/records/grid.ts';
import { byId, changedFields } from '../backend/changes.ts';
import { t } from '../text/index.ts';
import type { Notices } from '../ui/notices.svelte.ts';
import { copyText, writeBlock, type Block } from '../ui/grid/clipboard.ts';
import type { GridModel } from '../ui/grid/columns.ts';
import type { Spot } from '../ui/grid/keys.ts';
import { fill, type Doubt } from '../ui/grid/paste.ts';
import type { RowOwner } from '../ui/grid/row-edits.ts';
import { textFields } from '../ui/grid/text-fields.ts';

export interface DoubtfulPaste {
  block: Block;
  doubt: Doubt;
  /** Fills the grid after all. */
  pasteAnyway(): void;
}

interface Grid<Row> {
  model: GridModel<Row>;
  owner: RowOwner<Row>;
  notices: Notices;
  /** With none, a doubtful block is pasted as it is. */
  importer: { openPaste(paste: DoubtfulPaste): void } | null;
}

const MOST_REMARKS = 3;

/** Pastes as one step that can be undone, or hands the block to the preview. True if it has pasted. */
export function pasteRows<Row extends { id: string }>(grid: Grid<Row>, block: Block, at: Spot): boolean {
  const { model, owner, notices, importer } = grid;
  const words = t.importing.paste;
  if (at.row + block.length > MAX_GRID_ROWS) {
    notices.warn(t.importing.tooManyRows(MAX_GRID_ROWS));
    return false;
  }

  function put({ rows, locked, refused } = fill(model, owner.get(), block, at)): void {
    const before = owner.get();
    const [pasted, replaced] = [byId(rows), byId(before.slice(at.row, at.row + rows.length))];
    owner.set([...before.slice(0, at.row), ...rows, ...before.slice(at.row + rows.length)]);
    const said = [words.done(rows.length), locked > 0 && words.locked(locked), refused > 0 && words.refused(refused)];
    const remarks = rows.flatMap((row, index) => {
      const old = replaced.get(row.id);
      const remark = old && model.remark?.(old, row);
      return remark ? t.grid.note(at.row + index + 1, remark) : [];
    });
    said.push(...remarks.slice(0, MOST_REMARKS), remarks.length > MOST_REMARKS && '…');
    // Only the pasted cells go back, since another window or the saw may have changed the others.
    const undone = (row: Row): Row | [] => {
      const [own, old] = [pasted.get(row.id), replaced.get(row.id)];
      if (!own) return row;
      return old ? { ...row, ...changedFields(own, old, []) } : [];
    };
    notices.offerUndo(said.filter(Boolean).join(' '), () => owner.set(owner.get().flatMap(undone)));
  }

  const filling = fill(model, owner.get(), block, at);
  const doubt = importer && block.length * block[0].length > 1 && filling.doubt;
  if (doubt) importer.openPaste({ block, doubt, pasteAnyway: () => put() });
  else put(filling);
  return !doubt;
}

/** In the form that pasting reads. */
export function copyRows<Row>(model: GridModel<Row>, all: readonly Row[], notices: Notices): void {
  const [fields, rows] = [textFields(model.columns), all.filter((row) => !model.spare?.isBlank(row))];
  const isCopied = copyText(writeBlock(rows.map((row) => fields.map((field) => field.get(row)))));
  if (isCopied) notices.inform(t.importing.paste.copied(rows.length));
  else notices.warn(t.importing.paste.notCopied);
}
