// A top as it comes from outside: in a call to the shop, or on the clipboard.
import { z } from 'zod';
import { fromMm, MAX_LENGTH_MM } from '../measures/length.ts';
import { MAX_TEXT } from '../records/cell.ts';
import { SETTING_LIMITS } from '../records/settings.ts';
import { ADDITION_KINDS, CORNERS, CUTOUT_KINDS, LEG_NAMES, SIDE_NAMES, TOP_LIMITS } from './top.ts';

const distance = z.number().int().min(0).max(fromMm(MAX_LENGTH_MM));
const [extent, name] = [distance.min(1), z.string().max(MAX_TEXT)];
const [leg, legSize, corner] = [z.enum(LEG_NAMES), z.object({ length: extent, depth: extent }), z.enum(CORNERS)];

export const profile = z.object({ name, allowance: distance.max(SETTING_LIMITS.edgeAllowance) });
export const model = z.object({ name, kind: z.enum(CUTOUT_KINDS), length: extent, width: extent, radius: distance });

const side = z.object({
  finish: z.union([
    z.object({ kind: z.enum(['raw', 'polished', 'mitred']) }),
    profile.extend({ kind: z.literal('profile') }),
  ]),
  addition: z.object({ kind: z.enum(ADDITION_KINDS), height: extent, matched: z.boolean() }).optional(),
});

const way = z.object({
  corners: z.object({ left: corner, right: corner }).partial(),
  seams: z.array(z.object({ leg, at: distance })).max(TOP_LIMITS.seams),
});

export const top = z.object({
  island: z.boolean(),
  left: legSize.optional(),
  right: legSize.optional(),
  sides: z.partialRecord(z.enum(SIDE_NAMES), side),
  cutouts: z.array(model.extend({ leg, centre: distance, setback: distance })).max(TOP_LIMITS.cutouts),
  way: way.nullable(),
  avoid: z.array(z.object({ leg, from: distance, to: distance })).max(TOP_LIMITS.stretches),
});
