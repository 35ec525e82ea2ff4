import { stackOf } from '../../domain/import/listed-orders.ts';
import { countOf, type PieceRow, type StockListRow } from '../../domain/import/reading.ts';
import { formatLength, toMm } from '../../domain/measures/length.ts';
import { sum } from '../../domain/lists.ts';
import { plural } from '../../text/paper-figures.ts';
import { readInput, warn } from './files.ts';
import { readListFile } from './list-file.ts';
import type { ListFlags } from './list-flags.ts';

export type ImportFlags = ListFlags & { json?: boolean; stockList?: boolean };
type Row = PieceRow | StockListRow;

/** Null for stock that is unlimited. */
function quantityOf(row: Row): number | null {
  const count = 'label' in row ? row.quantity : countOf(row);
  return count < Infinity ? count : null;
}

/** In a job file's units and words. What the row does not state is left out. */
function asJson(row: Row): object {
  const [{ material }, quantity] = [row, quantityOf(row)];
  const [length, width, thickness] = [row.length, row.width, row.thickness].map((own) => own && toMm(own));
  const shared = { length, width, quantity, material, thickness };
  const fields =
    'label' in row
      ? {
          ...shared,
          rotate: row.rotate,
          edges: row.edges.length > 0 ? row.edges : null,
          stack: stackOf(row),
          customer: row.customer,
        }
      : {
          ...shared,
          cost: row.cost && row.cost / 100,
          lot: row.lot,
          location: row.location,
          remnant: row.remnant || null,
        };
  const stated = Object.entries(fields).filter(([, value]) => value !== null && value !== '');
  return { label: 'label' in row ? row.label : row.code, ...Object.fromEntries(stated) };
}

function describe(row: Row): string {
  const sides = [row.length, row.width, row.width && row.thickness].flatMap((side) => (side ? formatLength(side) : []));
  const details =
    'label' in row
      ? [
          row.rotate === false && 'along the vein',
          row.edges.length > 0 && `finished ${row.edges.join(', ')}`,
          stackOf(row) && `stack ${stackOf(row)}`,
          row.stack && row.customer && `for ${row.customer}`,
        ]
      : [
          row.remnant && 'remnant',
          row.cost !== null && `cost ${row.cost / 100}`,
          row.lot && `lot ${row.lot}`,
          row.location,
        ];
  const parts = ['label' in row ? row.label : row.code, `${sides.join(' × ')} mm`, row.material, ...details];
  const quantity = quantityOf(row) ?? 'any';
  return `${String(quantity).padStart(6)} × ${parts.filter(Boolean).join(' · ')}`;
}

export function importCommand(path: string, flags: ImportFlags): void {
  const type = flags.stockList ? 'stock' : 'pieces';
  const { reading, warnings } = readListFile(path, readInput(path), type, flags);
  const { rows, kind } = reading;
  if (flags.json) return console.log(JSON.stringify({ [type]: rows.map(asJson), warnings, kind }));
  const pieces = sum(rows, (row) => quantityOf(row) ?? 0);
  const listed = plural(rows.length, 'row');
  const title = type === 'pieces' ? `${plural(pieces, 'piece')} in ${listed}` : `${listed} of stock`;
  console.log([title, ...rows.map(describe)].join('\n'));
  warn(path, warnings);
}
