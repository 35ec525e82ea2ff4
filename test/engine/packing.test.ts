import { expect, it } from 'vitest';
import { maxOpenStacks } from '../../src-main/domain/plan/stack-timeline.ts';
import { Gaps } from '../../src-main/engine/layouts/slabs/gaps.ts';
import { TreeContext } from '../../src-main/engine/layouts/slabs/tree-context.ts';
import { collectItems } from '../../src-main/engine/layouts/slabs/tree.ts';
import { excerptBetween } from '../../src-main/engine/model/excerpt.ts';
import { Random } from '../../src-main/engine/model/random.ts';
import { Packing } from '../../src-main/engine/search/trees/packing.ts';
import { Restocker } from '../../src-main/engine/search/trees/restock.ts';
import { Ruiner } from '../../src-main/engine/search/trees/ruin.ts';
import { shopJob } from '../bench/shop-orders.ts';
import { problemOf } from '../support/jobs.ts';

const STATIONS = 2;

function itemsOn({ root }) {
  const items = [];
  collectItems(root, items);
  return items;
}

const figuresOf = ({ rows, end, longest, widest, largest, gathering }) =>
  [longest, widest, largest, gathering, ...rows.subarray(0, end)].join();

function surveyed({ root, bin }, rules) {
  const gaps = new Gaps(rules);
  gaps.survey(root, bin);
  return gaps;
}

function openAtEach(feeds) {
  const fed = (stack, steps) => steps.some((stacks) => stacks.includes(stack));
  const stacks = [...new Set(feeds.flat())];
  return feeds.map(
    (_, at) => stacks.filter((own) => fed(own, feeds.slice(0, at + 1)) && fed(own, feeds.slice(at))).length,
  );
}

it.each([1, 2, 3])('gaps and open stacks equal a recomputation after every move and undo, seed %i', (seed) => {
  const problem = problemOf({ ...shopJob({ pieces: 110, yard: true, seed }), stations: STATIONS });
  const random = new Random(seed);
  const context = new TreeContext(problem, random);
  const excerpt = excerptBetween(problem, [], [], []);
  const packing = new Packing(context, excerpt, Infinity);
  packing.reorder(problem.bins.slice(0, 6).map((bin) => packing.newSlab(bin)));
  const ruiner = new Ruiner(context, packing, new Restocker(context, excerpt.need.supply), Infinity);
  ruiner.costLimits.set(
    0,
    packing.slabs.reduce((total, { bin }) => total + bin.cost, 0),
  );
  const pieces = packing.absent.length;
  const stateOf = () => packing.slabs.map((slab) => `${slab.bin.index}: ${figuresOf(slab.gaps)}`);
  const seen = { undone: 0, kept: 0, full: 0 };

  for (let round = 0; round < 600; round++) {
    const before = stateOf();
    packing.begin();
    const isLegal = ruiner.ruin();
    if (isLegal) packing.absent = random.shuffle(packing.absent).filter((item) => !packing.place(item, 0.01));
    const isUndone = !isLegal || random.chance(0.5);
    if (isUndone) packing.undo();
    if (isUndone) expect(stateOf()).toEqual(before);
    seen[isUndone ? 'undone' : 'kept']++;

    const { slabs, absent, load } = packing;
    const feeds = slabs.map((slab) => itemsOn(slab).flatMap(({ stacks }) => stacks));
    expect(slabs.map(({ gaps }) => figuresOf(gaps))).toEqual(
      slabs.map((slab) => figuresOf(surveyed(slab, context.rules))),
    );
    expect([...load.open]).toEqual(openAtEach(feeds));
    expect(slabs.flatMap(itemsOn).length + absent.length).toBe(pieces);
    expect(maxOpenStacks(feeds)).toBeLessThanOrEqual(STATIONS);
    if (maxOpenStacks(feeds) === STATIONS) seen.full++;
  }
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(100);
});
