import { formatLength } from '../../domain/measures/length.ts';
import type {
  BadCell,
  CellCause,
  CellPlace,
  ListProblem,
  Question,
  RowWarning,
  SheetReading,
  Warning,
} from '../../domain/import/reading.ts';
import type { Role } from '../../domain/import/roles.ts';
import { columnName, type FileProblem } from '../../domain/import/table.ts';
import { figure } from './count.ts';

const SAVE_AS = 'save it as .xlsx or CSV';
const FORMATS = {
  xls: `it is an old .xls workbook; open it in Excel or LibreOffice and ${SAVE_AS}`,
  xlsb: `it is a binary .xlsb workbook; ${SAVE_AS}`,
  numbers: `it is a Numbers file; export it as .xlsx or CSV`,
  pdf: 'it is a PDF; ask for the spreadsheet that it was made from',
  json: 'it is JSON, not a list in CSV or xlsx',
  markup: `it is a web page or XML; open it in a spreadsheet program and ${SAVE_AS}`,
};

const CAUSES: Record<CellCause, string> = {
  missing: 'is empty',
  'not-a-length': 'is not a length',
  'not-a-size': 'is not a size such as 2200 x 600',
  zero: 'is no size to cut',
  'too-long': 'is over the limit of 1 km',
  'not-a-quantity': 'is not a whole quantity from 0 to 1,000,000',
  'not-money': 'is not an amount of money',
  'not-yes-or-no': 'is neither yes nor no',
  'not-a-unit': 'is not a unit of length',
  'error-value': "is a spreadsheet's error, not a value; mend the formula that gave it",
  formula: 'is a formula that was never calculated; open the file in a spreadsheet program, recalculate it and save it',
  'copies-differ': 'differs from copy to copy; give each kind a row of its own',
  'long-text': 'is over the limit of 200 characters',
  'extra-cell': 'lies beyond the last header; a value with a comma in it needs quotes',
  'unsplit-row': 'holds sizes that are not in their columns; check its separators and quotes',
  'second-header': 'starts a table with other columns; move that to a sheet or file of its own',
};

const ROW_WARNINGS: Record<RowWarning, string> = {
  'note-skipped': 'was skipped as a heading or note',
  'total-skipped': 'was skipped as a total',
  'disabled-skipped': 'was skipped, since its row is disabled',
  'none-wanted': 'was skipped, since none is wanted',
  'hidden-row': 'is in a hidden row, which was read too',
  'blank-quantity': 'is empty, and was read as 1',
  'label-shortened': 'is over 200 characters, and was shortened',
  'code-repeated': 'is the code of an earlier row too',
  upright: 'is not the least of the three sides, so it was read as a side, and the least as the thickness',
  'sides-swapped': 'puts the vein along the width, so length and width were swapped',
  'vein-unclear': 'names no side for the vein; it was taken to run along the length',
  'edges-unread': 'names no edges that are known, so none is marked as finished',
};

const BEARINGS: Partial<Record<Role, string>> = {
  vein: 'say which pieces follow the vein',
  rotate: 'say which pieces can be turned',
  enabled: 'say which rows to leave out',
  variant: 'tell apart kinds of one material',
};

const quoted = (text: string): string =>
  `"${(text.length > 60 ? `${text.slice(0, 60)}…` : text).replace(/\p{Cc}+/gu, ' ')}"`;

export function describeFileProblem(problem: FileProblem): string {
  switch (problem.code) {
    case 'empty-file':
      return 'the file is empty';
    case 'not-a-table':
      return 'it is not a CSV, TSV, xlsx or ods file';
    case 'password':
      return 'it has a password; save a copy without one';
    case 'damaged':
      return 'the workbook is damaged or incomplete; open it in a spreadsheet program and save it again';
    case 'bad-encoding':
      return 'its text is not valid in its encoding; save it as CSV in UTF-8';
    case 'other-format':
      return FORMATS[problem.format];
    case 'too-big':
      return `it is over the limit of ${problem.megabytes} MB; split the list`;
    case 'too-big-unzipped':
      return `unzipped, it is over the limit of ${problem.megabytes} MB; copy the list alone to a new workbook`;
    case 'too-many-rows':
      return `it is over the limit of ${figure(problem.most)} rows; split the list`;
    case 'too-many-columns':
      return `it is over the limit of ${problem.most} columns`;
    case 'open-quote':
      return `row ${problem.row + 1} opens a quote (") that is never closed`;
  }
}

/** Words a reading's findings in English. */
export class ListWording {
  private readonly sheets: SheetReading[];

  constructor(sheets: SheetReading[]) {
    this.sheets = sheets;
  }

  badCell(cell: BadCell): string {
    return this.about(cell, CAUSES[cell.code]);
  }

  problem(problem: ListProblem): string {
    switch (problem.code) {
      case 'no-list':
        return 'no visible sheet holds a list of sizes; it needs headers such as Length and Width';
      case 'no-rows':
        return 'the list has no rows to read';
      case 'no-column':
        return `${this.within(problem.sheet)}no column gives the ${problem.role}`;
      case 'too-many-rows':
        return describeFileProblem(problem);
    }
  }

  question(question: Question): string {
    switch (question.code) {
      case 'decimal-mark':
        return this.about(question, 'is ambiguous: its mark may stand for decimals or for thousands');
      case 'unit': {
        const likely = question.likely.length > 0 ? `; the sizes look like ${question.likely.join(' or ')}` : '';
        return this.about(question, `states no unit, and ${formatLength(question.length)} mm is unlikely${likely}`);
      }
      case 'odd-size':
        return this.about(question, `gives ${formatLength(question.length)} mm, which is an unlikely size`);
      case 'total-or-piece':
        return this.about(question, 'may be a total or a row to read');
      case 'column-role':
        return `${this.within(question.sheet)}${this.column(question.sheet, question.column)} may ${BEARINGS[question.role] ?? `be the ${question.role}`}`;
      case 'column-unread':
        return `${this.within(question.sheet)}${this.column(question.sheet, question.column)} may change what is cut, and cannot be read`;
      case 'columns':
        return `${this.within(question.sheet)}no known header names the columns; they may be ${this.roles(question.sheet)}`;
      case 'same-sheets':
        return `sheets ${this.names(question.sheets)} hold the same sizes, so one may be a copy`;
    }
  }

  warning(warning: Warning): string {
    if (warning.code === 'several-sheets') return `sheets ${this.names(warning.sheets)} were read as one list`;
    if (warning.code === 'encoding-assumed') return `the text is not Unicode, and was read as ${warning.encoding}`;
    const { sheet } = warning;
    const within = this.within(sheet);
    switch (warning.code) {
      case 'sheet-skipped': {
        const { why } = this.sheets[sheet];
        const cause =
          why === 'hidden' ? 'is hidden' : why === 'no-list' ? 'has no known headers' : 'is named for another list';
        return `sheet ${this.names([sheet])} was not read, since it ${cause}`;
      }
      case 'columns-guessed':
        return `${within}there is no header, so the columns were taken as ${this.roles(sheet)}`;
      case 'no-quantity':
        return `${within}there is no quantity column, so each row is one piece`;
      case 'no-width':
        return `${within}there is no width column, so these are lengths of rolls or bars`;
      case 'unit-assumed':
        return `${within}no unit is stated, so sizes were read in ${warning.unit}`;
      case 'columns-ignored':
        return `${within}not read: ${warning.columns.map((column) => this.column(sheet, column)).join(', ')}`;
      case 'column-taken-as':
        return `${within}${this.column(sheet, warning.column)} was taken as the ${warning.role}`;
      case 'odd-size':
        return this.question(warning);
      default:
        return this.about(warning, ROW_WARNINGS[warning.code]);
    }
  }

  column(sheet: number, column: number): string {
    const header = this.sheets[sheet].columns[column]?.header;
    return `column ${columnName(column)}${header ? ` (${quoted(header).slice(1, -1)})` : ''}`;
  }

  private about(cell: CellPlace & { count?: number }, what: string): string {
    const { sheet, row, column, value, count: all = 1 } = cell;
    const more = all > 1 ? ` (and ${figure(all - 1)} more like it)` : '';
    return `${this.within(sheet)}row ${row + 1}, ${this.column(sheet, column)}: ${value ? quoted(value) : 'the cell'} ${what}${more}`;
  }

  private within(sheet: number): string {
    return this.sheets.length > 1 ? `sheet ${this.names([sheet])}, ` : '';
  }

  private names(sheets: number[]): string {
    return sheets.map((sheet) => quoted(this.sheets[sheet].name)).join(', ');
  }

  private roles(sheet: number): string {
    return this.sheets[sheet].columns.flatMap(({ role }, at) => (role ? `${columnName(at)}=${role}` : [])).join(', ');
  }
}
