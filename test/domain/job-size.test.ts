import { describe, expect, it } from 'vitest';
import { parseJob } from '../../src-main/domain/job/job-file.ts';
import { range } from '../../src-main/domain/lists.ts';
import { rollJob, slabJob } from '../support/jobs.ts';

const [KILOMETRE, SLAB] = [{ length: 1e6 }, { length: 2900, width: 1800 }];
const crumb = (index = 0) => ({ length: 5 + index / 100, width: 5, quantity: 1e6 });

describe('a job that would never end', () => {
  it.each([
    [
      '3,000,000 pieces on one roll are over the limit of 250,000',
      rollJob([KILOMETRE], [{ length: 0.1, quantity: 3e6 }]),
    ],
    ['5,220,000 pieces on one slab', slabJob([SLAB], [{ length: 1, width: 1, quantity: 1e7 }])],
    ['pieces in different layouts are over the limit of 3,000,000', slabJob([SLAB], range(50).map(crumb))],
    ['pieces in different layouts', slabJob(Array(50).fill({ ...SLAB, quantity: 1 }), [{ ...crumb(), quantity: 1e7 }])],
    ['100,001 different pieces', rollJob([{ length: 6000 }], Array(100_001).fill({ length: 900 }))],
  ])('is refused: %s', (cause, job) => {
    expect(() => parseJob(job)).toThrow(cause);
  });

  it.each([
    ['huge quantities of ordinary pieces', rollJob([{ length: 6000 }], Array(300).fill({ length: 60, quantity: 1e9 }))],
    ['a full roll at the limit', rollJob([KILOMETRE], [{ length: 4, quantity: 1e9 }])],
    [
      'tiny pieces under few knives',
      rollJob([KILOMETRE], [{ length: 0.1, quantity: 3e6 }], { saw: { maxPieces: 30 } }),
    ],
    ['a few tiny pieces beside a large yard', slabJob(Array(5000).fill(SLAB), [{ ...crumb(), quantity: 1000 }])],
  ])('is not seen in %s', (_, job) => {
    expect(() => parseJob(job)).not.toThrow();
  });
});
