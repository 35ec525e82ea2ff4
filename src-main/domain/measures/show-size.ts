import type { Size } from './geometry.ts';
import type { Kind } from '../job/job.ts';
import { showLength, type Notation } from './units.ts';

/** "2,20 × 0,60" for a slab job, "2,20" for a roll job. */
export const showSize = (kind: Kind, { length, width }: Size, notation: Notation): string =>
  (kind === 'roll' ? [length] : [length, width]).map((side) => showLength(side, notation)).join(' × ');
