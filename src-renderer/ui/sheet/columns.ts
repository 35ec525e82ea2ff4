interface ColumnBase<Row> {
  key: string;
  title: string;
  /** In pixels. */
  width: number;
  /** False greys the cell out, and the keys pass over it. */
  applies?(row: Row): boolean;
}

export interface TextColumn<Row> extends ColumnBase<Row> {
  type: 'text' | 'number';
  unit?: string;
  placeholder?(row: Row): string;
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

export type Column<Row> = TextColumn<Row> | ChoiceColumn<Row> | CheckColumn<Row>;

export interface Fault {
  column: string;
  message: string;
  /** Not marked while its row is still being filled in. */
  missing: boolean;
}

/** What a sheet needs to know of its rows. */
export interface SheetModel<Row> {
  columns: Column<Row>[];
  isBlank(row: Row): boolean;
  newRow(above: Row | undefined): Row;
  faults(row: Row): Fault[];
}

/** A cell as problems name it: its row counted from 1, and its column's key. */
export interface CellName {
  row: number;
  column: string;
}

/** Where an editor should put the cursor when it next shows. */
export type FocusRequest = CellName | 'heading' | null;

export interface SheetHandle {
  /** Goes to the first cell when none is named. */
  focus(cell?: CellName): void;
}
