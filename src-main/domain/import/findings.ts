import type { Table } from './columns.ts';
import type { BadCell, CellCause, CellPlace, Question, RowWarning, SkippedRow, Warning } from './reading.ts';
import type { Role } from './roles.ts';
import { textOf } from './table.ts';

type Counted = Extract<Question | Warning, { count: number }>;

/** Collects what there is to say about a list's rows. What recurs in a sheet is said once, with a count. */
export class Findings {
  readonly skipped: SkippedRow[] = [];
  readonly badCells: BadCell[] = [];
  readonly questions: Question[] = [];
  readonly warnings: Warning[] = [];
  private readonly firsts = new Map<string, Counted>();

  place({ index, rows }: Table, row: number, column: number): CellPlace {
    return { sheet: index, row, column, value: textOf(rows[row][column]) };
  }

  bad(code: CellCause, place: CellPlace): 'bad' {
    this.badCells.push({ code, ...place });
    return 'bad';
  }

  warn(code: RowWarning, place: CellPlace): void {
    this.count(this.warnings, { code, ...place, count: 1 });
  }

  askDecimalMark(place: CellPlace): void {
    this.count(this.questions, { code: 'decimal-mark', ...place, count: 1 });
  }

  askRole(sheet: number, column: number, role: Role): void {
    const isAsked = this.questions.some(
      (own) => own.code === 'column-role' && own.sheet === sheet && own.column === column,
    );
    if (!isAsked) this.questions.push({ code: 'column-role', sheet, column, role });
  }

  oddSize(place: CellPlace, length: number, isMeant: boolean): void {
    this.count(isMeant ? this.warnings : this.questions, { code: 'odd-size', ...place, length, count: 1 });
  }

  private count(list: (Question | Warning)[], finding: Counted): void {
    const key = `${list === this.warnings} ${finding.code} ${finding.sheet}`;
    const first = this.firsts.get(key);
    if (first) first.count++;
    else {
      this.firsts.set(key, finding);
      list.push(finding);
    }
  }
}
