import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { range } from '../../src-main/domain/lists.ts';
import { maxOpenStacks } from '../../src-main/domain/plan/stack-timeline.ts';
import { Random } from '../../src-main/engine/model/random.ts';
import { bestSequence } from '../../src-main/engine/stacks/best-sequence.ts';
import { ClosingSearch } from '../../src-main/engine/stacks/closing-search.ts';
import { sequence } from '../../src-main/engine/model/quick-sequence.ts';
import { StackGraph } from '../../src-main/engine/stacks/stack-graph.ts';
import { StationLoad } from '../../src-main/engine/stacks/station-load.ts';
import { workBudget } from '../support/jobs.ts';

describe('stacks', () => {
  it('are kept few by the order of the layouts', () => {
    const chain = [3, 0, 5, 1, 4, 2].map((link) => [link, link + 1]);
    const { order, maxOpenStacks: open } = sequence(chain);
    expect([maxOpenStacks(chain), open, maxOpenStacks(order.map((index) => chain[index]))]).toEqual([5, 2, 2]);
  });

  it('are counted step by step as a recount would', () => {
    const moves = fc.array(fc.record({ stack: fc.nat(4), step: fc.nat(5), takesBack: fc.boolean() }), {
      maxLength: 40,
    });
    fc.assert(
      fc.property(moves, (list) => {
        const load = new StationLoad(2, 5);
        load.reset(6, [], []);
        const placed = [];
        const recount = (more) =>
          maxOpenStacks(
            [0, 1, 2, 3, 4, 5].map((at) =>
              [...placed, more].filter(({ step }) => step === at).map(({ stack }) => stack),
            ),
          );
        for (const move of list) {
          const item = { stacks: [move.stack] };
          load.narrowTo(item);
          const admitted = move.step >= load.from && move.step <= load.to && load.admits(item, move.step);
          expect(admitted).toBe(recount(move) <= 2);
          if (admitted) load.add(item, placed[placed.push(move) - 1].step);
          for (const { stack, step } of move.takesBack ? placed.splice(0, 1) : [])
            load.remove({ stacks: [stack] }, step);
        }
      }),
      { seed: 4, numRuns: 300 },
    );
  });
});

/** By trying every set of layouts as the ones cut so far. */
function fewestOpen(feeds) {
  const all = 2 ** feeds.length - 1;
  const stacksIn = range(all + 1).map((set) => new Set(feeds.filter((_, layout) => (set >> layout) & 1).flat()));
  const best = [0];
  for (let set = 1; set <= all; set++) {
    const lastCuts = range(feeds.length)
      .filter((layout) => (set >> layout) & 1)
      .map((layout) => set ^ (1 << layout));
    const openAfter = (before) => [...stacksIn[set]].filter((stack) => stacksIn[all ^ before].has(stack)).length;
    best[set] = Math.min(...lastCuts.map((before) => Math.max(best[before], openAfter(before))));
  }
  return best[all];
}

describe('the best sequence', () => {
  it("takes 3 stacks for Guimarães' example, which takes 4 as listed", () => {
    const feeds = [[1, 2], [5], [3], [1, 4], [1, 2, 6], [1, 2, 3]];
    expect(maxOpenStacks(feeds)).toBe(4);
    expect(bestSequence(feeds, workBudget())).toMatchObject({ maxOpenStacks: 3, optimal: true });
  });

  it('is the least over all orders, and the exhaustive search alone agrees', () => {
    const layouts = fc.array(fc.uniqueArray(fc.nat(11), { maxLength: 4 }), { minLength: 7, maxLength: 10 });
    fc.assert(
      fc.property(layouts, (feeds) => {
        const least = fewestOpen(feeds);
        const { order, ...figures } = bestSequence(feeds, workBudget());
        expect(figures).toEqual({ maxOpenStacks: least, optimal: true });
        expect(order.toSorted((a, b) => a - b)).toEqual(range(feeds.length));
        expect(maxOpenStacks(order.map((layout) => feeds[layout]))).toBe(least);

        const search = new ClosingSearch(new StackGraph(12, [...feeds, ...range(12).map((stack) => [stack])]));
        expect(search.exhaust(Math.max(1, least), workBudget())).toBeInstanceOf(Array);
        expect(search.exhaust(least - 1, workBudget())).toBeNull();
      }),
      { seed: 6, numRuns: 300, unbiased: true },
    );
  });

  it('beats the quick order on a large input, without claiming a proof', () => {
    const random = new Random(1);
    const feeds = range(200).map(() => range(3).map(() => random.below(120)));
    const { maxOpenStacks: open, optimal } = bestSequence(feeds, workBudget(0.2));
    expect(open).toBeLessThan(sequence(feeds.map((stacks) => [...new Set(stacks)])).maxOpenStacks);
    expect(optimal).toBe(false);
  });

  it('takes no layouts at all', () =>
    expect(bestSequence([], workBudget())).toEqual({ order: [], maxOpenStacks: 0, optimal: true }));
});
