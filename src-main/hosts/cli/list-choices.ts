import type { Choices, SheetChoices } from '../../domain/import/reading.ts';
import { ROLES, type ListType } from '../../domain/import/roles.ts';
import { columnIndex, type Sheet } from '../../domain/import/table.ts';
import { badInput } from '../../domain/faults/input-error.ts';
import { greatest, range } from '../../domain/lists.ts';
import { readUnit } from '../../domain/measures/read-length.ts';
import { fold } from '../../domain/records/search.ts';
import type { ListFlags } from './list-flags.ts';

export function refuseFlag(flag: string, value: string, cause: string): never {
  throw badInput(`${flag} ${value}`, cause);
}

function sheetNamed(sheets: Sheet[], name: string, flag: string): number {
  const named = sheets.findIndex((sheet) => fold(sheet.name).trim() === fold(name).trim());
  const index = named >= 0 ? named : Number(name) - 1;
  if (sheets[index]) return index;
  const names = sheets.flatMap((sheet) => (sheet.name ? `"${sheet.name}"` : []));
  const cause = names.length > 0 ? `there is no such sheet, only ${names.join(', ')}` : 'a text file has no sheets';
  return refuseFlag(flag, name, cause);
}

/** The reader's choices from the flags. A row or column is of every sheet, unless it is written "Sheet!7". */
export function choicesOf(flags: ListFlags, sheets: Sheet[], type: ListType, prefix: '--' | '--stock-'): Choices {
  const bySheet = sheets.map((): SheetChoices => ({}));
  const chosen = flags.sheet?.map((name) => sheetNamed(sheets, name, `${prefix}sheet`));

  function each(
    flag: string,
    values: string[] = [],
    apply: (text: string, own: SheetChoices) => string | undefined,
  ): void {
    for (const value of values) {
      const split = value.lastIndexOf('!');
      const targets = split < 0 ? range(sheets.length) : [sheetNamed(sheets, value.slice(0, split), flag)];
      for (const index of targets) {
        const fault = apply(value.slice(split + 1).trim(), bySheet[index]);
        if (fault) refuseFlag(flag, value, fault);
      }
    }
  }
  const rows = greatest(sheets, (sheet) => sheet.rows.length);
  const columns = greatest(sheets, (sheet) => greatest(sheet.rows, (cells) => cells.length));
  const isRow = (text: string): boolean => /^[1-9]\d*$/.test(text) && Number(text) <= rows;
  const notARow = `it must be a row from 1 to ${rows}`;

  each('--header-row', flags.headerRow, (text, own) => {
    if (text !== 'none' && !isRow(text)) return `${notARow}, or "none"`;
    own.headerRow = text === 'none' ? null : Number(text) - 1;
  });
  for (const [what, values] of [['read', flags.readRow] as const, ['skip', flags.skipRow] as const])
    each(`--${what}-row`, values, (text, own) => {
      if (!isRow(text)) return notARow;
      if (sheets.length > 1 && chosen?.length !== 1 && values?.includes(text))
        return `name its sheet too, as in "${sheets[0].name}!${text}"`;
      own.rows = { ...own.rows, [Number(text) - 1]: what };
    });
  each(`${prefix}column`, flags.column, (text, own) => {
    const [, letters, name = '', unitName] = /^([A-Z]{1,2})=(\w+)(?::(.+))?$/i.exec(text) ?? [];
    const role = name === 'ignore' ? null : ROLES[type].find((known) => known.toLowerCase() === name.toLowerCase());
    if (role === undefined)
      return `write a letter and a role, as in C=width; the roles are ${ROLES[type].join(', ')} and ignore`;
    const column = columnIndex(letters);
    if (column >= columns) return 'the file has no such column';
    own.roles = { ...own.roles, [column]: role };
    if (unitName === undefined) return;
    const unit = readUnit(unitName);
    if (!unit) return `"${unitName}" is not a unit of length`;
    own.units = { ...own.units, [column]: unit };
  });

  const { unit, kind, acceptSizes, decimalMark: mark } = flags;
  const decimalMark = mark === 'point' ? '.' : mark === 'comma' ? ',' : mark;
  return { sheets: chosen, bySheet, unit, kind, acceptSizes, decimalMark };
}
