import { checkLayout } from '../../domain/plan/check-layout.ts';
import { netArea } from '../../domain/job/cutouts.ts';
import { boxKey, type Box } from '../../domain/measures/geometry.ts';
import { stockOf, usableBox, type Job, type Piece } from '../../domain/job/job.ts';
import { groupBy, leastBy, sum } from '../../domain/lists.ts';
import { placedBox, placedPiece, type Layout, type Placement } from '../../domain/plan/plan.ts';
import { generatorFor } from '../layouts/generator-for.ts';
import { planGreedily } from './one-by-one.ts';
import { extentOf, type Bin, type Item, type Problem } from '../model/problem.ts';
import { pinnedBatches } from '../model/pins.ts';
import { divideRun, picksBy, settle, type Settlement } from '../model/settled.ts';
import { Random } from '../model/random.ts';
import { TreeContext } from '../layouts/slabs/tree-context.ts';
import {
  deduct,
  mostRepeats,
  sizeOf,
  wholeNeed,
  type Need,
  type Pattern,
  type Solution,
  type Spot,
} from '../model/solution.ts';
import { toLayout } from '../model/to-layout.ts';

/** An earlier plan. Its layouts suit a new job by their sizes and materials, whatever the pieces are now called. */
export interface Precedent {
  job: Job;
  layouts: Layout[];
}

/** A layout is taken again if this much of what it cut is wanted now. */
const LEAST_WANTED = 0.85;
const BINS_TRIED = 6;

const sizeKey = (material: string, { length, width }: { length: number; width: number }): string =>
  `${Math.max(length, width)} ${Math.min(length, width)} ${material}`;

/** Pairs each old stack with a new one of the same pieces, so that a repeated job keeps within its stations. */
function pairStacks(before: Job, now: Job): Map<string, string | undefined> {
  const contents = ({ pieces }: Job): [stack: string, content: string][] =>
    [...groupBy(pieces, (piece) => piece.stack)].map(([stack, own]) => [
      stack,
      `${own.map((piece) => `${piece.quantity} ${sizeKey(piece.material, piece)}`).sort()}`,
    ]);
  const free = groupBy(contents(now), ([, content]) => content);
  return new Map(contents(before).map(([stack, content]) => [stack, free.get(content)?.shift()?.[0]]));
}

class Reuse {
  private readonly problem: Problem;
  private readonly before: Job;
  private readonly need: Need;
  private readonly context: TreeContext;
  private readonly stacks: Map<string, string | undefined>;
  /** By the size of their first piece. */
  private readonly items: Map<string, Item[]>;

  constructor(problem: Problem, before: Job, need: Need) {
    this.problem = problem;
    this.before = before;
    this.need = need;
    this.context = new TreeContext(problem, new Random(0));
    this.stacks = pairStacks(before, problem.job);
    this.items = groupBy(
      problem.items.filter(({ pin }) => !pin),
      ({ members: [{ piece }] }) => sizeKey(piece.material, piece),
    );
  }

  /** The layout with pieces that are still wanted, on the same stock if it is there. Null if it does not suit. */
  patternFor(layout: Layout): Pattern | null {
    const { problem, before } = this;
    const stock = stockOf(before, layout.stock);
    const origin = usableBox(before, stock);
    const old = layout.placements.map((placement) => {
      const box = placedBox(before, placement);
      return { ...box, x: box.x - origin.x, y: box.y - origin.y, piece: placedPiece(before, placement), placement };
    });
    const spots = this.spotsFor(old);
    if (sizeOf(problem, { bin: 0, spots }) < LEAST_WANTED * sum(old, ({ piece }) => netArea(piece))) return null;
    const extent = extentOf(old);
    const unlikeness = ({ stock: { id, length, width } }: Bin): number =>
      length !== stock.length || width !== stock.width ? 2 : id === stock.id ? 0 : 1;
    const bins = problem.bins
      .filter((bin) => !bin.pin && this.need.supply[bin.index] > 0 && bin.stock.material === stock.material)
      .filter(({ stock: { length, width } }) => length >= extent.length && width >= extent.width)
      .sort((a, b) => unlikeness(a) - unlikeness(b) || a.cost - b.cost);
    return (
      bins
        .slice(0, BINS_TRIED)
        .map((bin) => ({ bin: bin.index, spots }))
        .find((pattern) => this.isSound(pattern)) ?? null
    );
  }

  /** The saw must be able to cut it, and the search to work on it. */
  private isSound(pattern: Pattern): boolean {
    const { problem, context } = this;
    const layout = toLayout(problem, pattern);
    if (!layout || checkLayout(problem.job, layout)) return false;
    return context.rules.allows(context.treeOf(pattern), problem.bins[pattern.bin]);
  }

  /** Of two pieces of one size. Cut-outs, or the total that a length counts towards, make it matter which is which. */
  private unlikeness(piece: Piece, old: Piece): number {
    const isSame = old.lengths ? piece.label === old.label : !old.cutouts || piece.id === old.id;
    return (
      (isSame ? 0 : 4) + (piece.stack === this.stacks.get(old.stack) ? 0 : 2) + (piece.rotate === old.rotate ? 0 : 1)
    );
  }

  private spotsFor(old: (Box & { piece: Piece; placement: Placement })[]): Spot[] {
    const { unit, job } = this.problem;
    const left = this.need.demand.map((count) => (job.overproduce ? Infinity : count));
    const free = new Set(old.map(boxKey));
    const spots: Spot[] = [];
    // Matched sets choose first, or their pieces would go to single ones of the same size.
    for (const wantsSets of [true, false]) {
      for (const box of old) {
        const choices = (this.items.get(sizeKey(box.piece.material, box)) ?? []).flatMap((item) => {
          const [first] = item.members;
          const turned =
            item.isHoled && first.length === first.width ? box.placement.rotated : first.length !== box.length;
          const [x, y] = [box.x - first.x, box.y - first.y];
          const taken = (turned ? [box] : item.members.map((own) => ({ ...own, x: x + own.x, y: y + own.y }))).map(
            boxKey,
          );
          const isWanted = left[item.index] > 0 && item.members.length > 1 === wantsSets && (item.turns || !turned);
          return isWanted && taken.every((key) => free.has(key)) ? [{ item, turned, x, y, taken }] : [];
        });
        const choice = leastBy(choices, ({ item }) => this.unlikeness(item.members[0].piece, box.piece));
        if (!choice) continue;
        const { item, turned, x, y, taken } = choice;
        left[item.index]--;
        for (const key of taken) free.delete(key);
        // Sizes are whole units, so rounding every position down makes no overlap.
        spots.push({
          item: item.index,
          x: Math.floor(x / unit),
          y: Math.floor(y / unit),
          turned,
          ...(item.flips && box.placement.halfTurn && { halfTurn: true }),
        });
      }
    }
    return spots;
  }
}

/** The options and the lengths of an earlier plan, as far as its pieces have the same ids and sizes. */
function settlementOf(problem: Problem, { job, layouts }: Precedent, pinned: readonly Layout[]): Settlement {
  const placed = layouts.flatMap((layout) =>
    pinned.includes(layout)
      ? []
      : layout.placements.map((own) => ({ ...placedPiece(job, own), repeat: layout.repeat })),
  );
  const byId = groupBy(placed, ({ id }) => id);
  const wasCut = ({ members: [{ piece }], run }: Item): boolean =>
    !!byId.get(piece.id)?.some((own) => own.width === piece.width && (run || own.length === piece.length));
  return {
    picks: picksBy(problem, (items) => -items.filter(wasCut).length / items.length),
    keepsNotches: true,
    lengthsOf({ members: [{ piece }] }, run) {
      const lengths: number[] = [];
      let missing = run.total;
      for (const { length, repeat } of byId.get(piece.id) ?? []) {
        const own = length / problem.unit + run.kerf;
        const suits = (): boolean =>
          Number.isInteger(own) && own >= run.least && own <= run.most && missing > 0 && own - missing < run.least;
        for (let count = 0; count < repeat && suits(); count++) {
          lengths.push(own);
          missing -= own - run.kerf;
        }
      }
      return [...lengths, ...divideRun(run, missing, run.most)];
    },
  };
}

/** The layouts of an earlier plan that suit a problem, with first fit for the rest. Empty if none does. */
export function startFrom(problem: Problem, precedent: Precedent, pinned: readonly Layout[] = []): Solution {
  if (problem.isPlain) return reuse(problem, precedent, pinned);
  const settled = settle(problem, settlementOf(problem, precedent, pinned));
  return settled.lift(reuse(settled.problem, precedent, pinned));
}

function reuse(problem: Problem, { job, layouts }: Precedent, pinned: readonly Layout[]): Solution {
  const need = wholeNeed(problem);
  const earlier = new Reuse(problem, job, need);
  const pins = new Map(pinnedBatches(problem).map(({ pattern }) => [problem.bins[pattern.bin].pin, pattern]));
  const solution: Solution = [];
  for (const layout of layouts) {
    for (let left = layout.repeat; left > 0;) {
      const pattern = pins.get(layout) ?? (pinned.includes(layout) ? null : earlier.patternFor(layout));
      if (!pattern) break;
      const most = problem.job.overproduce ? need.supply[pattern.bin] : mostRepeats(need, pattern);
      const batch = { pattern, repeat: Math.min(left, most) };
      solution.push(batch);
      deduct(need, batch);
      left -= batch.repeat;
    }
  }
  return solution.length > 0 ? [...solution, ...planGreedily(problem, generatorFor(problem), need)] : [];
}
