import { expect, it } from 'vitest';
import { parseJob } from '../../src-main/domain/job/job-file.ts';
import { usableBox } from '../../src-main/domain/job/job.ts';
import { fromMm } from '../../src-main/domain/measures/length.ts';
import { layOut } from '../../src-main/domain/plan/lay-out.ts';
import { compareFigures, measure } from '../../src-main/domain/plan/plan-figures.ts';
import { sawingIn } from '../../src-main/domain/plan/sawing-work.ts';
import { planJob, slabJob } from '../support/jobs.ts';

const pieces = [
  { id: 'tread', length: 600, width: 300, quantity: 3 },
  { id: 'sill', length: 500, width: 298, quantity: 3 },
];
const file = slabJob([{ length: 2000, width: 700 }], pieces, { saw: { kerf: 5, firstCut: 'length', stages: 2 } });
const job = parseJob(file);

function inStrips(...strips) {
  const placements = strips.flatMap((ids, strip) => {
    let end = 0;
    return ids.map((piece) => {
      const x = end;
      end += (piece === 'tread' ? 600 : 500) + 5;
      return { piece, x: fromMm(x), y: fromMm(305 * strip), rotated: false };
    });
  });
  return layOut(job, 's1', placements);
}
const sawingOf = ({ cuts }) => sawingIn(usableBox(job, job.stock[0]), cuts, job.saw.kerf);
const sorted = inStrips(['tread', 'tread', 'tread'], ['sill', 'sill', 'sill']);
const mixed = inStrips(['tread', 'sill', 'tread'], ['sill', 'tread', 'sill']);

it('counts the turns, the shavings and the cuts that repeat a size', () => {
  expect(sawingOf(sorted)).toEqual({ cuts: 8, turns: 2, shavings: 0, repeats: 4 });
  // Each sill is turned again to lose 2 mm, and the two strips are of one width.
  expect(sawingOf(mixed)).toEqual({ cuts: 11, turns: 5, shavings: 3, repeats: 1 });
});

it('prefers equal pieces in one strip, and the search finds that', async () => {
  expect(compareFigures(job, measure(job, [sorted]), measure(job, [mixed]))).toBeLessThan(0);
  const [{ placements }] = (await planJob(file)).layouts;
  expect(new Set(placements.map(({ piece, y }) => `${piece} ${y}`)).size).toBe(2);
});
