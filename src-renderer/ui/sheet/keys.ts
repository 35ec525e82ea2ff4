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
  const spot = { row: from.row + rowStep, column: from.column + columnStep };
  if (spot.row < 0 || spot.row >= grid.rows || spot.column < 0 || spot.column >= grid.columns) return null;
  return grid.isOpen(spot) ? spot : scan(grid, spot, rowStep, columnStep);
}

/**
 * Where a key leads, as in a spreadsheet: Enter goes down to `homeColumn`, where the run of Tabs began, and the side
 * arrows leave a cell only from the edge of its text. Null when the key is the cell's own.
 */
export function moveFor(
  { key, shiftKey }: Pick<KeyboardEvent, 'key' | 'shiftKey'>,
  grid: Grid,
  from: Spot,
  homeColumn: number,
  caret: Caret,
): Spot | null {
  if (key === 'Enter')
    return scan(grid, shiftKey ? from : { ...from, column: homeColumn }, shiftKey ? -1 : 1, 0) ?? from;
  if (shiftKey) return null;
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
