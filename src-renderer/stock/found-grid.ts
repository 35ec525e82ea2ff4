import type { StockHit } from '../../src-main/domain/records/stock-search.ts';
import { extentOf, valueOf } from '../../src-main/domain/records/stock-value.ts';
import { isQuantityReadable, stockQuantity } from '../../src-main/domain/records/yard.ts';
import { format, t } from '../text/index.ts';
import { sizeWidths } from '../ui/grid/cell-text.ts';
import type { GridModel, ShownColumn } from '../ui/grid/columns.ts';
import { showQuantity, statusOf } from './stock-grid.ts';

export interface FoundRow extends StockHit {
  /** A row's own id is unique only within its material. */
  id: string;
  turned?: boolean;
}

export const toFoundRow = (hit: StockHit): FoundRow => ({ ...hit, id: `${hit.material.id} ${hit.row.id}` });

function sizeOf({ material: { kind }, row }: FoundRow): string {
  return extentOf(kind, row) === null
    ? ''
    : format.size(kind, { length: Number(row.length), width: Number(row.width) });
}

const quantityOf = ({ row }: FoundRow): string =>
  isQuantityReadable(row) ? showQuantity(stockQuantity(row)) : String(row.quantity);

const remarksOn = ({ material, row, turned }: FoundRow): string =>
  [
    turned && t.stock.find.turned,
    statusOf(row, material.kind),
    row.remnant && !row.parent && t.stock.remnant,
    row.defects.length > 0 && t.stock.defects.count(row.defects.length),
  ]
    .filter(Boolean)
    .join(' · ');

function shown(title: string, width: number, get: (row: FoundRow) => string): ShownColumn<FoundRow> {
  return { key: title, type: 'shown', title, width, get };
}

export function foundGrid(
  ticked: Set<string>,
  remnantPercent: number,
  open: (row: FoundRow) => void,
  materialNames: readonly string[],
): GridModel<FoundRow> {
  function worth(row: FoundRow): string {
    const cents = valueOf(row, remnantPercent);
    return cents === null ? '' : format.money(cents / 100);
  }

  return {
    columns: [
      {
        key: 'tick',
        type: 'check',
        title: t.stock.find.tick,
        untitled: true,
        width: 36,
        get: ({ id }) => ticked.has(id),
        set: ({ id }, checked) => (checked ? ticked.add(id) : ticked.delete(id)),
      },
      {
        key: 'code',
        type: 'button',
        title: t.stock.code,
        width: 100,
        get: ({ row }) => row.code.trim() || t.stock.find.uncoded,
        press: open,
      },
      {
        ...shown(t.grid.columns.material, 156, ({ material }) => material.name || t.stock.unnamed),
        among: materialNames,
        grow: true,
      },
      { key: 'size', type: 'shown', title: t.stock.find.size, ...sizeWidths(), isFigure: true, get: sizeOf },
      { ...shown(t.grid.columns.quantity, 80, quantityOf), isFigure: true },
      { ...shown(t.stock.find.value, 88, worth), isFigure: true },
      shown(t.stock.lot, 70, ({ row }) => row.lot),
      shown(t.stock.location, 96, ({ row }) => row.location),
      { ...shown(t.stock.status, 96, remarksOn), grow: true },
    ],
  };
}
