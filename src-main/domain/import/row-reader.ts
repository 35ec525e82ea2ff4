import { MAX_TEXT } from '../records/cell.ts';
import type { Kind } from '../job/job.ts';
import { distinct } from '../lists.ts';
import { fromMm } from '../measures/length.ts';
import { readUnit, type StatedUnit } from '../measures/read-length.ts';
import type { DecimalMark } from '../measures/units.ts';
import { faultOf } from './cell-faults.ts';
import type { Table } from './columns.ts';
import type { Findings } from './findings.ts';
import { readLengthCell, splitSize, unitStatedBy, type Amount } from './numbers.ts';
import type { CellCause, CellPlace, Column, PieceRow, RowWarning } from './reading.ts';
import type { Role } from './roles.ts';
import { textOf, type TableCell } from './table.ts';
import { perCopy } from './words.ts';

export interface RowContext {
  table: Table;
  kind: Kind;
  mark: DecimalMark | undefined;
  isMarkChosen: boolean;
  /** `ignore`: the unit is in question already. */
  oddSizes: 'ask' | 'warn' | 'ignore';
  findings: Findings;
}

type Sizes = Pick<PieceRow, 'length' | 'width' | 'thickness'>;

const SHORTEST_USUAL = fromMm(5);
const LONGEST_USUAL = fromMm(10_000);
/** No piece is this small both ways. */
const CHIP = fromMm(35);
const THICKEST = fromMm(100);

/** Reads one row's cells by their roles, and reports those that it cannot. */
export class RowReader {
  private readonly badRoles = new Set<Role>();
  private isInDoubt = false;
  readonly row: number;
  readonly context: RowContext;

  constructor(context: RowContext, row: number) {
    this.context = context;
    this.row = row;
    for (const role of context.table.roles.keys()) {
      const fault = faultOf(this.cell(role));
      if (fault) this.fail(fault, role);
    }
  }

  get isBad(): boolean {
    return this.badRoles.size > 0;
  }

  has(role: Role): boolean {
    return this.context.table.roles.has(role);
  }

  /** A cell is reported once, for its first fault. */
  fail(code: CellCause, role: Role): null {
    if (!this.badRoles.has(role)) this.context.findings.bad(code, this.place(role));
    this.badRoles.add(role);
    return null;
  }

  warn(code: RowWarning, role: Role): void {
    this.context.findings.warn(code, this.place(role));
  }

  text(role: Role): string {
    const text = textOf(this.cell(role));
    // An inch mark that opens a quote swallows the rows below it.
    if (/[\r\n]/.test(text) && /[,;\t]\d[^,;\t ]*[,;\t]\d/.test(text.slice(0, 2 * MAX_TEXT)))
      this.fail('unsplit-row', role);
    const tidy = text.replace(/\s+/g, ' ').normalize('NFC');
    if (tidy.length <= MAX_TEXT) return tidy;
    // A label only describes. Any other name tells things apart, so none of it may be lost.
    if (role !== 'label') return this.fail('long-text', role) ?? '';
    if (!this.isBad) this.warn('label-shortened', role);
    return `${tidy.slice(0, MAX_TEXT - 1).replace(/\p{Surrogate}$/u, '')}…`;
  }

  /** With its section and variant, so that pieces which differ in those share no stock. */
  material(): string {
    const [name, ...details] = (['material', 'section', 'variant'] as const).map((role) => this.text(role));
    const whole = details.reduce(
      (own, detail) => (` ${own} `.includes(` ${detail} `) || /^[-–—]$/.test(detail) ? own : `${own} ${detail}`.trim()),
      name,
    );
    return whole.length > MAX_TEXT ? (this.fail('long-text', 'material') ?? '') : whole;
  }

  /** Like `word`, where the cell may repeat its value for each copy. */
  wordOfCopies<T>(role: Role, read: (text: string) => T | undefined, cause: CellCause): T | null {
    return this.word(
      role,
      (text) => {
        const whole = read(text);
        const values = whole === undefined ? distinct(perCopy(text).map(read)) : [whole];
        if (values.length > 1 && !values.includes(undefined)) this.fail('copies-differ', role);
        return values.length === 1 ? values[0] : undefined;
      },
      cause,
    );
  }

  /** Null when the cell is empty or bad. */
  word<T>(role: Role, read: (text: string) => T | undefined, cause: CellCause): T | null {
    const text = textOf(this.cell(role));
    return text === '' ? null : (read(text) ?? this.fail(cause, role));
  }

  amount(role: Role, read: (cell: TableCell, mark?: DecimalMark) => Amount, cause: CellCause): number | null {
    const amount = this.word(role, () => read(this.cell(role), this.context.mark), cause);
    if (amount === 'unreadable') return this.fail(cause, role);
    if (amount !== 'ambiguous') return amount;
    this.context.findings.askDecimalMark(this.place(role));
    return Number(textOf(this.cell(role)).replace(/\D/g, ''));
  }

  sizes(): Sizes {
    const sizes = this.statedSizes();
    const { table, findings, oddSizes } = this.context;
    const { length, width, thickness } = sizes;
    if (!table.hasThirdSide || width === null || thickness === null || this.isBad) return sizes;
    const least = Math.min(length, width, thickness);
    if (least > THICKEST && oddSizes !== 'ignore')
      findings.askRole(table.index, this.place('thickness').column, 'thickness');
    if (least > THICKEST || least === thickness) return sizes;
    this.warn('upright', 'thickness');
    return least === width
      ? { length, width: thickness, thickness: least }
      : { length: thickness, width, thickness: least };
  }

  private statedSizes(): Sizes {
    const { kind, table } = this.context;
    const unit = this.word('unit', (text) => readUnit(text) ?? undefined, 'not-a-unit');
    const hasThickness = !/^([-–]|0([.,]0+)? ?[a-z"]*)?$/.test(textOf(this.cell('thickness')));
    const thickness = hasThickness
      ? this.length('thickness', this.cell('thickness'), table.hasThirdSide ? unit : null)
      : null;
    if (!this.has('size')) {
      const length = this.side('length', this.cell('length'), unit);
      return { length, width: kind === 'slab' ? this.side('width', this.cell('width'), unit) : null, thickness };
    }
    const cell = this.cell('size');
    const parts = splitSize(cell);
    if (!parts && kind === 'roll') return { length: this.side('size', cell, unit), width: null, thickness };
    if (!parts) return { length: this.fail(textOf(cell) ? 'not-a-size' : 'missing', 'size') ?? 0, width: 0, thickness };

    // In "210 x 60 cm" the last unit is that of all.
    const shared = unitStatedBy(parts[parts.length - 1]) ?? unit;
    const sides = parts.slice(0, 2).map((part) => this.side('size', part, shared));
    const [length, width] = table.headers[table.roles.get('size') ?? -1]?.widthFirst ? sides.toReversed() : sides;
    if (!this.isBad && sides[0] < CHIP && sides[0] >= SHORTEST_USUAL) this.odd('size', sides[0], false);
    const third = parts[2] === undefined || this.isBad ? null : this.length('size', parts[2], shared);
    if (third !== null && third > Math.min(length, width)) this.fail('not-a-size', 'size');
    // Whether "2,10 x 0,60 x 2" ends in a thickness or a quantity cannot be told.
    else if (third !== null && third < SHORTEST_USUAL) this.odd('size', third, false);
    return { length, width: kind === 'slab' ? width : null, thickness: thickness ?? third };
  }

  private side(role: Role, cell: TableCell, unit: StatedUnit | null): number {
    if (this.badRoles.has(role)) return 0;
    if (textOf(cell) === '') return this.fail('missing', role) ?? 0;
    const length = this.length(role, cell, unit);
    if (length === null) return 0;
    if (length < SHORTEST_USUAL || (length > LONGEST_USUAL && this.context.kind === 'slab')) {
      const isChosen = !unit && length < SHORTEST_USUAL && this.unitOf(role)?.source === 'chosen';
      this.odd(role, length, isChosen || unitStatedBy(cell) !== null);
    }
    return length;
  }

  private length(role: Role, cell = this.cell(role), rowUnit: StatedUnit | null = null): number | null {
    const { mark, isMarkChosen, findings, oddSizes } = this.context;
    const unit = rowUnit ?? this.unitOf(role)?.unit ?? 'mm';
    let reading = readLengthCell(cell, unit);
    if ('readings' in reading && mark) {
      const marked = readLengthCell(cell, unit, mark);
      // The other numbers' mark is not reason enough to make 1.2 mm of "1.200".
      if (isMarkChosen || ('length' in marked && marked.length >= SHORTEST_USUAL)) reading = marked;
    }
    if ('length' in reading) return reading.length || this.fail('zero', role);
    if (reading.cause === 'ambiguous') {
      findings.askDecimalMark(this.place(role));
      this.isInDoubt = true;
      return reading.readings[1];
    }
    if (reading.cause === 'too-long' && oddSizes === 'ignore') return LONGEST_USUAL;
    return this.fail(reading.cause === 'too-long' ? 'too-long' : 'not-a-length', role);
  }

  private odd(role: Role, length: number, isMeant: boolean): void {
    const { oddSizes, findings } = this.context;
    if (oddSizes !== 'ignore' && !this.isInDoubt)
      findings.oddSize(this.place(role), length, isMeant || oddSizes === 'warn');
  }

  private unitOf(role: Role): Column['unit'] {
    const { columns, roles } = this.context.table;
    return columns[roles.get(role) ?? -1]?.unit;
  }

  private cell(role: Role): TableCell {
    const { rows, roles } = this.context.table;
    const column = roles.get(role);
    return column === undefined ? '' : (rows[this.row][column] ?? '');
  }

  private place(role: Role): CellPlace {
    const { table, findings } = this.context;
    return findings.place(table, this.row, table.roles.get(role) ?? 0);
  }
}
