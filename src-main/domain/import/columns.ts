import type { Kind } from '../job/job.ts';
import { greatest, range } from '../lists.ts';
import { findHeaderRow, headerTexts, holdsSize, isUnitRow } from './find-header.ts';
import { guessRoles } from './guess-roles.ts';
import { mostly, rolesFromHeaders } from './header-roles.ts';
import { readHeader, type Header } from './headers.ts';
import { splitSize } from './numbers.ts';
import type { Column, Question, SheetChoices, Warning } from './reading.ts';
import { hasLength, type ListType, type Role } from './roles.ts';
import { countFilled, isBlankRow, textOf, type Sheet, type TableCell } from './table.ts';
import { askAboutUnread } from './unread-columns.ts';

/** A sheet, with what its columns were found to hold. */
export interface Table extends Sheet {
  index: number;
  choices: SheetChoices;
  headerRow: number | null;
  /** The first row below the header. */
  start: number;
  headers: (Header | null)[];
  columns: Column[];
  roles: Map<Role, number>;
  /** Whether a header or a person named the sizes. */
  isNamed: boolean;
  /** The thickness column is headed as a height or depth, so a row's thickness is the least of its three sides. */
  hasThirdSide: boolean;
  questions: Question[];
  warnings: Warning[];
}

const SAMPLE = 200;

function samplesOf(rows: readonly TableCell[][], start: number, width: number): TableCell[][] {
  const samples = range(width).map((): TableCell[] => []);
  for (const cells of rows.slice(start))
    for (const [column, cell] of cells.entries())
      if (samples[column].length < SAMPLE && textOf(cell) !== '') samples[column].push(cell);
  return samples;
}

/** Several words and no number, right above the first row with a size, are a header in words that we do not know. */
function unknownHeaderRow(rows: readonly TableCell[][]): number | null {
  const first = rows.findIndex((cells) => cells.some(holdsSize));
  const row = rows.findLastIndex((cells, index) => index < first && !isBlankRow(cells));
  return row >= 0 && countFilled(rows[row]) > 1 ? row : null;
}

function applyChoices({ roles, choices, columns }: Table): void {
  for (const [key, role] of Object.entries(choices.roles ?? {})) {
    const column = Number(key);
    if (!columns[column]) continue;
    for (const [other, at] of roles) if (at === column) roles.delete(other);
    columns[column].source = 'chosen';
    if (role) roles.set(role, column);
    const replaced: Role[] = role === 'size' ? ['length', 'width'] : role === 'length' ? ['size'] : [];
    for (const other of replaced) roles.delete(other);
  }
  for (const [role, column] of roles) columns[column].role = role;
}

/** Finds a sheet's header and gives its columns their roles. */
export function readColumns(sheet: Sheet, index: number, type: ListType, choices: SheetChoices, kind?: Kind): Table {
  const { rows } = sheet;
  const headerRow =
    choices.headerRow === undefined ? (findHeaderRow(rows, type) ?? unknownHeaderRow(rows)) : choices.headerRow;
  const start = headerRow === null ? 0 : headerRow + (isUnitRow(rows[headerRow + 1]) ? 2 : 1);
  const width = greatest(rows, (cells) => cells.length);
  const texts = headerRow === null ? range(width).map(() => '') : headerTexts(rows, headerRow, width, type);
  const headers = texts.map((text) => readHeader(text, type));
  const samples = samplesOf(headerRow === null ? rows.filter((cells) => cells.some(holdsSize)) : rows, start, width);

  const named = rolesFromHeaders(headers, texts, samples, type);
  const isNamed = hasLength(named.roles);
  const guess = isNamed ? null : guessRoles(samples, type, kind);
  const { roles } = guess ?? named;
  const columns = texts.map((header): Column => ({ header, role: null, source: guess ? 'contents' : 'header' }));
  const table: Table = {
    ...sheet,
    ...{ index, choices, headerRow, start, headers, columns, roles, isNamed },
    ...{ hasThirdSide: false, questions: [], warnings: [] },
  };
  // A combined size is plain to see, whatever stands above it.
  const length = roles.get('length');
  if (length !== undefined && !roles.has('width') && mostly(samples[length], splitSize)) {
    roles.delete('length');
    roles.set('size', length);
  }
  applyChoices(table);

  const isOpen = (column: number): boolean => columns[column].source !== 'chosen';
  const thickness = roles.get('thickness');
  table.hasThirdSide = !guess && named.hasThirdSide && thickness !== undefined && isOpen(thickness);
  if (guess && !choices.roles) {
    if (guess.isClear && headerRow === null) table.warnings.push({ code: 'columns-guessed', sheet: index });
    else table.questions.push({ code: 'columns', sheet: index });
  }
  for (const { column, role } of guess ? [] : named.rivals)
    if (isOpen(column) && isOpen(roles.get(role) ?? column))
      table.questions.push({ code: 'column-role', sheet: index, column, role });
  for (const column of guess ? [] : named.stretched.filter(isOpen)) {
    const { role } = columns[column];
    if (role) table.warnings.push({ code: 'column-taken-as', sheet: index, column, role });
  }
  askAboutUnread(table, samples, type, kind);
  return table;
}
