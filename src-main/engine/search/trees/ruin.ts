import type { Item } from '../../model/problem.ts';
import type { Packing } from './packing.ts';
import type { OpenWork } from './open-work.ts';
import { switchOption } from './switch-option.ts';
import type { Restocker } from './restock.ts';
import type { PackedSlab } from '../../layouts/slabs/packed-slab.ts';
import { remove, removeWhere, type Node } from '../../layouts/slabs/tree.ts';
import type { TreeContext } from '../../layouts/slabs/tree-context.ts';

const MOST_SUBTREES = 4;
/** The chance in each step of each rarer move. */
const CHANCE = {
  wholeSlab: 0.02,
  stock: 0.03,
  order: 0.01,
  stack: 0.02,
  option: 0.02,
  lengths: 0.05,
};

const takeAll = (root: Node, absent: Item[]): Node => remove(root, 0, absent);
const takeLengths = (root: Node, absent: Item[]): Node => removeWhere(root, ({ run }) => !!run, absent);

/** The ways to disturb a packing before its absent items are put back. */
export class Ruiner {
  /** By material, what the slabs may cost when the stock is changed. Materials with no entry keep their stock. */
  readonly costLimits = new Map<number, number>();
  /** What slabs and options may cost together. Without it, options stay as they are. */
  ceiling: number | null = null;
  private readonly context: TreeContext;
  private readonly packing: Packing;
  private readonly restocker: Restocker;
  /** A change of stock that loses more room than this is not tried. */
  private readonly spareArea: number;
  private readonly takeSubtree: (root: Node, absent: Item[]) => Node;

  constructor(context: TreeContext, packing: Packing, restocker: Restocker, spareArea: number) {
    this.context = context;
    this.packing = packing;
    this.restocker = restocker;
    this.spareArea = spareArea;
    this.takeSubtree = (root, absent) => remove(root, 1 + context.random.below(root.nodes - 1), absent);
  }

  /** False if the packing now breaks a rule, and must be undone. */
  ruin(): boolean {
    const { packing } = this;
    const { random, problem } = this.context;
    if (packing.slabs.length === 0 || (random.chance(CHANCE.stock) && !this.changeStock())) return false;
    if (problem.stations < Infinity) {
      if (random.chance(CHANCE.order) && !this.changeOrder()) return false;
      if (random.chance(CHANCE.stack)) this.takeStack();
    }
    const { open } = packing;
    if (open && random.chance(CHANCE.option) && !this.changeOption(open)) return false;
    let slab = this.slabWithRoom();
    for (let count = 1 + random.below(MOST_SUBTREES); count > 0; count--) {
      if (slab.root.nodes > 1) packing.takeFrom(slab, random.chance(CHANCE.wholeSlab) ? takeAll : this.takeSubtree);
      if (random.chance(0.7)) slab = random.chance(0.3) ? this.slabWithRoom() : this.slabNear(slab);
    }
    // Lengths go in last, so taking them all out lets the other pieces have their room, and lets them grow.
    if (open && open.runs.length > 0 && random.chance(CHANCE.lengths))
      for (const touched of packing.touched) packing.takeFrom(touched, takeLengths);
    packing.survey();
    return true;
  }

  private changeOption(open: OpenWork): boolean {
    const { context, packing, ceiling } = this;
    if (ceiling === null || open.switchable.length === 0) return true;
    const choice = context.random.pick(open.switchable);
    const [options, old] = [context.problem.choices[choice], open.picks[choice]];
    const option = (old + 1 + context.random.below(options.length - 1)) % options.length;
    if (packing.outlay + options[option].cost - options[old].cost > ceiling) return false;
    switchOption(context, packing, open, choice, option);
    return true;
  }

  private slabWithRoom(): PackedSlab {
    const { slabs } = this.packing;
    const { random } = this.context;
    const one = slabs[random.below(slabs.length)];
    const other = slabs[random.below(slabs.length)];
    return one.gaps.largest > other.gaps.largest ? one : other;
  }

  /** Under a station limit, only neighbours in the row can trade items. */
  private slabNear({ step }: PackedSlab): PackedSlab {
    const { slabs } = this.packing;
    const { random, problem } = this.context;
    if (problem.stations === Infinity) return slabs[random.below(slabs.length)];
    return slabs[Math.max(0, Math.min(slabs.length - 1, step + random.below(7) - 3))];
  }

  /** Two slabs trade their stock, or the set of stock changes. */
  private changeStock(): boolean {
    const { packing, restocker } = this;
    const { random } = this.context;
    const slab = random.pick(packing.slabs);
    const { bin } = slab;
    const limit = this.costLimits.get(bin.material);
    if (limit === undefined || !restocker.hasChoice(bin.material)) return true;
    if (random.chance(0.4)) {
      const other = random.pick(packing.slabs);
      if (other.bin === bin || other.bin.material !== bin.material) return true;
      restocker.move(packing, slab, other.bin);
      restocker.move(packing, other, bin);
      return true;
    }
    const bins = restocker.binsIn(packing, bin.material);
    const varied = restocker.vary(bins, bin.material, limit);
    return (
      restocker.worthOf(varied) < restocker.worthOf(bins) - this.spareArea ||
      (restocker.apply(packing, bin.material, varied) && (this.ceiling === null || packing.outlay <= this.ceiling))
    );
  }

  /** Moves one slab along the row, or turns a stretch of the row round. */
  private changeOrder(): boolean {
    const { random } = this.context;
    const slabs = [...this.packing.slabs];
    const from = random.below(slabs.length);
    const to = random.chance(0.5) ? random.below(slabs.length) : this.slabNear(slabs[from]).step;
    if (random.chance(0.5)) slabs.splice(to, 0, ...slabs.splice(from, 1));
    else slabs.splice(Math.min(from, to), 0, ...slabs.splice(Math.min(from, to), Math.abs(to - from) + 1).reverse());
    return this.packing.reorder(slabs);
  }

  /** Frees a station: takes one stack's items off a few neighbouring slabs. */
  private takeStack(): void {
    const { packing } = this;
    const { random } = this.context;
    const first = random.below(packing.slabs.length);
    let node = packing.slabs[first].root;
    while (!node.item && node.kids.length > 0) node = random.pick(node.kids);
    const stack = node.item?.stacks[0] ?? -1;
    for (const slab of packing.slabs.slice(first, first + 1 + random.below(3))) {
      packing.takeFrom(slab, (root, absent) => removeWhere(root, (item) => item.stacks.includes(stack), absent));
    }
  }
}
