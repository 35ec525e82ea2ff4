import type { DecimalMark } from '../measures/units.ts';
import type { Table } from './columns.ts';
import { simplified } from './headers.ts';
import { markShownBy, splitSize } from './numbers.ts';
import type { Column } from './reading.ts';
import { isSizeRole } from './roles.ts';

/** An item numbered "1.1" says nothing of how the sizes are written. */
const holdsFigures = ({ role, header }: Column): boolean =>
  role
    ? isSizeRole(role) || ['thickness', 'quantity', 'cost', 'price'].includes(role)
    : /area|m2/.test(simplified(header));

/** The decimal mark that the tables' numbers show, unless they show both or none. */
export function findDecimalMark(tables: Table[]): DecimalMark | null {
  const marks = new Set<DecimalMark | null>();
  for (const { rows, start, columns } of tables) {
    const telling = columns.map(holdsFigures);
    for (const cells of rows.slice(start))
      for (const [column, cell] of cells.entries())
        if (telling[column] && typeof cell === 'string' && /[.,]/.test(cell))
          for (const part of splitSize(cell) ?? [cell]) marks.add(markShownBy(part));
  }
  marks.delete(null);
  return marks.size === 1 ? [...marks][0] : null;
}
