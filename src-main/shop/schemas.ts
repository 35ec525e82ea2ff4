import { z } from 'zod';
import { MAX_CENTS, MAX_QUANTITY, MAX_TEXT, type Cell } from '../domain/cell.ts';
import { fromMm, MAX_LENGTH_MM } from '../domain/length.ts';
import { distinct } from '../domain/lists.ts';
import { SETTING_LIMITS } from '../domain/settings.ts';

const MAX_ROWS = 50_000;
const MAX_LENGTH = fromMm(MAX_LENGTH_MM);

const whole = (least: number, most: number): z.ZodNumber => z.number().int().min(least).max(most);
const id = whole(1, Number.MAX_SAFE_INTEGER);
const text = z.string().max(MAX_TEXT);
const kind = z.enum(['slab', 'roll']);
const rowId = z.string().min(1).max(64);

const cell = (least: number, most: number): z.ZodType<Cell> =>
  z.union([whole(least, most), text], `must be a whole number from ${least} to ${most}, or the text as typed`);
const side = cell(1, MAX_LENGTH);

function rows<Row extends { id: string }>(row: z.ZodType<Row>): z.ZodType<Row[]> {
  const idsDiffer = (list: Row[]): boolean => distinct(list.map((entry) => entry.id)).length === list.length;
  return z.array(row).max(MAX_ROWS).refine(idsDiffer, 'two rows have the same id');
}

export const nothing = z.null();
export const byId = z.object({ id });

export const layoutOrder = z.object({ id, order: z.array(whole(0, Number.MAX_SAFE_INTEGER)).nullable() });

export const order = z.object({
  id,
  number: text,
  customer: text,
  due: z.iso.date('must be a date such as 2030-01-31').nullable(),
  lines: rows(
    z.object({
      id: rowId,
      label: text,
      length: side,
      width: side,
      quantity: cell(1, MAX_QUANTITY),
      materialId: id.nullable(),
      followVein: z.boolean(),
    }),
  ),
});

export const newMaterial = z.object({ name: text, kind, veined: z.boolean() });

export const material = newMaterial.extend({
  id,
  stock: rows(
    z.object({
      id: rowId,
      code: text,
      length: side,
      width: side,
      quantity: cell(0, MAX_QUANTITY),
      cost: cell(0, MAX_CENTS),
      remnant: z.boolean(),
    }),
  ),
});

export const settings = z.object({
  kerf: whole(0, SETTING_LIMITS.kerf),
  trim: whole(0, SETTING_LIMITS.trim),
  stages: whole(1, SETTING_LIMITS.stages).nullable(),
  exact: z.boolean(),
  firstCut: z.enum(['length', 'width', 'any']),
  maxPieces: whole(1, SETTING_LIMITS.maxPieces).nullable(),
  stations: whole(1, SETTING_LIMITS.stations).nullable(),
  minRemnant: z.object({ length: whole(0, MAX_LENGTH), width: whole(0, MAX_LENGTH) }).nullable(),
  stackBy: z.enum(['order', 'piece']),
  paper: z.enum(['A4', 'Letter']),
  seconds: whole(1, SETTING_LIMITS.seconds),
});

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
