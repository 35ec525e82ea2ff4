import { readList } from '../../domain/import/read-list.ts';
import { isSettled, type ListReading, type Question } from '../../domain/import/reading.ts';
import type { ListType } from '../../domain/import/roles.ts';
import { columnName } from '../../domain/import/table.ts';
import { describeFileProblem, ListWording } from '../../text/en/list-findings.ts';
import { badInput, InputError } from '../../domain/faults/input-error.ts';
import { readTables } from '../../shop/standalone/tables.ts';
import { choicesOf } from './list-choices.ts';
import type { ListFlags } from './list-flags.ts';

/** The flag that settles a question. Beside a piece list, the rows' flags are that list's, and --column is --stock-column. */
function adviceOn(question: Question, { sheets }: ListReading, isBeside: boolean): string {
  const on = (sheet: number, text: string | number): string =>
    sheets.length > 1 ? `'${sheets[sheet].name}!${text}'` : `${text}`;
  const flag = isBeside ? '--stock-column' : '--column';
  const as = ({ sheet, column }: { sheet: number; column: number }, role: string): string =>
    `${flag} ${on(sheet, `${columnName(column)}=${role}`)}`;
  switch (question.code) {
    case 'decimal-mark':
      return 'add --decimal-mark point or --decimal-mark comma';
    case 'unit':
      return `add --unit ${question.likely.length === 1 ? question.likely[0] : 'with mm, cm, m or in'}`;
    case 'odd-size':
      return 'write its unit in the cell, or add --accept-sizes if it is right';
    case 'same-sheets':
      return `choose with ${isBeside ? '--stock-sheet' : '--sheet'}`;
    case 'total-or-piece': {
      const row = on(question.sheet, question.row + 1);
      return isBeside ? 'rename or remove it' : `add --read-row ${row} or --skip-row ${row}`;
    }
    case 'column-role':
      return `add ${as(question, question.role)} or ${as(question, 'ignore')}`;
    case 'column-unread':
      return `work it into the other columns, or add ${as(question, 'ignore')}`;
    case 'columns':
      return `add headers such as Length and Width, or name the columns, as in ${flag} B=length`;
  }
}

/** Reads a whole list, or throws an InputError with each bad cell and open question. */
export function readListFile<Type extends ListType>(
  path: string,
  bytes: Uint8Array,
  type: Type,
  flags: ListFlags,
  isBeside = false,
): { reading: ListReading<Type>; warnings: string[] } {
  const tables = readTables(bytes, path, flags.encoding);
  if ('problem' in tables) throw badInput(path, describeFileProblem(tables.problem));
  const reading = readList(tables.sheets, type, choicesOf(flags, tables.sheets, type, isBeside ? '--stock-' : '--'));
  const wording = new ListWording(reading.sheets);
  const warnings = reading.warnings.map(
    (warning) =>
      wording.warning(warning) + (warning.code === 'encoding-assumed' ? '; if names look wrong, add --encoding' : ''),
  );
  if (isSettled(reading)) return { reading, warnings };
  const causes = [
    ...reading.problems.map((problem) => wording.problem(problem)),
    ...reading.questions.map((question) => `${wording.question(question)}; ${adviceOn(question, reading, isBeside)}`),
    ...reading.badCells.map((cell) => wording.badCell(cell)),
  ];
  throw new InputError(causes.map((cause) => ({ field: path, cause })));
}
