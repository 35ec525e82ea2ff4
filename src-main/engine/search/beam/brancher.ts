import { distinct, groupBy } from '../../../domain/lists.ts';
import type { TreeContext } from '../../layouts/slabs/tree-context.ts';
import type { Bin } from '../../model/problem.ts';
import type { Bundle } from './bundles.ts';
import { Row, type Backlog, type Draft } from './draft.ts';
import { framesOf, type Frame } from './frames.ts';
import type { Ladder } from './ladder.ts';
import { Placer } from './placer.ts';
import type { Prices } from './prices.ts';

/** What it is counted to cost, in slabs, that a stack holds a station; and that the pool has one more material. */
const HOLDING = 0.035;
const MIXING = 0.05;
/** How many frames a new slab is tried in. */
const FRAMES_TRIED = 8;
/** A prime, so that steps of it meet every frame, in no regular order. */
const STRIDE = 1_000_003;

/** Decides what may follow a draft: which stack to open, when its slab ends, and on which stock the next begins. */
export class Brancher {
  readonly placer: Placer;
  private readonly context: TreeContext;
  private readonly prices: Prices;
  /** By material; the bins by rising price. */
  private readonly bins: Map<number, Bin[]>;
  private readonly frames: Map<number, Frame[]>;

  constructor(context: TreeContext, ladder: Ladder, prices: Prices, onHand: Bin[]) {
    const { rules, random } = context;
    const bins = onHand.toSorted((a, b) => prices.ofBins[a.index] - prices.ofBins[b.index]);
    const frames = bins.flatMap((bin) => framesOf(bin, rules, prices.ofBins[bin.index], random));
    this.context = context;
    this.placer = new Placer(rules, ladder);
    this.prices = prices;
    this.bins = groupBy(bins, (bin) => bin.material);
    this.frames = groupBy(frames, ({ bin }) => bin.material);
  }

  /** A slab ends once no item of the open stacks fits on it. */
  branch(draft: Draft, tries: number): void {
    const { placer } = this;
    const burden = this.burdenOf(draft);
    const mayOpen = draft.held < this.context.problem.stations && draft.waiting.length > 0;
    placer.enter(draft, draft.row, draft, draft.frame, mayOpen);
    for (let count = 0; mayOpen && count < tries; count++) {
      const fresh = this.toOpen(draft, draft.held);
      if (fresh) placer.tryAll(fresh.wanted, burden + HOLDING * this.prices.ofSlab);
    }
    if (!placer.tryAll(draft.pool, burden)) this.beginSlab(draft, this.finish(draft, this.prices.ofBins), tries);
  }

  beginSlab(backlog: Backlog, row: Row, tries: number): void {
    for (let count = 0; count < tries; count++) this.tryFrames(backlog, row, this.toOpen(backlog, backlog.open));
  }

  /** Ends a slab on the bin that holds it at the least of these prices. In a yard, one is often just large enough. */
  finish(draft: Draft, prices: number[]): Row {
    const { ofBins } = this.prices;
    let { bin } = draft.frame;
    for (const other of this.bins.get(bin.material) ?? []) {
      if (ofBins[other.index] > ofBins[bin.index]) break;
      if (prices[other.index] < prices[bin.index] && draft.suits(other) && draft.row.has(other)) bin = other;
    }
    return Row.endingWith(draft, bin, ofBins[bin.index]);
  }

  private tryFrames(backlog: Backlog, row: Row, fresh: Bundle | null): void {
    const { placer } = this;
    const burden = this.burdenOf(backlog);
    for (const material of distinct(backlog.pool.concat(fresh?.wanted ?? []).map(({ item }) => item.material))) {
      const frames = this.frames.get(material) ?? [];
      const offset = this.context.random.below(frames.length);
      for (let count = 0, tried = 0; count < frames.length && tried < FRAMES_TRIED; count++) {
        const frame = frames[(offset + count * STRIDE) % frames.length];
        if (!row.has(frame.bin)) continue;
        placer.enter(backlog, row, null, frame, fresh !== null);
        const takesFresh = fresh !== null && placer.tryAll(fresh.wanted, burden + HOLDING * this.prices.ofSlab);
        if (placer.tryAll(backlog.pool, burden) || takesFresh) tried++;
      }
    }
  }

  /** One of the waiting bundles, if it has room at the stations. Other drafts try the others. */
  private toOpen({ waiting }: Backlog, held: number): Bundle | null {
    const { problem, random } = this.context;
    if (held >= problem.stations || waiting.length === 0) return null;
    const bundle = random.pick(waiting);
    return held + bundle.stacks.length <= problem.stations ? bundle : null;
  }

  private burdenOf({ pool, open }: Backlog): number {
    let others = 0;
    for (let index = 1, seen = 0; this.bins.size > 1 && index < pool.length; index++) {
      // Materials share 32 bits, which is near enough for a guess.
      seen |= 1 << pool[index - 1].item.material;
      if ((seen & (1 << pool[index].item.material)) === 0) others++;
    }
    return this.prices.ofSlab * (HOLDING * open + MIXING * others);
  }
}
