import { describe, expect, it } from 'vitest';
import { parseJob } from '../../src-main/domain/job/job-file.ts';
import { boundAtOnce } from '../../src-main/engine/index.ts';
import { Random } from '../../src-main/engine/model/random.ts';
import { leastCostOverAll } from '../support/exhaustive.ts';
import { jobFile, planJob } from '../support/jobs.ts';

function tinyJob(kind, seed) {
  const random = new Random(seed);
  const whole = (least, most) => least + random.below(most - least + 1);
  const slab = kind === 'slab';
  const sized = (length, width) => (slab ? { length, width, rotate: random.chance(0.5) } : { length });
  const stock = Array.from({ length: whole(1, 2) }, () => {
    const [length, width] = [whole(7, 10), whole(5, 7)];
    const outline = [
      [0, 0],
      [length, 0],
      [length, width - whole(1, 3)],
      [length - whole(1, 3), width],
      [0, width],
    ];
    return {
      ...{ length: slab ? length : 2 * length, cost: whole(3, 12), quantity: random.pick([undefined, 1, 2]) },
      ...(slab && { width }),
      ...(slab && random.chance(0.3) && { defects: [{ x: whole(0, 6), y: whole(0, 4), length: 1, width: 1 }] }),
      ...(slab && random.chance(0.2) && { outline }),
    };
  });
  const plain = () => sized(whole(2, slab ? 6 : 12), whole(2, 4));
  const shaped = () => {
    const [length, width] = [whole(5, 8), whole(4, 6)];
    const ell = { x: 2, y: whole(1, 2), length: length - 2, reuse: true };
    const notch = { ...ell, width: width - ell.y };
    const hole = { x: 1, y: 1, length: whole(1, 3), width: 2 };
    return { ...sized(length, width), cutouts: [random.pick([notch, notch, { ...notch, x: 1 }, hole])] };
  };
  const least = whole(2, 4);
  const run = { ...sized(whole(3, 2 * least + 1), whole(1, 2)), lengths: { least, most: least + whole(0, 2) } };
  const pieces = [slab ? shaped() : plain(), plain(), plain(), random.chance(0.6) ? run : plain()];
  const options = [
    { pieces: ['p1'], cost: whole(0, 2) },
    { pieces: random.pick([['p2'], ['p2', 'p3'], ['p2', 'p4']]), cost: whole(0, 4) },
  ];
  const saw = {
    kerf: whole(0, 1),
    stages: random.pick([undefined, 2, 3]),
    maxPieces: random.pick([undefined, undefined, 3]),
  };
  return JSON.parse(
    JSON.stringify(jobFile(kind, stock, pieces, { saw, choices: random.chance(0.7) ? [{ id: 'c', options }] : [] })),
  );
}

describe.each([
  ['slab', 150],
  ['roll', 60],
])('on tiny %s jobs with choices, notches and lengths', (kind, count) => {
  const cases = Array.from({ length: count }, (_, seed) => tinyJob(kind, seed))
    .map((job) => ({ job, least: leastCostOverAll(job) }))
    .filter(({ least }) => least < Infinity);

  it('no bound is above the least cost over every option and every division, and auto reaches that cost', async () => {
    let proven = 0;
    for (const { job, least } of cases) {
      const { status, summary } = await planJob(job, { work: 0.3 });
      expect(boundAtOnce(parseJob(job)), JSON.stringify(job)).toBeLessThanOrEqual(least + 1e-9);
      expect({ cost: summary.cost, isComplete: status !== 'partial' }, JSON.stringify(job)).toEqual({
        cost: least,
        isComplete: true,
      });
      expect(summary.lowerBound).toBeLessThanOrEqual(least + 1e-9);
      if (status === 'optimal') proven++;
    }
    expect(cases.length).toBeGreaterThan(count / 2);
    expect(proven / cases.length).toBeGreaterThan(0.5);
  });
});
