import { empty, sum } from '../../../domain/lists.ts';
import { stacksFedIn, type Excerpt } from '../../model/excerpt.ts';
import { cutTo } from '../../model/leeway.ts';
import type { Bin, Item } from '../../model/problem.ts';
import type { Pattern } from '../../model/solution.ts';
import { StationLoad } from '../../stacks/station-load.ts';
import { Opening, PackedSlab } from '../../layouts/slabs/packed-slab.ts';
import type { TreeContext } from '../../layouts/slabs/tree-context.ts';
import { collectItems, type Node } from '../../layouts/slabs/tree.ts';
import { OpenWork } from './open-work.ts';

/** A row of slabs and the items that are on none. Everything between `begin` and `undo` is taken back. */
export class Packing {
  slabs: PackedSlab[];
  /** Lengths of runs are not listed here, but counted in `open`. */
  absent: Item[] = [];
  /** Null for a plain problem. */
  readonly open: OpenWork | null;
  /** The slabs changed since `begin`. */
  readonly touched: PackedSlab[] = [];
  private readonly context: TreeContext;
  private readonly load: StationLoad | null;
  private readonly fedBefore: number[];
  private readonly fedAfter: number[];
  private readonly opening = new Opening();
  private readonly absentBefore: Item[] = [];
  private slabsBefore: PackedSlab[] | null = null;
  /** What the station load must undo: an item, and its step, negated and less one for a removal. */
  private readonly movedItems: Item[] = [];
  private readonly movedSteps: number[] = [];
  private change = 0;

  /** `mostAbsent` bounds the copies of an item that are carried along while they find no place. Options and runs never are. */
  constructor(context: TreeContext, excerpt: Excerpt, mostAbsent: number) {
    const { problem } = context;
    this.context = context;
    this.slabs = excerpt.patterns.map((pattern) => new PackedSlab(context, problem.bins[pattern.bin], pattern));
    const wanted = [...excerpt.need.demand];
    for (const { spots } of excerpt.patterns) for (const { item } of spots) wanted[item]--;
    this.open = problem.isPlain ? null : new OpenWork(problem, excerpt);
    for (const item of problem.items) {
      if (item.run || item.choice !== undefined) continue;
      for (let count = Math.min(wanted[item.index], mostAbsent); count > 0; count--) this.absent.push(item);
    }
    this.load = problem.stations < Infinity ? new StationLoad(problem.stations, problem.stackCount) : null;
    this.fedBefore = this.load ? stacksFedIn(problem, excerpt.before) : [];
    this.fedAfter = this.load ? stacksFedIn(problem, excerpt.after) : [];
    this.renumber();
  }

  /** The cost of the slabs that hold anything. */
  get cost(): number {
    return sum(this.slabs, ({ root, bin }) => (root.pieces > 0 ? bin.cost : 0));
  }

  /** What all its slabs and options cost, whether the slabs hold anything yet or not. */
  get outlay(): number {
    return sum(this.slabs, ({ bin }) => bin.cost) + (this.open?.optionCost ?? 0);
  }

  get holdsAll(): boolean {
    return this.absent.length === 0 && !this.open?.lacksLength;
  }

  get isReordered(): boolean {
    return this.slabsBefore !== null;
  }

  patterns(last?: Item): Pattern[] {
    return this.slabs.filter(({ root }) => root.pieces > 0).map((slab) => slab.toPattern(last));
  }

  begin(): void {
    this.change++;
    empty(this.touched);
    empty(this.movedItems);
    empty(this.movedSteps);
    this.slabsBefore = null;
    copyInto(this.absentBefore, this.absent);
    this.open?.save();
  }

  undo(): void {
    const { touched, load, movedItems, movedSteps } = this;
    for (let index = 0; index < touched.length; index++) touched[index].restore();
    copyInto(this.absent, this.absentBefore);
    this.open?.restore();
    if (this.slabsBefore) {
      this.slabs = this.slabsBefore;
      this.renumber();
    } else if (load) {
      for (let index = movedItems.length - 1; index >= 0; index--) {
        if (movedSteps[index] < 0) load.add(movedItems[index], -movedSteps[index] - 1);
        else load.remove(movedItems[index], movedSteps[index]);
      }
    }
  }

  /** Lets `strip` move items from a slab's tree to the absent list. The slab's gaps are stale until `survey`. */
  takeFrom(slab: PackedSlab, strip: (root: Node, absent: Item[]) => Node): void {
    const { absent, load } = this;
    const before = absent.length;
    this.touch(slab);
    slab.shrinkTo(strip(slab.root, absent));
    for (let index = before; load && index < absent.length; index++) {
      load.remove(absent[index], slab.step);
      this.movedItems.push(absent[index]);
      this.movedSteps.push(-slab.step - 1);
    }
    if (!this.open) return;
    for (const item of absent.splice(before)) {
      if (item.run) this.open.count(item, 1);
      else absent.push(item);
    }
  }

  /** Gives a slab a tree that fits it and feeds the same stacks. */
  replaceTree(slab: PackedSlab, root: Node): void {
    this.touch(slab);
    slab.become(slab.bin, root);
  }

  /** Makes all of an item absent, of which none was asked for so far. */
  want(item: Item): void {
    if (item.run) this.open?.want(item, true);
    else for (let count = item.demand; count > 0; count--) this.absent.push(item);
  }

  survey(): void {
    for (let index = 0; index < this.touched.length; index++) this.touched[index].survey();
  }

  /**
   * Puts an item where it does the least harm, if it fits anywhere. The caller takes it off the absent list. Of a
   * run it puts one length, towards what is `missing`.
   */
  place(given: Item, blink: number, missing = 0): boolean {
    const { slabs, load, opening } = this;
    const { run } = given;
    let item = given;
    const size = item.length * item.width;
    load?.narrowTo(item);
    opening.reset();
    for (let step = load ? load.from : 0, last = load ? load.to : slabs.length - 1; step <= last; step++) {
      const slab = slabs[step];
      if (size > slab.gaps.largest || (load && !load.admits(item, step))) continue;
      if (run) slab.lookForLength(item, run, missing, opening, blink);
      else slab.lookFor(item, opening, blink);
    }
    const { slab } = opening;
    if (!slab) return false;
    if (run) this.open?.count((item = cutTo(given, opening.length)), -1);
    this.replaceTree(slab, slab.rootWith(item, opening));
    if (load) {
      load.add(item, slab.step);
      this.movedItems.push(item);
      this.movedSteps.push(slab.step);
    }
    return true;
  }

  /** Cuts what the runs lack from the gaps, as far as those go. */
  placeLengths(blink: number): void {
    if (!this.open) return;
    const { runs, missing } = this.open;
    for (let turn = 0, first = this.context.random.below(runs.length); turn < runs.length; turn++) {
      const own = (first + turn) % runs.length;
      while (missing[own] > 0 && this.place(runs[own], blink, missing[own]));
    }
  }

  newSlab(bin: Bin): PackedSlab {
    return new PackedSlab(this.context, bin);
  }

  /** Takes another row of slabs; any that it leaves out must be empty. False if that opens too many stacks. */
  reorder(slabs: PackedSlab[]): boolean {
    this.slabsBefore ??= this.slabs;
    this.slabs = slabs;
    this.renumber();
    return this.load?.isWithinLimit ?? true;
  }

  private touch(slab: PackedSlab): void {
    if (slab.change === this.change) return;
    slab.change = this.change;
    slab.save();
    this.touched.push(slab);
  }

  private renumber(): void {
    const { load } = this;
    if (!load) return;
    load.reset(this.slabs.length, this.fedBefore, this.fedAfter);
    this.slabs.forEach((slab, step) => {
      slab.step = step;
      for (const item of collectItems(slab.root)) load.add(item, step);
    });
  }
}

function copyInto<T>(target: T[], source: T[]): void {
  while (target.length > source.length) target.pop();
  for (let index = 0; index < source.length; index++) target[index] = source[index];
}
