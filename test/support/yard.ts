import { fromMm } from '../../src-main/domain/measures/length.ts';
import { blankStock, NO_MATERIAL_FIELDS, type Material, type StockRow } from '../../src-main/domain/records/yard.ts';

/** One slab in millimetres, with its code as its id. */
export const slab = (code: string, length: number, width: number, fields: Partial<StockRow> = {}): StockRow => ({
  ...blankStock(code),
  ...{ code, length: fromMm(length), width: fromMm(width), quantity: 1 },
  ...fields,
});

export const defect = (x: number, y: number, length: number, width: number) => ({
  x: fromMm(x),
  y: fromMm(y),
  length: fromMm(length),
  width: fromMm(width),
});

export const material = (stock: StockRow[], fields: Partial<Material> = {}): Material => ({
  ...{ id: 1, name: 'Carrara', kind: 'slab', veined: false, stock },
  ...NO_MATERIAL_FIELDS,
  ...fields,
});

export const outline = (...points: [x: number, y: number][]) =>
  points.map(([x, y]) => ({ x: fromMm(x), y: fromMm(y) }));
