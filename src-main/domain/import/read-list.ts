import type { Kind } from '../job/job.ts';
import { groupBy, sum } from '../lists.ts';
import { codeKey } from '../records/bundle.ts';
import { chooseSheets } from './choose-sheets.ts';
import { settleUnits } from './column-units.ts';
import { readColumns, type Table } from './columns.ts';
import { findDecimalMark } from './decimal-mark.ts';
import { Findings } from './findings.ts';
import { readRows } from './read-rows.ts';
import type { Choices, ListProblem, ListReading, Question, RowOf, RowPlace, Warning } from './reading.ts';
import { hasLength, hasWidth, type ListType } from './roles.ts';
import type { RowContext } from './row-reader.ts';
import { sortRows } from './sort-rows.ts';
import { MAX_ROWS, type Sheet } from './table.ts';

const inOrder = (a: RowPlace, b: RowPlace): number => a.sheet - b.sheet || a.row - b.row;

function missingColumns({ roles, index: sheet }: Table, kind: Kind): ListProblem[] {
  if (!hasLength(roles)) return [{ code: 'no-column', sheet, role: 'length' }];
  return kind === 'slab' && !hasWidth(roles) ? [{ code: 'no-column', sheet, role: 'width' }] : [];
}

function sheetWarnings(table: Table, type: ListType, choices: Choices): Warning[] {
  const { index: sheet, assumedEncoding: encoding } = table;
  const warnings = [...table.warnings];
  if (encoding) warnings.push({ code: 'encoding-assumed', encoding });
  if (type === 'pieces' && !table.roles.has('quantity')) warnings.push({ code: 'no-quantity', sheet });
  if (!choices.kind && !hasWidth(table.roles)) warnings.push({ code: 'no-width', sheet });
  return warnings;
}

function copiedSheets(rows: RowOf[ListType][]): Question[] {
  const contents = [...groupBy(rows, ({ sheet }) => sheet)].map(([sheet, own]) => ({
    sheet,
    key: own.map(({ length, width, quantity }) => `${length} ${width} ${quantity}`).join(),
  }));
  return [...groupBy(contents, ({ key }) => key).values()]
    .filter((same) => same.length > 1)
    .map((same) => ({ code: 'same-sheets', sheets: same.map(({ sheet }) => sheet) }));
}

/** The rows whose code an earlier one has. */
export const repeatedCodes = (rows: RowOf[ListType][]): RowOf[ListType][] =>
  [...groupBy(rows, (row) => ('code' in row ? codeKey(row.code) : ''))].flatMap(([code, own]) =>
    code === '' ? [] : own.slice(1),
  );

/** Reads a piece or stock list. Each row of a sheet that is used ends up read, skipped with a reason, or bad. */
export function readList<Type extends ListType>(sheets: Sheet[], type: Type, choices: Choices = {}): ListReading<Type> {
  const tables = sheets.map((sheet, at) => readColumns(sheet, at, type, choices.bySheet?.[at] ?? {}, choices.kind));
  const whys = chooseSheets(tables, type, choices.sheets);
  const used = tables.filter(({ index }) => whys[index] === 'list' || whys[index] === 'chosen');
  const kind = choices.kind ?? (used.length === 0 || used.some(({ roles }) => hasWidth(roles)) ? 'slab' : 'roll');
  const mark = choices.decimalMark ?? findDecimalMark(used) ?? undefined;
  const findings = new Findings();
  const { skipped, badCells, questions, warnings } = findings;
  const problems: ListProblem[] =
    used.length === 0 ? [{ code: 'no-list' }] : used.flatMap((table) => missingColumns(table, kind));

  const readable = used.filter((table) => missingColumns(table, kind).length === 0);
  const sorted = readable.map((table) => ({ table, rows: sortRows(table, type, mark, findings) }));
  const isTooLong = sum(sorted, ({ rows }) => rows.length) > MAX_ROWS;
  if (isTooLong) problems.push({ code: 'too-many-rows', most: MAX_ROWS });
  const rows = (isTooLong ? [] : sorted).flatMap(({ table, rows: own }) => {
    questions.push(...table.questions);
    warnings.push(...sheetWarnings(table, type, choices));
    const isUnitOpen = settleUnits(table, own, kind, choices, findings);
    const oddSizes = isUnitOpen ? 'ignore' : choices.acceptSizes ? 'warn' : 'ask';
    const context: RowContext = { table, kind, mark, isMarkChosen: !!choices.decimalMark, oddSizes, findings };
    return readRows(context, own, type, choices.noQuantity);
  });
  for (const { sheet, row } of repeatedCodes(rows))
    findings.warn('code-repeated', findings.place(tables[sheet], row, tables[sheet].roles.get('code') ?? 0));
  if (rows.length + problems.length + badCells.length === 0) problems.push({ code: 'no-rows' });

  if (!choices.sheets && used.length > 0) {
    for (const { index } of tables)
      if (whys[index] !== 'list' && whys[index] !== 'empty') warnings.push({ code: 'sheet-skipped', sheet: index });
    if (used.length > 1) {
      warnings.push({ code: 'several-sheets', sheets: used.map(({ index }) => index) });
      questions.push(...copiedSheets(rows));
    }
  }
  return {
    sheets: tables.map((table) => {
      const { name, headerRow, columns } = table;
      return { name, used: used.includes(table), why: whys[table.index], headerRow, columns };
    }),
    kind,
    decimalMark: mark ? { mark, source: choices.decimalMark ? 'chosen' : 'numbers' } : null,
    rows,
    skipped: skipped.sort(inOrder),
    badCells: badCells.sort(inOrder),
    problems,
    questions,
    warnings,
  };
}
