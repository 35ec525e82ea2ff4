import type { CellPlace, ListProblem, Warning } from '../../src-main/domain/import/reading.ts';
import { columnName, type FileProblem } from '../../src-main/domain/import/table.ts';
import { format, t } from '../text/index.ts';
import type { ListDraft } from './list-draft.svelte.ts';

export function describeFileProblem(problem: FileProblem): string {
  const words = t.importing.file;
  if ('format' in problem) return words['other-format'][problem.format];
  if ('megabytes' in problem) return words[problem.code](problem.megabytes);
  if ('most' in problem) return words[problem.code](problem.most);
  return 'row' in problem ? words[problem.code](problem.row + 1) : words[problem.code];
}

/** Names the sheet only where there is more than one. */
export const onSheet = ({ sheets }: ListDraft, sheet: number, text: string): string =>
  sheets.length > 1 ? `${sheets[sheet].name} · ${text}` : text;

/** "C (Width)". */
export function columnTitle({ reading }: ListDraft, sheet: number, column: number): string {
  const header = reading.sheets[sheet].columns.at(column)?.header;
  return header ? `${columnName(column)} (${header})` : columnName(column);
}

export const describePlace = (list: ListDraft, { sheet, row, column }: CellPlace): string =>
  onSheet(list, sheet, t.importing.place(row + 1, columnTitle(list, sheet, column)));

export const describeCell = (list: ListDraft, cell: CellPlace & { count?: number }): string =>
  t.importing.holds(describePlace(list, cell), cell.value, (cell.count ?? 1) - 1);

export const sheetNames = (list: ListDraft, sheets: number[]): string[] => sheets.map((own) => list.sheets[own].name);

export function describeProblem(list: ListDraft, problem: ListProblem): string {
  const words = t.importing.problems;
  if ('role' in problem) return onSheet(list, problem.sheet, words[problem.code](t.importing.roles[problem.role]));
  return 'most' in problem ? t.importing.file[problem.code](problem.most) : words[problem.code];
}

export function describeWarning(list: ListDraft, warning: Warning): string {
  const { warnings: words, roles, units } = t.importing;
  switch (warning.code) {
    case 'several-sheets':
      return words[warning.code](sheetNames(list, warning.sheets));
    case 'encoding-assumed':
      return words[warning.code](warning.encoding);
    case 'unit-assumed':
      return onSheet(list, warning.sheet, words[warning.code](units[warning.unit]));
    case 'columns-ignored': {
      const titles = warning.columns.map((column) => columnTitle(list, warning.sheet, column));
      return onSheet(list, warning.sheet, words[warning.code](titles));
    }
    case 'column-taken-as': {
      const title = columnTitle(list, warning.sheet, warning.column);
      return onSheet(list, warning.sheet, words[warning.code](title, roles[warning.role]));
    }
    case 'odd-size':
      return `${describeCell(list, warning)} ${words[warning.code](format.lengthWithUnit(warning.length))}`;
    case 'no-quantity':
      return onSheet(list, warning.sheet, words[warning.code][list.type]);
    default:
      if ('row' in warning) return `${describeCell(list, warning)} ${words[warning.code]}`;
      return onSheet(list, warning.sheet, words[warning.code]);
  }
}
