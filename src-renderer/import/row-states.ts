import type { BadCell, ListReading, RowOf, SkippedRow } from '../../src-main/domain/import/reading.ts';
import type { ListType } from '../../src-main/domain/import/roles.ts';
import { groupBy } from '../../src-main/domain/lists.ts';
import type { Caution } from './cautions.ts';

/** What became of one row of a sheet. */
export type RowState =
  { read: RowOf[ListType]; caution?: string } | { bad: BadCell[] } | { skipped: SkippedRow['reason'] };
export type RowFilter = 'all' | 'bad' | 'skipped';

/** By row. One that the reader did not reach has none. */
export function rowStates(
  { rows, skipped, badCells }: ListReading,
  cautions: Caution[],
  sheet: number,
): Map<number, RowState> {
  const states = new Map<number, RowState>();
  const texts = new Map(cautions.filter((own) => own.sheet === sheet).map(({ row, text }) => [row, text]));
  for (const read of rows) if (read.sheet === sheet) states.set(read.row, { read, caution: texts.get(read.row) });
  for (const own of skipped) if (own.sheet === sheet) states.set(own.row, { skipped: own.reason });
  const ofSheet = badCells.filter((cell) => cell.sheet === sheet);
  for (const [row, bad] of groupBy(ofSheet, (cell) => cell.row)) states.set(row, { bad });
  return states;
}

export const rowsThatAre = (states: Map<number, RowState>, filter: Exclude<RowFilter, 'all'>): number[] =>
  [...states]
    .filter(([, state]) => filter in state)
    .map(([row]) => row)
    .sort((a, b) => a - b);
