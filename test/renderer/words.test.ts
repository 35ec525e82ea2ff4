import { expect, test } from 'vitest';
import { replayCuts } from '../../src-main/domain/plan/cut-steps.ts';
import { parseJob } from '../../src-main/domain/job/job-file.ts';
import { fromMm } from '../../src-main/domain/measures/length.ts';
import type { Plan } from '../../src-main/domain/plan/plan.ts';
import { cutWords } from '../../src-renderer/plan/cut-words.ts';
import { verdictOn } from '../../src-renderer/plan/verdict.ts';
import { faultOf } from '../../src-renderer/ui/grid/cell-text.ts';

test.each([
  ['0', 'Length must be more than 0.'],
  ['1.200', '“1.200” can be read two ways. Type 1200 mm or 1.2 mm.'],
  ['22000000', 'Length is over 1 km.'],
  ['-5', 'Length must be a number of millimetres, such as 600 or 597.5.'],
])('a length of "%s" is refused with its cause', (length, message) => {
  expect(faultOf({ column: 'length', cause: 'unreadable' }, { length, width: '' }).message).toBe(message);
});

test.each<[Plan['status'], number | undefined, string]>([
  ['optimal', 1000, 'Best possible'],
  ['feasible', 950, 'Within 5 % of best'],
  ['feasible', 979.9, 'Within 2.1 % of best'],
  ['feasible', 999.999, 'Within 0.1 % of best'],
  ['feasible', undefined, 'All pieces placed'],
  ['partial', undefined, 'Incomplete'],
])(
  'a %s plan that costs 1000 with a bound of %s is never made to sound better than it is',
  (status, lowerBound, text) => {
    const summary = { cost: 1000, lowerBound, stockUsed: 1, layouts: 1, maxOpenStacks: 1, yield: 0.5 };
    expect(verdictOn({ status, summary }).text).toBe(text);
  },
);

test('a cut that overhangs the edge is worded as a shaving, not as a negative distance', () => {
  const job = parseJob({
    kind: 'roll',
    stock: [{ id: 'R', length: 1000 }],
    pieces: [{ id: 'p', length: 500 }],
    saw: { kerf: 5 },
  });
  const placements = [{ piece: 'p', x: fromMm(2), y: 0, rotated: false }];
  const { steps } = replayCuts(job, { stock: 'R', repeat: 1, placements, cuts: [], remnants: [] });
  expect(steps.map((step) => Object.values(cutWords(step, 'roll', job.saw.kerf)).join(' '))).toEqual([
    'Shave 2 off the left',
    'Cut 500 from the left',
  ]);
});
