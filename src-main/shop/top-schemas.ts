import { z } from 'zod';
import { AMOUNT_LIMITS } from '../domain/records/amount.ts';
import { MAX_CENTS } from '../domain/records/cell.ts';
import { SETTING_LIMITS } from '../domain/records/settings.ts';
import { ADDITION_KINDS, CORNERS, CUTOUT_KINDS, LEG_NAMES, SIDE_NAMES, TOP_LIMITS } from '../domain/tops/top.ts';
import { distance, extent, text, whole } from './schema-parts.ts';

const allowance = whole(0, SETTING_LIMITS.edgeAllowance);
const profile = z.object({ name: text, allowance });
const model = z.object({ name: text, kind: z.enum(CUTOUT_KINDS), length: extent, width: extent, radius: distance });
const [leg, legSize, corner] = [z.enum(LEG_NAMES), z.object({ length: extent, depth: extent }), z.enum(CORNERS)];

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

const extra = z.number().min(0).max(AMOUNT_LIMITS.extra);

export const amount = z.discriminatedUnion('by', [
  z.object({ by: z.literal('length'), total: extent, least: extent, extra }),
  z.object({ by: z.literal('area'), area: z.number().gt(0).max(AMOUNT_LIMITS.area), extra }),
]);

export const topSettings = {
  mitreAllowance: allowance,
  profiles: z.array(profile).max(TOP_LIMITS.profiles),
  cutoutModels: z.array(model).max(TOP_LIMITS.models).nullable(),
  seamCost: whole(0, MAX_CENTS),
  shortestPart: distance,
  seamClearance: distance,
  thinRail: distance,
};
