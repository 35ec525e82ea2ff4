import { z } from 'zod';
import { AMOUNT_LIMITS } from '../domain/records/amount.ts';
import { MAX_CENTS } from '../domain/records/cell.ts';
import { SETTING_LIMITS } from '../domain/records/settings.ts';
import { model, profile } from '../domain/tops/top-schema.ts';
import { TOP_LIMITS } from '../domain/tops/top.ts';
import { distance, extent, whole } from './schema-parts.ts';

export { top } from '../domain/tops/top-schema.ts';

const extra = z.number().min(0).max(AMOUNT_LIMITS.extra);

export const amount = z.discriminatedUnion('by', [
  z.object({ by: z.literal('length'), total: extent, least: extent, extra }),
  z.object({ by: z.literal('area'), area: z.number().gt(0).max(AMOUNT_LIMITS.area), extra }),
]);

export const topSettings = {
  mitreAllowance: whole(0, SETTING_LIMITS.edgeAllowance),
  profiles: z.array(profile).max(TOP_LIMITS.profiles),
  cutoutModels: z.array(model).max(TOP_LIMITS.models).nullable(),
  seamCost: whole(0, MAX_CENTS),
  shortestPart: distance,
  seamClearance: distance,
  thinRail: distance,
};
