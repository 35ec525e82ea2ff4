import { expect, it } from 'vitest';
import { parseJob } from '../../src-main/domain/job/job-file.ts';
import { describeLots } from '../../src-renderer/plan/lots.ts';
import { slabJob } from '../support/jobs.ts';

it('names an order as kept within a lot only if all of it is, and otherwise its top', () => {
  const piece = { length: 900, width: 600, material: 'Nero', lot: 'L1' };
  const pieces = [
    { ...piece, stack: '1001' },
    { ...piece, stack: '1002', installed: { top: 'kitchen', x: 0, y: 0 } },
    { ...piece, stack: '1002', lot: undefined },
  ];
  const job = parseJob(slabJob([], pieces, { tops: [{ id: 'kitchen', label: 'Kitchen' }] }));
  expect(describeLots(job)).toEqual(['Nero for 1001, Kitchen (1002) from lot L1']);
});
