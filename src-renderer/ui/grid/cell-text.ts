import { readQuantityCell, type Cell, type CellProblem } from '../../../src-main/domain/records/cell.ts';
import type { Size } from '../../../src-main/domain/measures/geometry.ts';
import { unitFor, type Scale } from '../../../src-main/domain/measures/typed-length.ts';
import { format, read, t } from '../../text/index.ts';
import type { Fault, TextColumn } from './columns.ts';

type Sides = Record<keyof Size, Cell>;
type SizedRow = Sides & { quantity: Cell };

/** The pixels that a column needs for this title, whose length depends on the language. */
export const titleWidth = (title: string): number => Math.round(title.length * 6.4) + 20;

/** For a column of sizes: "~96 21/32 × ~25 37/64" is far longer than "2455 × 650". */
export const sizeWidths = (): { width: number; roomy: number } => ({
  width: 104,
  roomy: format.notation.unit === 'in' ? 180 : 122,
});

export function sideColumn<Row extends Sides>(side: keyof Size): TextColumn<Row> {
  const title = t.grid.columns[side];
  return {
    key: side,
    type: 'number',
    title,
    heading: t.grid.headings[side],
    unit: format.unit,
    // A side that is no even fraction of an inch, such as a remnant's, shows as "2255.35 mm".
    width: format.notation.unit === 'in' ? 106 : 86,
    locks: true,
    get: (row) => format.sideCell(row[side]),
    set: (row: Sides, text) => (row[side] = read.sideCell(text)),
  };
}

export function quantityColumn<Row extends SizedRow>(placeholder: (row: Row) => string): TextColumn<Row> {
  return {
    key: 'quantity',
    type: 'number',
    title: t.grid.columns.quantity,
    width: Math.max(60, titleWidth(t.grid.columns.quantity) + 3),
    placeholder,
    get: (row) => String(row.quantity),
    set: (row: SizedRow, text) => (row.quantity = readQuantityCell(text)),
  };
}

/** Why a typed text is not the side of anything. */
export function sideProblem(title: string, kept: string, scale: Scale = 'side'): string {
  const [words, typed, unit] = [t.grid.badSide, kept.trim(), unitFor(scale, format.notation.unit)];
  const why = read.whyNoSide(kept, scale);
  switch (why.cause) {
    case 'ambiguous': {
      // Each is written so that it can be typed as it stands.
      const [shorter, longer] = why.readings.map((length) => format.exactWithUnit(length, scale));
      return words.ambiguous(typed, shorter, longer);
    }
    case 'unlikely':
      return words.unlikely(typed, unit, why.likely);
    case 'unreadable':
      return words.unreadable(title, unit);
    case 'too-long':
      return words.tooLong(title);
    case 'zero':
      return words.zero(title);
    case 'stale':
      return words.stale(typed);
  }
}

type ColumnKey = keyof typeof t.grid.columns;

/** Words a cell's problem, given what was typed in its row. */
export function faultOf({ column, cause }: CellProblem<ColumnKey>, row: Sides): Fault {
  const title = t.grid.columns[column];
  const unreadable = (): string => {
    if (column === 'length' || column === 'width') return sideProblem(title, String(row[column]));
    return column === 'quantity' ? t.grid.badQuantity : t.grid.badCost;
  };
  const missing = cause === 'missing';
  return { column, missing, message: missing ? t.grid.missing(title) : unreadable() };
}
