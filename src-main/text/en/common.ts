import { lineFaults } from './line-faults.ts';
import { storage } from './storage.ts';
import { units } from './units.ts';
import { unplaced } from './unplaced.ts';

export const common = {
  locale: 'en-GB',
  nouns: { slab: 'slab', roll: 'roll', remnant: 'remnant' },
  names: {
    unnamedOrder: 'Unnamed order',
    orders: (listed: string, rest: number): string => `Orders ${listed}${rest > 0 ? ` and ${rest} more` : ''}`,
    unmatched: (label: string): string => `${label} (vein will not match)`,
  },
  changes: {
    settings: 'the saw’s settings have changed',
    rules: 'the settings for edges and seams have changed',
    unlinked: 'an earlier version of Slabline made it',
    order: (title: string): string => `order ${title}`,
    piecesOf: (title: string): string => `pieces of order ${title}`,
    changed: (what: string): string => `${what} has changed`,
    taken: (plans: string, count: number, what: string): string =>
      count > 1 ? `plans ${plans} have taken ${what}` : `plan ${plans} has taken ${what}`,
    plan: (id: number): string => `#${id}`,
    more: (count: number): string => `${count} more`,
  },
  lineFaults,
  storage,
  units,
  unplaced,
};
