import type { Component } from 'svelte';
import type { HTMLAttributes } from 'svelte/elements';

interface ColumnBase<Row> {
  key: string;
  title: string;
  /** Stands for a title that is wider than the column. */
  heading?: string;
  /** In pixels. Columns that `grow` share what room is left as well. */
  width: number;
  grow?: boolean;
  /** The width at which its text needs no second line. It has that if the grid has room. */
  roomy?: number;
  /** Keeps the title for screen readers only. */
  untitled?: boolean;
  /** Read-only while its row is locked. */
  locks?: boolean;
  /** Shown under the grid while the cursor is in the column. */
  hint?: string | ((row: Row) => string | undefined);
  /** False greys the cell out, and the keys pass over it. */
  applies?(row: Row): boolean;
}

export interface TextColumn<Row> extends ColumnBase<Row> {
  type: 'text' | 'number';
  unit?: string;
  /** A number column that reads a word too, so a touch screen must offer letters. */
  takesWords?: boolean;
  placeholder?(row: Row): string;
  /** If the clipboard must hold more than the cell shows. */
  text?: TextForm<Row>;
  get(row: Row): string;
  set(row: Row, text: string): void;
}

export interface ChoiceColumn<Row> extends ColumnBase<Row> {
  type: 'choice';
  options: { value: number; label: string }[];
  get(row: Row): number | null;
  set(row: Row, value: number): void;
}

export interface CheckColumn<Row> extends ColumnBase<Row> {
  type: 'check';
  get(row: Row): boolean;
  set(row: Row, checked: boolean): void;
}

/** Text that follows from the row. The keys pass over it. */
export interface ShownColumn<Row> extends ColumnBase<Row> {
  type: 'shown';
  isFigure?: boolean;
  /** The names that it may show, which must not be clipped alike. */
  among?: readonly string[];
  /** What a press on the text does, in the few rows where it does anything. The arrows stop there, and Tab does not. */
  link?(row: Row): (() => void) | undefined;
  get(row: Row): string;
}

export interface ButtonColumn<Row> extends ColumnBase<Row> {
  type: 'button';
  get(row: Row): string;
  /** It holds nothing yet, so it stays quiet, and the rows that do hold something stand out. */
  isUnset?(row: Row): boolean;
  press(row: Row): void;
}

export interface CellProps<Row> {
  row: Row;
  /** For the one element of the cell that takes the focus. */
  control: Pick<HTMLAttributes<HTMLElement>, 'aria-label' | 'aria-describedby' | 'title'> & {
    onkeydown: (event: KeyboardEvent) => void;
    onfocus: () => void;
  };
  readonly: boolean;
  /** `change` is given a copy of the row. */
  onedit: (change: (row: Row) => void) => void;
}

/** A cell as the clipboard holds it. */
export interface TextForm<Row> {
  get(row: Row): string;
  /** False when the cell cannot hold the text, and then the row is thrown away. */
  set(row: Row, text: string): boolean;
}

export interface CustomColumn<Row> extends ColumnBase<Row> {
  type: 'custom';
  cell: Component<CellProps<Row>>;
  text?: TextForm<Row>;
}

export type Column<Row> =
  TextColumn<Row> | ChoiceColumn<Row> | CheckColumn<Row> | ShownColumn<Row> | ButtonColumn<Row> | CustomColumn<Row>;

export interface Fault {
  column: string;
  message: string;
  /** Not marked while its row is still being filled in. */
  missing?: boolean;
  /** Worth a look, but the row can be used. */
  warning?: boolean;
}

/** What a grid needs to know of its rows. */
export interface GridModel<Row> {
  columns: Column<Row>[];
  /** Without this, no rows can be added. */
  spare?: { isBlank(row: Row): boolean; newRow(id: string, above: Row | undefined): Row };
  faults?(row: Row): Fault[];
  /** Why the row cannot be removed, and its columns that lock cannot change. */
  lock?(row: Row): string | undefined;
  /** A pasted size that may be in another unit. */
  isOddSize?(row: Row, column: string): boolean;
  /** What to say of a row that a paste has changed in a way that its cells hardly show. */
  remark?(before: Row, after: Row): string | undefined;
}

/** A cell as problems name it: its row counted from 1, and its column's key. */
export interface CellName {
  row: number;
  column: string;
}

/** Where an editor should put the cursor when it next shows. */
export type FocusRequest = CellName | 'heading' | null;

export interface GridHandle {
  /** Goes to the first cell when none is named. */
  focus(cell?: CellName): void;
}
