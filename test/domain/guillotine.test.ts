import { expect, it } from 'vitest';
import { checkLayout } from '../../src-main/domain/plan/check-layout.ts';
import { findObstacle } from '../../src-main/domain/editing/obstacles.ts';
import { across, endOf, SIDE, slice } from '../../src-main/domain/measures/geometry.ts';
import { parseJob } from '../../src-main/domain/job/job-file.ts';
import { layOut } from '../../src-main/domain/plan/lay-out.ts';
import { fromMm } from '../../src-main/domain/measures/length.ts';
import { range } from '../../src-main/domain/lists.ts';
import { Random } from '../../src-main/engine/model/random.ts';
import { slabJob } from '../support/jobs.ts';

const STOCK = { length: 3000, width: 2000 };
const between = (random, least, most) => least + random.below(most - least + 1);

/** Saws a plate at random for so many stages, and keeps some of the parts. */
function saw(random, plate, axis, stages, kerf) {
  if (stages === 0) return random.chance(0.8) ? [plate] : [];
  const parts = [];
  for (let from = plate[axis]; from < endOf(plate, axis);) {
    const to = Math.min(endOf(plate, axis), from + between(random, 1, plate[SIDE[axis]]));
    parts.push(...saw(random, slice(plate, axis, from, to), across(axis), stages - 1, kerf));
    from = to + kerf + (random.chance(0.2) ? between(random, 1, 12) : 0);
  }
  return parts;
}

function arrange(boxes, rules) {
  const pieces = boxes.map(({ length, width }) => ({ length, width }));
  const job = parseJob(slabJob([STOCK], pieces, { saw: rules, minRemnant: { length: 300, width: 100 } }));
  const placements = boxes.map(({ x, y }, n) => ({ piece: `p${n + 1}`, x: fromMm(x), y: fromMm(y), rotated: false }));
  return { job, placements, layout: layOut(job, 's1', placements) };
}

it('finds cuts for every guillotine arrangement, within the stages that made it', () => {
  const random = new Random(8);
  let crowded = 0;
  for (const run of range(400)) {
    const [kerf, trim, stages] = [[0, 3, 5][run % 3], between(random, 0, 20), between(random, 1, 5)];
    const axis = random.chance(0.5) ? 'x' : 'y';
    const usable = { x: trim, y: trim, length: STOCK.length - 2 * trim, width: STOCK.width - 2 * trim };
    const boxes = saw(random, usable, axis, stages, kerf);
    if (boxes.length === 0) continue;
    const firstCut = run % 2 ? 'any' : axis === 'y' ? 'length' : 'width';
    const { job, layout } = arrange(boxes, { kerf, trim, stages, exact: true, firstCut });
    expect(layout, `run ${run}`).not.toBeNull();
    expect(checkLayout(job, layout), `run ${run}`).toBeNull();
    if (boxes.length > 20) crowded++;
  }
  expect(crowded).toBeGreaterThan(30);
});

it('finds none for any pinwheel, and does once one of its blades is taken away', () => {
  const random = new Random(9);
  for (const run of range(200)) {
    const kerf = [0, 3, 5][run % 3];
    const [left, right] = [between(random, 50, 1400), between(random, 1500, 2900)];
    const [top, bottom] = [between(random, 50, 900), between(random, 1000, 1900)];
    const box = (x, y, toX, toY) => ({ x, y, length: toX - x, width: toY - y });
    const blades = [
      box(0, 0, right, top),
      box(right + kerf, 0, 3000, bottom),
      box(left + kerf, bottom + kerf, 3000, 2000),
      box(0, top + kerf, left, 2000),
    ].map((own) => (run % 2 ? { ...own, x: 3000 - endOf(own, 'x') } : own));
    const { job, placements, layout } = arrange(blades, { kerf });
    expect([layout, findObstacle(job, 's1', placements).code]).toEqual([null, 'not-edge-to-edge']);
    expect(arrange(blades.toSpliced(random.below(4), 1), { kerf }).layout).not.toBeNull();
  }
});
