import type { Kind } from '../../../domain/job/job.ts';
import { spansOf } from '../../spans.ts';
import { count } from '../count.ts';

const at = (stations: number): string => count(stations, 'station');

const layoutSpans = (numbers: number[]): string =>
  `${numbers.length === 1 ? 'layout' : 'layouts'} ${spansOf(numbers, 'and more')}`;

export const stations = {
  howToMove: 'Drag to reorder, or Alt + ↑ ↓',
  moved: (from: number, to: number): string => `Layout ${from} is now layout ${to}`,
  restore: 'Restore best order',
  restored: 'The layouts are back in the best order.',
  stillCrowded: 'The best order found still needs too many stations. Move pieces, or plan again.',
  verdict: {
    text: 'Over the limit',
    help: 'This cutting order needs more stations than you have, so it cannot be printed.',
  },
  crowded: (layouts: number[], needed: number, limit: number): string =>
    `Over the limit at ${layoutSpans(layouts)}: this cutting order needs ${at(needed)} and you have ${limit}. It cannot be printed.`,
  hide: 'Hide the stations, for a larger drawing',
  show: 'Show the stations',
  due: (day: string): string => `Due ${day}`,
  missing: 'over limit',

  /** `wider` is one station more than the limit. */
  cost: {
    find: (wider: number): string => `What would ${at(wider)} save?`,
    searching: (wider: number): string => `Trying ${at(wider)}…`,
    free: (limit: number): string => `The limit of ${at(limit)} costs nothing`,
    nonePossible: (wider: number): string => `With ${at(wider)}: no saving is possible`,
    noneFound: (wider: number): string => `No saving found with ${at(wider)}`,
    fewer: (wider: number, kind: Kind, fewer: number, amount: string): string =>
      `With ${at(wider)}: ${count(fewer, kind)} fewer, saving ${amount}`,
    cheaper: (wider: number, amount: string): string => `With ${at(wider)}: ${amount} saved`,
    placesMore: (wider: number): string => `With ${at(wider)}: more of the pieces can be placed`,
    betterWithinLimit: (limit: number): string => `A better plan exists with ${at(limit)}: plan again for longer`,
  },
};
