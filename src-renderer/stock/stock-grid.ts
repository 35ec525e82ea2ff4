import type { Kind } from '../../src-main/domain/job/job.ts';
import { sum } from '../../src-main/domain/lists.ts';
import { stopsShort } from '../../src-main/domain/records/broken-corners.ts';
import { readQuantityCell } from '../../src-main/domain/records/cell.ts';
import type { RowPhoto } from '../../src-main/domain/records/photo.ts';
import { edgesOf } from '../../src-main/domain/records/stock-edges.ts';
import type { StockTotals } from '../../src-main/domain/records/stock-search.ts';
import { extentOf } from '../../src-main/domain/records/stock-value.ts';
import {
  blankStock,
  isAssumedUnlimited,
  isBlankStock,
  keepReservedCount,
  saysUnlimited,
  sideOverrun,
  stockQuantity,
  stockRowProblems,
  UNLIMITED,
  type Material,
  type StockRow,
} from '../../src-main/domain/records/yard.ts';
import { format, read, t } from '../text/index.ts';
import { faultOf, quantityColumn, sideColumn } from '../ui/grid/cell-text.ts';
import type { ButtonColumn, Fault, GridModel, TextColumn } from '../ui/grid/columns.ts';
import { isOddSide } from '../ui/grid/odd-size.ts';
import { perRow } from '../ui/grid/per-row.ts';

const problemsOf = {
  slab: perRow((row: StockRow) => stockRowProblems(row, 'slab')),
  roll: perRow((row: StockRow) => stockRowProblems(row, 'roll')),
};

export const showQuantity = (quantity: number): string =>
  quantity === Infinity ? t.stock.unlimited : String(quantity);

/** A row that is only assumed to be unlimited shows the word too, so that emptying its cell makes it one. */
const stockQuantityColumn = (): TextColumn<StockRow> => ({
  ...quantityColumn<StockRow>((row) => (isBlankStock(row) ? '' : showQuantity(stockQuantity(row)))),
  ...{ width: 80, locks: true, takesWords: true, hint: t.stock.hints.quantity },
  get: (row) => (saysUnlimited(row.quantity) || isAssumedUnlimited(row) ? t.stock.unlimited : String(row.quantity)),
  set(row, text) {
    row.quantity = saysUnlimited(text) ? UNLIMITED : readQuantityCell(text, 0);
    delete row.assumedUnlimited;
  },
});

const quantityProblem = ({ quantity }: StockRow): string =>
  saysUnlimited(quantity) ? t.stock.unlimitedRemnant : t.stock.badQuantity;

/** "Reserved · Outline · From S-17". */
export function statusOf(row: StockRow, kind: Kind): string {
  const { outline, trims } = edgesOf(kind, row);
  const parts = [
    row.reserved > 0 && t.stock.reserved(row.reserved, stockQuantity(row)),
    outline && t.stock.edges.tools.outline,
    trims && t.stock.edges.ownTrim,
    row.parent && t.stock.from(row.parent),
  ];
  return parts.filter(Boolean).join(' · ');
}

const hasEdges = (row: StockRow, kind: Kind): boolean => Object.keys(edgesOf(kind, row)).length > 0;

/** A remnant's outline was cut to its size, however short of a side it stops. */
function outlineDoubt(row: StockRow): string | undefined {
  if (!row.outline || extentOf('slab', row) === null) return undefined;
  const stone = { length: Number(row.length), width: Number(row.width) };
  if (!row.parent && stopsShort(row.outline, stone)) return t.stock.edges.short;
  return stockQuantity(row) > 1 ? t.stock.edges.shared(stockQuantity(row)) : undefined;
}

function textColumn(key: 'code' | 'lot' | 'location', width: number): TextColumn<StockRow> {
  return {
    key,
    type: 'text',
    title: t.stock[key],
    width,
    get: (row) => row[key],
    set: (row, text) => (row[key] = text),
  };
}

interface RowPhotos {
  of(row: StockRow): RowPhoto | undefined;
  open(row: StockRow): void;
}

const photoColumn = (photos: RowPhotos): ButtonColumn<StockRow> => ({
  key: 'photo',
  type: 'button',
  title: t.photos.title,
  hint: t.photos.hint,
  width: 58,
  applies: (row) => extentOf('slab', row) !== null,
  get: (row) => (photos.of(row) ? t.photos.open : t.photos.add),
  isUnset: (row) => !photos.of(row),
  press: photos.open,
});

function photoDoubt(row: StockRow, photo: RowPhoto | undefined): string | undefined {
  if (!photo || extentOf('slab', row) === null) return undefined;
  const { size } = photo;
  if (size.length !== row.length || size.width !== row.width) return t.photos.resized(format.size('slab', size));
  return stockQuantity(row) > 1 ? t.photos.shared(stockQuantity(row)) : undefined;
}

interface Surroundings {
  kind: Kind;
  isRepeated(code: string): boolean;
  openDefects(row: StockRow): void;
  photos?: RowPhotos;
}

export function stockGrid({ kind, isRepeated, openDefects, photos }: Surroundings): GridModel<StockRow> {
  function faults(row: StockRow): Fault[] {
    const found = problemsOf[kind](row).map(({ column, cause }): Fault => {
      if (column === 'outline') return { column: 'defects', message: t.stock.edges.outside };
      return column === 'quantity' ? { column, message: quantityProblem(row) } : faultOf({ column, cause }, row);
    });
    if (isAssumedUnlimited(row)) found.push({ column: 'quantity', message: t.stock.assumed.row, warning: true });
    const amiss = kind === 'slab' && outlineDoubt(row);
    if (amiss) found.push({ column: 'defects', message: amiss, warning: true });
    const outside = row.defects.findIndex((defect) => sideOverrun(kind, defect, row));
    if (outside >= 0)
      found.push({ column: 'defects', message: t.stock.defects.notOn(kind, outside + 1), warning: true });
    if (isRepeated(row.code))
      found.push({ column: 'code', message: t.stock.repeatedCode(row.code.trim()), warning: true });
    if (row.defects.length > 0 && stockQuantity(row) > 1) {
      found.push({ column: 'defects', message: t.stock.defects.shared(stockQuantity(row)), warning: true });
    }
    const doubt = kind === 'slab' && photoDoubt(row, photos?.of(row));
    if (doubt) found.push({ column: 'photo', message: doubt, warning: true });
    return found;
  }

  // Sides in inches take more room, which the columns that grow give up where the window is narrow.
  const given = kind === 'slab' && format.notation.unit === 'in' ? 12 : 0;
  return {
    columns: [
      {
        ...textColumn('code', 88 - given),
        grow: true,
        set: (row: StockRow, code: string) => Object.assign(row, keepReservedCount(row, { ...row, code })),
      },
      sideColumn('length'),
      ...(kind === 'slab' ? [sideColumn('width')] : []),
      stockQuantityColumn(),
      {
        key: 'cost',
        type: 'number',
        title: t.grid.columns.cost,
        hint: t.stock.hints.cost,
        width: 80,
        get: (row) => format.moneyCell(row.cost),
        set: (row, text) => (row.cost = read.moneyCell(text)),
      },
      { ...textColumn('lot', 64), hint: t.stock.hints.lot },
      { ...textColumn('location', 90 - given), grow: true },
      {
        key: 'remnant',
        type: 'check',
        title: t.stock.remnant,
        hint: t.stock.hints.remnant,
        width: 58,
        locks: true,
        get: (row) => row.remnant,
        set: (row, checked) => (row.remnant = checked),
      },
      {
        key: 'defects',
        type: 'button',
        title: t.stock.defects.title,
        hint: t.stock.hints.defects[kind],
        width: 66,
        locks: true,
        applies: (row) => extentOf(kind, row) !== null,
        get: (row) =>
          String(
            row.defects.length || t.stock.defects[hasEdges(row, kind) ? 'open' : row.reserved > 0 ? 'none' : 'add'],
          ),
        isUnset: (row) => row.defects.length === 0 && !hasEdges(row, kind),
        press: openDefects,
      },
      ...(kind === 'slab' && photos ? [photoColumn(photos)] : []),
      {
        key: 'status',
        type: 'shown',
        title: t.stock.status,
        width: 92 - given,
        grow: true,
        get: (row) => statusOf(row, kind),
      },
    ],
    spare: { isBlank: isBlankStock, newRow: blankStock },
    faults,
    isOddSize: (row, column) => isOddSide(row, column, kind),
    lock: ({ reserved }) => (reserved > 0 ? t.stock.locked : undefined),
  };
}

export const countProblems = ({ kind, stock }: Material): number => sum(stock, (row) => problemsOf[kind](row).length);

/** "12 slabs + 2 remnants", counting only the rows that can be used. */
export function onHand({ kind, stock }: Material): string {
  const usable = stock.filter((row) => !isBlankStock(row) && problemsOf[kind](row).length === 0);
  const amount = (remnant: boolean): number => sum(usable, (row) => (row.remnant === remnant ? stockQuantity(row) : 0));
  return t.stock.onHand(kind, amount(false), amount(true));
}

/** "12 slabs + 2 remnants · 64.20 m² · worth 9,850.00", and what those figures leave out. */
export function describeTotals(totals: StockTotals): string {
  const { extent, value, unpriced, unlimited } = totals;
  const parts = [
    t.stock.find.amounts(totals),
    extent.slab > 0 && format.extent('slab', extent.slab),
    extent.roll > 0 && format.extent('roll', extent.roll),
    value > 0 && t.stock.find.worth(format.money(value / 100)),
    unpriced > 0 && t.stock.find.unpriced(unpriced),
    unlimited > 0 && t.stock.find.unlimited(unlimited),
  ];
  return parts.filter(Boolean).join(' · ');
}
