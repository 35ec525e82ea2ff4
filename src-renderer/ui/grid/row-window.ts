import { distinct, range } from '../../../src-main/domain/lists.ts';

/** In pixels. Every row has this height, so the place of each is known without drawing it. */
export const ROW_HEIGHT = 32;
const MARGIN_ROWS = 4;

export interface RowWindow {
  /** Each with the height of the undrawn rows just above it. */
  rows: { index: number; gap: number }[];
  tail: number;
}

/** The rows to draw: those in view, and those around the cursor, so that scrolling away never takes the focus. */
export function rowWindow(count: number, scrollTop: number, height: number, cursor: number | null): RowWindow {
  const span = Math.ceil(height / ROW_HEIGHT) + 2 * MARGIN_ROWS;
  const first = Math.max(0, Math.min(Math.floor(scrollTop / ROW_HEIGHT) - MARGIN_ROWS, count - span));
  const kept = cursor === null ? [] : [cursor - 1, cursor, cursor + 1];
  const indices = distinct([...range(span).map((offset) => first + offset), ...kept])
    .filter((index) => index >= 0 && index < count)
    .sort((a, b) => a - b);
  return {
    rows: indices.map((index, place) => ({ index, gap: (index - (indices[place - 1] ?? -1) - 1) * ROW_HEIGHT })),
    tail: (count - 1 - (indices.at(-1) ?? -1)) * ROW_HEIGHT,
  };
}

/**
 * Keys for the rows that are drawn, by id. A row that comes into view takes the key, and so the elements, of one that
 * has left, which is much cheaper than making them. The row with the cursor never hands on what is being typed in it.
 */
export function rowKeys(): (ids: string[], cursorId: string | undefined) => number[] {
  let keys = new Map<string, number>();
  let made = 0;
  return (ids, cursorId) => {
    const wanted = new Set(ids);
    const spare = [...keys].filter(([id]) => !wanted.has(id) && id !== cursorId).map(([, key]) => key);
    keys = new Map(ids.map((id) => [id, keys.get(id) ?? spare.shift() ?? made++]));
    return [...keys.values()];
  };
}
