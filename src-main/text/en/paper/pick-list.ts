import type { Kind } from '../../../domain/job/job.ts';

export const pickList = {
  title: 'Pick list',
  total: (inYard: string, toBuy: number): string => `${inYard} to fetch${toBuy > 0 ? `, and ${toBuy} to buy` : ''}.`,
  noLocation: 'No location given',
  turn: 'Order of cutting',
  remnant: (code: string): string => `${code} (remnant)`,
  misfits: 'Pieces that cannot be cut as ordered',
  missing: 'Still missing',
  unplaced: 'Left out of this plan',
  extent: { slab: 'Their area', roll: 'Their length' } satisfies Record<Kind, string>,
};
