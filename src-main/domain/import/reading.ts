import type { Edge } from '../records/edges.ts';
import type { Kind } from '../job/job.ts';
import type { StatedUnit } from '../measures/read-length.ts';
import type { DecimalMark, Unit } from '../measures/units.ts';
import { stockQuantity, type UNLIMITED } from '../records/yard.ts';
import type { ListType, Role } from './roles.ts';

/** A person's decisions about one sheet. The keys are column or row indexes. */
export interface SheetChoices {
  /** Null: it has no header. */
  headerRow?: number | null;
  /** Null: do not read the column. A role given here is taken from the column that had it. */
  roles?: Record<number, Role | null>;
  /** Overrides the header's unit, though not one typed in a cell. */
  units?: Record<number, StatedUnit>;
  rows?: Record<number, 'read' | 'skip'>;
}

/** Each overrides what the reader would decide. */
export interface Choices {
  sheets?: number[];
  bySheet?: Record<number, SheetChoices>;
  /** For numbers whose cell, header and title state none. */
  unit?: Unit;
  /** The shop's unit, mm by default. It is assumed where nothing gives one, and questioned if the sizes are odd. */
  usualUnit?: Unit;
  decimalMark?: DecimalMark;
  /** By default, a list with no width is of rolls. */
  kind?: Kind;
  /** Sizes that look wrong are meant. */
  acceptSizes?: boolean;
  /** For stock that states none. By default it is one with a code, and otherwise unlimited. */
  noQuantity?: 1 | typeof UNLIMITED;
}

/** `neighbour`: another size column's header. `cells`: what most cells state, or their inch fractions. */
export type UnitSource = 'chosen' | 'header' | 'title' | 'neighbour' | 'cells' | 'assumed';

export interface Column {
  header: string;
  role: Role | null;
  source: 'chosen' | 'header' | 'contents';
  /** Of a size or thickness column, for its numbers that state none. */
  unit?: { unit: StatedUnit; source: UnitSource };
}

export interface SheetReading {
  name: string;
  used: boolean;
  /** `list`: it holds one. `other-list`: its name says stock where pieces are wanted, or the reverse. */
  why: 'chosen' | 'not-chosen' | 'list' | 'empty' | 'hidden' | 'no-list' | 'other-list';
  headerRow: number | null;
  columns: Column[];
}

export interface RowPlace {
  sheet: number;
  row: number;
}

export interface CellPlace extends RowPlace {
  column: number;
  value: string;
}

/** Lengths are in the domain's units. What a row does not state is null or ''. */
interface ListRow extends RowPlace {
  length: number;
  /** Null for a roll. */
  width: number | null;
  thickness: number | null;
  material: string;
}

export interface PieceRow extends ListRow {
  label: string;
  quantity: number;
  rotate: boolean | null;
  edges: Edge[];
  /** The file says that this is the size to cut, so finished edges must add no allowance to it. */
  raw: boolean;
  /** The order's number or name. */
  stack: string;
  customer: string;
}

export interface StockListRow extends ListRow {
  code: string;
  /** Null when it is not stated; `countOf` says what that means. */
  quantity: number | typeof UNLIMITED | null;
  /** Of one, in cents. */
  cost: number | null;
  lot: string;
  location: string;
  remnant: boolean;
}

/** How many there are; Infinity for a size that can always be bought. */
export const countOf = ({ code, quantity, remnant }: Pick<StockListRow, 'code' | 'quantity' | 'remnant'>): number =>
  stockQuantity({ code, quantity: quantity ?? '', remnant });

export interface SkippedRow extends RowPlace {
  /** `note`: text with no size, below the header. `none-wanted`: a piece whose quantity is 0, or a row of zeros. */
  reason: 'title' | 'header' | 'blank' | 'note' | 'total' | 'disabled' | 'none-wanted' | 'chosen';
}

export type CellCause =
  | 'missing'
  | 'not-a-length'
  | 'not-a-size'
  | 'zero'
  | 'too-long'
  | 'not-a-quantity'
  | 'not-money'
  | 'not-yes-or-no'
  | 'not-a-unit'
  | 'error-value'
  | 'formula'
  | 'copies-differ'
  | 'long-text'
  | 'extra-cell'
  | 'unsplit-row'
  | 'second-header';

/** A bad cell. Its row is not among the rows read. */
export interface BadCell extends CellPlace {
  code: CellCause;
}

/** What is wrong with the list as a whole. */
export type ListProblem =
  | { code: 'no-list' | 'no-rows' }
  | { code: 'no-column'; sheet: number; role: 'length' | 'width' }
  | { code: 'too-many-rows'; most: number };

/** Each names the choice that settles it. One with a `count` stands for that many cells, and shows the first. */
export type Question =
  /** `decimalMark`. */
  | (CellPlace & { code: 'decimal-mark'; count: number })
  /** `unit`. In the `assumed` unit the value is `length` long; `likely` units give usual sizes. */
  | (CellPlace & { code: 'unit'; assumed: StatedUnit; length: number; likely: Unit[] })
  /** `acceptSizes`, or the column's entry in `units`. */
  | (CellPlace & { code: 'odd-size'; length: number; count: number })
  /** The row's entry in `rows`. */
  | (CellPlace & { code: 'total-or-piece' })
  /** The column's entry in `roles`: that role, or null. */
  | { code: 'column-role'; sheet: number; column: number; role: Role }
  /** Null as the column's entry in `roles`. It may change the cut, and no role reads it. */
  | { code: 'column-unread'; sheet: number; column: number }
  /** Any `roles` for the sheet; an empty one accepts the guess. */
  | { code: 'columns'; sheet: number }
  /** `sheets`. These hold the same rows, so one may be a copy. */
  | { code: 'same-sheets'; sheets: number[] };

export type Warning =
  | { code: 'sheet-skipped' | 'columns-guessed' | 'no-quantity' | 'no-width'; sheet: number }
  | { code: 'several-sheets'; sheets: number[] }
  | { code: 'encoding-assumed'; encoding: string }
  | { code: 'unit-assumed'; sheet: number; unit: StatedUnit }
  | { code: 'columns-ignored'; sheet: number; columns: number[] }
  /** A misspelt header, or a height, depth or size that is read as something else. */
  | { code: 'column-taken-as'; sheet: number; column: number; role: Role }
  | (CellPlace & { code: 'odd-size'; length: number; count: number })
  | (CellPlace & { code: RowWarning; count: number });

export type RowWarning =
  | 'note-skipped'
  | 'total-skipped'
  | 'disabled-skipped'
  | 'none-wanted'
  | 'hidden-row'
  | 'blank-quantity'
  | 'label-shortened'
  | 'code-repeated'
  | 'upright'
  | 'sides-swapped'
  | 'vein-unclear'
  | 'edges-unread';

export interface RowOf {
  pieces: PieceRow;
  stock: StockListRow;
}

export interface ListReading<Type extends ListType = ListType> {
  /** One for each sheet given, used or not. */
  sheets: SheetReading[];
  kind: Kind;
  /** Null when no number shows it. */
  decimalMark: { mark: DecimalMark; source: 'chosen' | 'numbers' } | null;
  /** Provisional while a question is open. */
  rows: RowOf[Type][];
  skipped: SkippedRow[];
  badCells: BadCell[];
  problems: ListProblem[];
  questions: Question[];
  warnings: Warning[];
}

/** Whether the rows may be imported: all of them, or none. */
export const isSettled = ({ badCells, problems, questions }: ListReading): boolean =>
  badCells.length + problems.length + questions.length === 0;
