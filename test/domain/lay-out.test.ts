import { expect, it } from 'vitest';
import { checkLayout } from '../../src-main/domain/plan/check-layout.ts';
import { replayCuts } from '../../src-main/domain/plan/cut-steps.ts';
import { parseJob } from '../../src-main/domain/job/job-file.ts';
import { layOut } from '../../src-main/domain/plan/lay-out.ts';
import { fromMm, toMm } from '../../src-main/domain/measures/length.ts';
import { assignStations, maxOpenStacks } from '../../src-main/domain/plan/stack-timeline.ts';
import { rollJob, slabJob } from '../support/jobs.ts';

/** Lays out boxes given as [x, y, length, width] on one stock. */
function arrange(stock, boxes, rest = {}) {
  const pieces = boxes.map(([, , length, width]) => ({ length, width }));
  const job = parseJob((stock.width ? slabJob : rollJob)([stock], pieces, rest));
  const placements = boxes.map(([x, y], index) => ({
    piece: `p${index + 1}`,
    x: fromMm(x),
    y: fromMm(y),
    rotated: false,
  }));
  const layout = layOut(job, 's1', placements);
  if (layout) expect(checkLayout(job, layout)).toBeNull();
  const steps =
    layout && replayCuts(job, layout).steps.map(({ cut, distance, pieces }) => [cut.axis, toMm(distance), ...pieces]);
  return layout && { steps, remnants: layout.remnants.map((box) => [box.x, box.y, box.length, box.width].map(toMm)) };
}

it('cuts all strips first, then each strip in turn, measuring from the edge of the plate', () => {
  const boxes = [
    [10, 10, 400, 200],
    [415, 10, 300, 200],
    [10, 215, 900, 100],
  ];
  const { steps } = arrange({ length: 1000, width: 500 }, boxes, { saw: { kerf: 5, trim: 10, firstCut: 'length' } });
  expect(steps).toEqual([
    ['y', 200],
    ['y', 100],
    ['x', 400, 0],
    ['x', 300, 1],
    ['x', 900, 2],
  ]);
});

it('finds no cuts for a pinwheel, nor between pieces less than a kerf apart', () => {
  const pinwheel = [
    [0, 0, 200, 100],
    [200, 0, 100, 200],
    [100, 200, 200, 100],
    [0, 100, 100, 200],
  ];
  expect(arrange({ length: 300, width: 300 }, pinwheel)).toBeNull();
  expect(arrange({ length: 300, width: 300 }, pinwheel.slice(0, 2))).not.toBeNull();
  expect(arrange({ length: 300, width: 300 }, pinwheel.slice(0, 2), { saw: { kerf: 1 } })).toBeNull();
});

//  ┌───┬───┬───┐
//  │   │ 2 │ 3 │   Cutting 2 from 3 first would split the space under them.
//  │ 1 ├───┴───┤
//  │   │remnant│
//  └───┴───────┘
it('keeps a remnant whole when the stages allow it', () => {
  const boxes = [
    [0, 0, 300, 1000],
    [300, 0, 300, 200],
    [600, 0, 400, 200],
  ];
  const remnantsIn = (stages) =>
    arrange({ length: 1000, width: 1000 }, boxes, { saw: { stages }, minRemnant: { length: 300, width: 300 } })
      .remnants;
  expect(remnantsIn(3)).toEqual([[300, 200, 700, 800]]);
  expect(remnantsIn(1)).toHaveLength(2);
});

it('lets the blade overhang to shave an edge', () => {
  const { steps } = arrange({ length: 1000, width: 500 }, [[2, 0, 997, 500]], { saw: { kerf: 5 } });
  expect(steps).toEqual([
    ['x', -3],
    ['x', 997, 0],
  ]);
});

it("gives a roll's cuts and remnant", () => {
  const boxes = [
    [10, 0, 300],
    [400, 0, 200],
  ];
  const { steps, remnants } = arrange({ length: 1000 }, boxes, {
    saw: { kerf: 4, trim: 10 },
    minRemnant: { length: 100 },
  });
  expect(steps).toEqual([
    ['x', 300, 0],
    ['x', 82],
    ['x', 200, 1],
  ]);
  expect(remnants.map(([x, , length]) => [x, length])).toEqual([[604, 386]]);
});

it('keeps a stack at one station from its first layout to its last, and then reuses the station', () => {
  const feeds = [['a', 'b'], ['c'], ['a', 'd'], ['d']];
  expect(assignStations(feeds)).toEqual([
    { stack: 'a', station: 1, opens: 0, closes: 2 },
    { stack: 'b', station: 2, opens: 0, closes: 0 },
    { stack: 'c', station: 2, opens: 1, closes: 1 },
    { stack: 'd', station: 2, opens: 2, closes: 3 },
  ]);
  expect(maxOpenStacks(feeds)).toBe(2);
});
