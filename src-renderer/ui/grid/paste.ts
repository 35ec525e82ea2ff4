import { MAX_TEXT } from '../../../src-main/domain/records/cell.ts';
import type { Block } from './clipboard.ts';
import type { GridModel } from './columns.ts';
import type { Spot } from './keys.ts';
import { textFields, type TextField } from './text-fields.ts';

/** Why a block should be looked at before it goes in. */
export type Doubt = 'header' | 'columns' | 'unit';

export interface Filling<Row> {
  /** They take the place of as many rows from the cursor's on, and the rest are added. */
  rows: Row[];
  /** Cells that would have changed, but are read-only. */
  locked: number;
  /** Cells with no column to go to, or with text that their column cannot hold. */
  refused: number;
  doubt: Doubt | null;
}

const tidy = (cell: string): string => cell.replace(/\s*[\t\r\n]\s*/g, ' ').trim();
const isWord = (cell: string): boolean => /^[^\d]*\p{L}/u.test(cell);

function doubtOf<Row>(model: GridModel<Row>, fields: TextField<Row>[], block: Block, rows: Row[]): Doubt | null {
  const numbers = fields.flatMap(({ column }, place) => (column.type === 'number' ? { key: column.key, place } : []));
  const firstNumbers = numbers.map(({ place }) => block[0][place]).filter(Boolean);
  if (block.length > 1 && firstNumbers.length > 0 && firstNumbers.every(isWord)) return 'header';

  const faults = rows.map((row) => model.faults?.(row).filter(({ warning }) => !warning) ?? []);
  for (const { key, place } of numbers) {
    const filled = block.flatMap((cells, index) => (cells[place] ? index : []));
    if (filled.some((index) => model.isOddSize?.(rows[index], key))) return 'unit';
    // One bad cell is a slip, to be marked like a typed one. Most of a column is the wrong column.
    const bad = filled.filter((index) => faults[index].some(({ column }) => column === key)).length;
    if (bad > 1 && bad > filled.length / 2) return 'columns';
  }
  // Sizes that were pasted a column too early, onto the label or the code.
  const isShifted =
    fields[0]?.column.type === 'text' &&
    numbers.length > 0 &&
    block.every(([first], index) => /^[\d.,]+$/.test(first) && faults[index].some(({ missing }) => missing));
  return isShifted ? 'columns' : null;
}

/** Lays a block over the rows from a cell on, each text as if it were typed. It changes none of `before`. */
export function fill<Row>(model: GridModel<Row>, before: readonly Row[], pasted: Block, at: Spot): Filling<Row> {
  const block = pasted.map((cells) => cells.map(tidy));
  const fields = textFields(model.columns.slice(at.column)).slice(0, block[0].length);
  const rows: Row[] = [];
  let [locked, refused] = [0, 0];
  for (const [index, cells] of block.entries()) {
    const old = before.at(at.row + index) ?? model.spare?.newRow(crypto.randomUUID(), rows.at(-1) ?? before.at(-1));
    if (!old) break;
    let row = old;
    for (const [place, text] of cells.entries()) {
      const [field, next] = [fields.at(place), { ...row }];
      const isTooLong = text.length > MAX_TEXT && field?.column.type !== 'custom';
      if (isTooLong || !field?.set(next, text)) refused += Number(text !== '');
      else if (field.column.locks && model.lock?.(old)) locked += Number(field.get(next) !== field.get(row));
      else row = next;
    }
    rows.push(row);
  }
  const doubt = doubtOf(model, fields, block.slice(0, rows.length), rows) ?? (refused > 0 ? 'columns' : null);
  return { rows, locked, refused, doubt };
}
