import type { Kind } from '../../../domain/job/job.ts';
import { count, plural } from '../figures.ts';

export const pickList = {
  title: 'Pick list',
  total: (kind: Kind, inYard: number, toBuy: number): string =>
    `${plural(inYard, kind)} to fetch${toBuy > 0 ? `, and ${count(toBuy)} to buy` : ''}.`,
  noLocation: 'No location given',
  turn: 'Order of cutting',
  remnant: (code: string): string => `${code} (remnant)`,
  unplaced: 'Left out of this plan',
  extent: { slab: 'Their area', roll: 'Their length' } satisfies Record<Kind, string>,
};
