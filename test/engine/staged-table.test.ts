import { expect, it } from 'vitest';
import { StagedTable } from '../../src-main/engine/layouts/slabs/staged-table.ts';
import { posesOf } from '../../src-main/engine/model/problem.ts';
import { Random } from '../../src-main/engine/model/random.ts';
import { worthOf } from '../../src-main/engine/model/solution.ts';
import { toLayout } from '../../src-main/engine/model/to-layout.ts';
import { problemOf, slabJob } from '../support/jobs.ts';

/** Tries every cut at every position. */
function bestByRecursion(poses, values) {
  const known = new Map();
  return function best(sides, direction, stages) {
    const key = `${sides} ${direction} ${stages}`;
    if (known.has(key)) return known.get(key);
    const fitting = poses.filter((pose) => pose.sides[0] <= sides[0] && pose.sides[1] <= sides[1]);
    let most =
      stages > 0
        ? best(sides, 1 - direction, stages - 1)
        : Math.max(0, ...fitting.map(({ item }) => values[item.index]));
    for (let at = 1; stages > 0 && 2 * at <= sides[direction]; at++) {
      const [near, far] = [sides.with(direction, at), sides.with(direction, sides[direction] - at)];
      most = Math.max(most, best(near, direction, stages) + best(far, direction, stages));
    }
    known.set(key, most);
    return most;
  };
}

it.each([1, 2, 3, 4])(
  'one table gives each of several bins its best layout of %i stages, time after time',
  (stages) => {
    const random = new Random(stages);
    const sized = (least, most) => ({
      length: least + random.below(most - least),
      width: least + random.below(most - least),
    });
    for (let round = 0; round < 12; round++) {
      const pieces = [sized(3, 14), sized(3, 14), sized(3, 14), { length: 5, width: 9 }].map((own) => ({
        ...own,
        rotate: random.chance(0.5),
      }));
      const problem = problemOf(slabJob([sized(14, 30), sized(14, 30), sized(6, 14)], pieces, { saw: { stages } }));
      const poses = problem.items.flatMap(posesOf);
      const table = new StagedTable(problem.bins, poses);
      for (const first of [0, 1, 0]) {
        const values = problem.items.map(({ length, width }) => length * width * random.between(0.8, 1.2));
        const [answer, reference] = [table.solve(values, stages, first, () => false), bestByRecursion(poses, values)];
        for (const bin of problem.bins) {
          const pattern = { bin: bin.index, spots: answer(bin).spots() };
          expect(answer(bin).value).toBeCloseTo(reference([bin.length, bin.width], first, stages));
          expect(worthOf(pattern, values)).toBeCloseTo(answer(bin).value);
          if (pattern.spots.length > 0) expect(toLayout(problem, pattern)).not.toBeNull();
        }
      }
    }
  },
);
