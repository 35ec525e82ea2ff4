import { z } from 'zod';
import { PART_BYTES } from '../domain/records/backups.ts';
import { MAX_CENTS, MAX_NOTES, MAX_QUANTITY, type Cell } from '../domain/records/cell.ts';
import { EDGES } from '../domain/records/edges.ts';
import { MAX_GRID_ROWS, MAX_IMPORT_GROUPS } from '../domain/records/grid.ts';
import { MOST_OUTLINE_POINTS } from '../domain/job/job-schema.ts';
import { LANGUAGES } from '../domain/language.ts';
import { distinct } from '../domain/lists.ts';
import { PROGRESS } from '../domain/records/progress.ts';
import { PLAN_STATES } from '../domain/records/saved-plan.ts';
import { SETTING_LIMITS } from '../domain/records/settings.ts';
import { UNITS } from '../domain/measures/units.ts';
import { MAX_DEFECTS } from '../domain/records/yard.ts';
import { distance, extent, id, MAX_LENGTH, text, whole } from './schema-parts.ts';
import { amount, top, topSettings } from './top-schemas.ts';

const kind = z.enum(['slab', 'roll']);
const rowId = z.string().min(1).max(64);

const cell = (least: number, most: number): z.ZodType<Cell> =>
  z.union([whole(least, most), text], `must be a whole number from ${least} to ${most}, or the text as typed`);
const side = cell(1, MAX_LENGTH);

function rows<Row extends { id: string }>(row: z.ZodType<Row>): z.ZodType<Row[]> {
  const idsDiffer = (list: Row[]): boolean => distinct(list.map((entry) => entry.id)).length === list.length;
  return z.array(row).max(MAX_GRID_ROWS).refine(idsDiffer, 'two rows have the same id');
}

export const nothing = z.null();
export const byId = z.object({ id });

export const release = byId.extend({ stamp: z.object({ editor: text, step: z.int() }).nullish() });

export const layoutOrder = z.object({ id, order: z.array(whole(0, Number.MAX_SAFE_INTEGER)).nullable() });

const page = { text: text.optional(), offset: whole(0, 1e9).optional(), limit: whole(1, 1e9).optional() };
const place = whole(0, MAX_QUANTITY);

export const orderQuery = z.object({
  ...page,
  ids: z.array(id).optional(),
  progress: z.array(z.enum(PROGRESS)).optional(),
  unplanned: z.boolean().optional(),
});

export const planQuery = z.object({
  ...page,
  states: z.array(z.enum(PLAN_STATES)).optional(),
  orderId: id.optional(),
  from: text.optional(),
  until: text.optional(),
  newest: z.enum(['made', 'released']).optional(),
});

const orderHead = z.object({
  number: text,
  customer: text,
  due: z.iso.date('must be a date such as 2030-01-31').nullable(),
  notes: z.string().max(MAX_NOTES).optional(),
  oneLot: z.boolean().optional(),
});
const orderLine = z.object({
  id: rowId,
  label: text,
  length: side,
  width: side,
  quantity: cell(1, MAX_QUANTITY),
  materialId: id.nullable(),
  followVein: z.boolean(),
  edges: z.array(z.enum(EDGES)).transform(distinct).optional(),
  continues: z
    .object({ lineId: rowId, side: z.enum(EDGES) })
    .nullable()
    .optional(),
  top: top.nullish(),
  amount: amount.nullish(),
});
const rowMoves = { remove: z.array(rowId).optional(), order: z.array(rowId).optional() };

export const order = z.object({ id, ...orderHead.shape, lines: rows(orderLine) });

const orderFields = z.object({
  head: orderHead.partial().optional(),
  lines: rows(orderLine.partial().extend({ id: rowId })).optional(),
});
export const orderChange = orderFields.extend({ id, ...rowMoves, base: orderFields.optional() });

export const newMaterial = z.object({ name: text, kind, veined: z.boolean() });

const materialFields = z.object({
  thickness: side,
  price: cell(0, MAX_CENTS),
  standardLength: side,
  standardWidth: side,
  trim: cell(0, MAX_LENGTH),
  remnantLength: side,
  remnantWidth: side,
});
const stockRow = z.object({
  id: rowId,
  code: text,
  length: side,
  width: side,
  quantity: cell(0, MAX_QUANTITY),
  assumedUnlimited: z.boolean().nullable().optional(),
  cost: cell(0, MAX_CENTS),
  remnant: z.boolean(),
  lot: text,
  location: text,
  defects: z.array(z.object({ x: distance, y: distance, length: extent, width: extent })).max(MAX_DEFECTS),
  outline: z
    .array(z.object({ x: distance, y: distance }))
    .min(3)
    .max(MOST_OUTLINE_POINTS)
    .nullish(),
  trims: z.partialRecord(z.enum(EDGES), distance).nullish(),
});

export const material = newMaterial.extend({
  id,
  ...materialFields.partial().shape,
  stock: rows(stockRow.partial({ lot: true, location: true, defects: true })),
});

const stockFields = z.object({
  head: newMaterial.extend(materialFields.shape).partial().optional(),
  rows: rows(stockRow.partial().extend({ id: rowId })).optional(),
});
export const materialChange = stockFields.extend({ id, ...rowMoves, base: stockFields.optional() });

export const importFile = z.object({ fileName: z.string(), base64: z.string() });

const inBatch = { material: whole(0, MAX_IMPORT_GROUPS) };
const batchLine = orderLine
  .omit({ id: true, materialId: true, continues: true, top: true, amount: true })
  .required()
  .extend(inBatch);
const batchOrder = z.object({
  id: id.optional(),
  number: text.optional(),
  customer: text.optional(),
  oneLot: z.boolean().optional(),
  lines: z.array(batchLine).max(MAX_GRID_ROWS),
});

export const importBatch = z
  .object({
    materials: z.array(z.union([byId, newMaterial.extend({ thickness: side })])).max(MAX_IMPORT_GROUPS),
    orders: z.array(batchOrder).max(MAX_IMPORT_GROUPS),
    stock: z
      .array(stockRow.omit({ id: true, defects: true, outline: true, trims: true }).extend(inBatch))
      .max(MAX_GRID_ROWS),
  })
  .refine(
    ({ materials, orders, stock }) =>
      [...orders.flatMap(({ lines }) => lines), ...stock].every((row) => row.material < materials.length),
    'a row names a material that is not in the batch',
  );

const addedRows = z.array(z.object({ id, rowIds: z.array(rowId) }));
export const importReceipt = z.object({
  newMaterials: z.array(id),
  newOrders: z.array(id),
  lines: addedRows,
  stock: addedRows,
});

export const settings = z
  .object({
    kerf: whole(0, SETTING_LIMITS.kerf),
    trim: whole(0, SETTING_LIMITS.trim),
    stages: whole(1, SETTING_LIMITS.stages).nullable(),
    exact: z.boolean(),
    firstCut: z.enum(['length', 'width', 'any']),
    maxPieces: whole(1, SETTING_LIMITS.maxPieces).nullable(),
    stations: whole(1, SETTING_LIMITS.stations).nullable(),
    minRemnant: z.object({ length: distance, width: distance }).nullable(),
    stackBy: z.enum(['order', 'piece']),
    whenShort: z.enum(['orders', 'area']),
    paper: z.enum(['A4', 'Letter']),
    seconds: whole(1, SETTING_LIMITS.seconds),
    edgeAllowance: whole(0, SETTING_LIMITS.edgeAllowance),
    ...topSettings,
    remnantPercent: whole(0, SETTING_LIMITS.remnantPercent),
    labels: z.enum(['roll', 'sheet']),
    unit: z.enum(UNITS),
    language: z.enum(LANGUAGES).nullable(),
  })
  .partial();

export const planRequest = z.object({
  orderIds: z.array(id).min(1),
  kind,
  method: z.object({ name: text, options: z.record(text, text).optional() }).optional(),
  setupCost: z
    .number()
    .min(0)
    .max(MAX_CENTS / 100)
    .optional(),
});

export const choice = z.object({ id, index: place });

export const planFile = z.object({
  id,
  what: z.enum(['sheets', 'pick-list', 'labels', 'dxf', 'csv']),
  slab: id.optional(),
});
export const stockRows = z.object({
  rows: z
    .array(z.object({ materialId: id, rowId }))
    .min(1)
    .max(MAX_GRID_ROWS),
});

const offset = whole(0, Number.MAX_SAFE_INTEGER);
export const backup = z.object({ name: text });
export const backupCopy = z.object({ copy: text });
export const backupSource = z.union([backup, backupCopy], 'must have the name of a backup, or an uploaded copy');
export const backupPart = backup.extend({ offset: offset.optional() });
export const upload = z.object({
  copy: text.optional(),
  offset,
  base64: z.string().max((PART_BYTES / 3) * 4),
});
