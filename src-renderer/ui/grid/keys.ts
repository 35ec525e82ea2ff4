export interface Spot {
  row: number;
  column: number;
}

export interface Caret {
  atStart: boolean;
  atEnd: boolean;
}

export interface Grid {
  rows: number;
  columns: number;
  isOpen(spot: Spot): boolean;
}

function scan(grid: Grid, from: Spot, rowStep: number, columnStep: number): Spot | null {
  for (let spot = from; ;) {
    spot = { row: spot.row + rowStep, column: spot.column + columnStep };
    if (spot.row < 0 || spot.row >= grid.rows || spot.column < 0 || spot.column >= grid.columns) return null;
    if (grid.isOpen(spot)) return spot;
  }
}

const PAGE_ROWS = 10;

/** The open cell that is as far up or down as `rows`, or the nearest short of that. */
function leap(grid: Grid, from: Spot, rows: number): Spot {
  const step = Math.sign(rows);
  const row = Math.max(0, Math.min(grid.rows - 1, from.row + rows));
  return scan(grid, { ...from, row: row + step }, -step, 0) ?? from;
}

/**
 * Where a key leads, as in a spreadsheet: Enter goes down to `homeColumn`, where the run of Tabs began, and the side
 * arrows leave a cell only from the edge of its text. Null when the key is the cell's own.
 */
export function moveFor(
  { key, shiftKey, ctrlKey, metaKey }: Pick<KeyboardEvent, 'key' | 'shiftKey' | 'ctrlKey' | 'metaKey'>,
  grid: Grid,
  from: Spot,
  homeColumn: number,
  caret: Caret,
): Spot | null {
  if (ctrlKey || metaKey) {
    if (shiftKey || (key !== 'Home' && key !== 'End')) return null;
    return leap(grid, from, key === 'Home' ? -Infinity : Infinity);
  }
  if (key === 'Enter')
    return scan(grid, shiftKey ? from : { ...from, column: homeColumn }, shiftKey ? -1 : 1, 0) ?? from;
  if (shiftKey) return null;
  if (key === 'PageDown') return leap(grid, from, PAGE_ROWS);
  if (key === 'PageUp') return leap(grid, from, -PAGE_ROWS);
  if (key === 'ArrowDown') return scan(grid, from, 1, 0) ?? from;
  if (key === 'ArrowUp') return scan(grid, from, -1, 0) ?? from;
  if (key === 'ArrowLeft' && caret.atStart) return scan(grid, from, 0, -1) ?? from;
  if (key === 'ArrowRight' && caret.atEnd) return scan(grid, from, 0, 1) ?? from;
  return null;
}

/** A cell without a caret, or with all its text selected, is at both edges. */
export function caretOf(cell: EventTarget | null): Caret {
  if (!(cell instanceof HTMLInputElement) || cell.selectionStart === null) return { atStart: true, atEnd: true };
  const [atStart, atEnd] = [cell.selectionStart === 0, cell.selectionEnd === cell.value.length];
  const partlySelected = cell.selectionStart !== cell.selectionEnd && !(atStart && atEnd);
  return partlySelected ? { atStart: false, atEnd: false } : { atStart, atEnd };
}
