import { groupBy } from '../../../src-main/domain/lists.ts';
import { fold } from '../../../src-main/domain/records/search.ts';
import type { Column, TextForm } from './columns.ts';

/** A column whose cells can be copied and pasted. */
export interface TextField<Row> extends TextForm<Row> {
  column: Column<Row>;
}

const YES = /^(x|1|y|yes|true|s|sim|si|verdadeiro|verdadero|✓|✔)$/;
const NO = /^(|0|-|n|no|false|nao|falso)$/;
const plain = (text: string): string => fold(text.trim());

function formOf<Row>(column: Column<Row>): TextForm<Row> | undefined {
  switch (column.type) {
    case 'text':
    case 'number':
      if (column.text) return column.text;
      return {
        get: column.get,
        set(row, text) {
          column.set(row, text);
          return true;
        },
      };
    case 'check':
      return {
        get: (row) => (column.get(row) ? 'x' : ''),
        set(row, text) {
          const isTicked = YES.test(plain(text));
          column.set(row, isTicked);
          return isTicked || NO.test(plain(text));
        },
      };
    case 'choice': {
      const named = groupBy(column.options, ({ label }) => plain(label));
      return {
        get: (row) => column.options.find(({ value }) => value === column.get(row))?.label ?? '',
        set(row, text) {
          const matches = named.get(plain(text)) ?? [];
          if (matches.length === 1 && matches[0].value !== column.get(row)) column.set(row, matches[0].value);
          return matches.length === 1 || text === '';
        },
      };
    }
    case 'custom':
      return column.text;
  }
}

/** Like the keys, copying and pasting pass over the columns that only show something. */
export function textFields<Row>(columns: Column<Row>[]): TextField<Row>[] {
  return columns.flatMap((column) => {
    const form = formOf(column);
    return form ? { ...form, column } : [];
  });
}
