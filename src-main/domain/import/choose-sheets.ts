import type { Table } from './columns.ts';
import { simplified } from './headers.ts';
import type { SheetReading } from './reading.ts';
import { hasLength, type ListType } from './roles.ts';
import { isBlankRow } from './table.ts';

const NAMED_FOR = {
  pieces: /\b(pieces|parts|orders?|cut ?list|pecas|pedidos?|romaneio|piezas|despiece)\b/,
  stock: /\b(stock|slabs|inventory|remnants|offcuts|estoque|chapas|retalhos|inventario|existencias|tablas|almacen)\b/,
};

/** Every sheet that plainly holds the list is read; a less likely kind of sheet only when there is none. */
export function chooseSheets(tables: Table[], type: ListType, chosen?: number[]): SheetReading['why'][] {
  if (chosen) return tables.map(({ index }) => (chosen.includes(index) ? 'chosen' : 'not-chosen'));
  const isFor = (table: Table, own: ListType): boolean => NAMED_FOR[own].test(simplified(table.name));
  const whys = tables.map((table): SheetReading['why'] => {
    if (table.rows.every(isBlankRow)) return 'empty';
    if (table.hidden) return 'hidden';
    if (!table.isNamed) return 'no-list';
    return isFor(table, type === 'pieces' ? 'stock' : 'pieces') && !isFor(table, type) ? 'other-list' : 'list';
  });
  if (whys.includes('list')) return whys;
  const next = whys.includes('other-list') ? 'other-list' : 'no-list';
  return whys.map((why, index) => (why === next && hasLength(tables[index].roles) ? 'list' : why));
}
