import { empty, sum } from '../../../domain/lists.ts';
import { stacksFedIn, type Excerpt } from '../../model/excerpt.ts';
import type { Bin, Item } from '../../model/problem.ts';
import type { Pattern } from '../../model/solution.ts';
import { StationLoad } from '../../stacks/station-load.ts';
import { Opening, Sheet } from '../../layouts/slabs/packed-slab.ts';
import type { Workshop } from '../../layouts/slabs/tree-context.ts';
import { collectItems, type Node } from '../../layouts/slabs/tree.ts';

/** A row of sheets and the items that are on none. Everything between `begin` and `undo` is taken back. */
export class Packing {
  sheets: Sheet[];
  absent: Item[] = [];
  /** The sheets changed since `begin`. */
  readonly touched: Sheet[] = [];
  private readonly shop: Workshop;
  private readonly load: StationLoad | null;
  private readonly fedBefore: number[];
  private readonly fedAfter: number[];
  private readonly opening = new Opening();
  private readonly absentBefore: Item[] = [];
  private sheetsBefore: Sheet[] | null = null;
  /** What the station load must undo: an item, and its step, negated and less one for a removal. */
  private readonly movedItems: Item[] = [];
  private readonly movedSteps: number[] = [];
  private change = 0;

  /** `mostAbsent` bounds the copies of an item that are carried along while they find no place. */
  constructor(shop: Workshop, excerpt: Excerpt, mostAbsent: number) {
    const { problem } = shop;
    this.shop = shop;
    this.sheets = excerpt.patterns.map((pattern) => new Sheet(shop, problem.bins[pattern.bin], pattern));
    const wanted = [...excerpt.need.demand];
    for (const { spots } of excerpt.patterns) for (const { item } of spots) wanted[item]--;
    for (const item of problem.items) {
      for (let count = Math.min(wanted[item.index], mostAbsent); count > 0; count--) this.absent.push(item);
    }
    this.load = problem.stations < Infinity ? new StationLoad(problem.stations, problem.stackCount) : null;
    this.fedBefore = this.load ? stacksFedIn(problem, excerpt.before) : [];
    this.fedAfter = this.load ? stacksFedIn(problem, excerpt.after) : [];
    this.renumber();
  }

  /** The cost of the sheets that hold anything. */
  get cost(): number {
    return sum(this.sheets, ({ root, bin }) => (root.pieces > 0 ? bin.cost : 0));
  }

  get isReordered(): boolean {
    return this.sheetsBefore !== null;
  }

  patterns(last?: Item): Pattern[] {
    return this.sheets.filter(({ root }) => root.pieces > 0).map((sheet) => sheet.toPattern(last));
  }

  begin(): void {
    this.change++;
    empty(this.touched);
    empty(this.movedItems);
    empty(this.movedSteps);
    this.sheetsBefore = null;
    copyInto(this.absentBefore, this.absent);
  }

  undo(): void {
    const { touched, load, movedItems, movedSteps } = this;
    for (let index = 0; index < touched.length; index++) touched[index].restore();
    copyInto(this.absent, this.absentBefore);
    if (this.sheetsBefore) {
      this.sheets = this.sheetsBefore;
      this.renumber();
    } else if (load) {
      for (let index = movedItems.length - 1; index >= 0; index--) {
        if (movedSteps[index] < 0) load.add(movedItems[index], -movedSteps[index] - 1);
        else load.remove(movedItems[index], movedSteps[index]);
      }
    }
  }

  /** Lets `strip` move items from a sheet's tree to the absent list. The sheet's gaps are stale until `survey`. */
  takeFrom(sheet: Sheet, strip: (root: Node, absent: Item[]) => Node): void {
    const { absent, load } = this;
    const before = absent.length;
    this.touch(sheet);
    sheet.shrinkTo(strip(sheet.root, absent));
    for (let index = before; load && index < absent.length; index++) {
      load.remove(absent[index], sheet.step);
      this.movedItems.push(absent[index]);
      this.movedSteps.push(-sheet.step - 1);
    }
  }

  survey(): void {
    for (let index = 0; index < this.touched.length; index++) this.touched[index].survey();
  }

  /** Puts an item where it does the least harm, if it fits anywhere. The caller takes it off the absent list. */
  place(item: Item, blink: number): boolean {
    const { sheets, load, opening } = this;
    const size = item.length * item.width;
    load?.narrowTo(item);
    opening.reset();
    for (let step = load ? load.from : 0, last = load ? load.to : sheets.length - 1; step <= last; step++) {
      const sheet = sheets[step];
      if (size <= sheet.gaps.largest && (!load || load.admits(item, step))) sheet.lookFor(item, opening, blink);
    }
    const { sheet } = opening;
    if (!sheet) return false;
    const root = sheet.rootWith(item, opening);
    this.touch(sheet);
    sheet.become(sheet.bin, root);
    if (load) {
      load.add(item, sheet.step);
      this.movedItems.push(item);
      this.movedSteps.push(sheet.step);
    }
    return true;
  }

  newSheet(bin: Bin): Sheet {
    return new Sheet(this.shop, bin);
  }

  /** Takes another row of sheets; any that it leaves out must be empty. False if that opens too many stacks. */
  reorder(sheets: Sheet[]): boolean {
    this.sheetsBefore ??= this.sheets;
    this.sheets = sheets;
    this.renumber();
    return this.load?.isWithinLimit ?? true;
  }

  private touch(sheet: Sheet): void {
    if (sheet.change === this.change) return;
    sheet.change = this.change;
    sheet.save();
    this.touched.push(sheet);
  }

  private renumber(): void {
    const { load } = this;
    if (!load) return;
    load.reset(this.sheets.length, this.fedBefore, this.fedAfter);
    this.sheets.forEach((sheet, step) => {
      sheet.step = step;
      const items: Item[] = [];
      collectItems(sheet.root, items);
      for (const item of items) load.add(item, step);
    });
  }
}

function copyInto<T>(target: T[], source: T[]): void {
  while (target.length > source.length) target.pop();
  for (let index = 0; index < source.length; index++) target[index] = source[index];
}
