import type { Item } from '../../model/problem.ts';
import type { Packing } from './packing.ts';
import type { Restocker } from './restock.ts';
import type { Sheet } from '../../layouts/slabs/packed-slab.ts';
import { remove, removeWhere, type Node } from '../../layouts/slabs/tree.ts';
import type { Workshop } from '../../layouts/slabs/tree-context.ts';

const MOST_SUBTREES = 4;
/** The chance in each step of each rarer move. */
const CHANCE = { wholeSheet: 0.02, stock: 0.03, order: 0.01, stack: 0.02 };

const takeAll = (root: Node, absent: Item[]): Node => remove(root, 0, absent);

/** The ways to disturb a packing before its absent items are put back. */
export class Ruiner {
  /** By material, what the sheets may cost when the stock is changed. Materials with no entry keep their stock. */
  readonly costLimits = new Map<number, number>();
  private readonly shop: Workshop;
  private readonly packing: Packing;
  private readonly restocker: Restocker;
  /** A change of stock that loses more room than this is not tried. */
  private readonly spareArea: number;
  private readonly takeSubtree: (root: Node, absent: Item[]) => Node;

  constructor(shop: Workshop, packing: Packing, restocker: Restocker, spareArea: number) {
    this.shop = shop;
    this.packing = packing;
    this.restocker = restocker;
    this.spareArea = spareArea;
    this.takeSubtree = (root, absent) => remove(root, 1 + shop.random.below(root.nodes - 1), absent);
  }

  /** False if the packing now breaks a rule, and must be undone. */
  ruin(): boolean {
    const { packing } = this;
    const { random, problem } = this.shop;
    if (packing.sheets.length === 0 || (random.chance(CHANCE.stock) && !this.changeStock())) return false;
    if (problem.stations < Infinity) {
      if (random.chance(CHANCE.order) && !this.changeOrder()) return false;
      if (random.chance(CHANCE.stack)) this.takeStack();
    }
    let sheet = this.sheetWithRoom();
    for (let count = 1 + random.below(MOST_SUBTREES); count > 0; count--) {
      if (sheet.root.nodes > 1) packing.takeFrom(sheet, random.chance(CHANCE.wholeSheet) ? takeAll : this.takeSubtree);
      if (random.chance(0.7)) sheet = random.chance(0.3) ? this.sheetWithRoom() : this.sheetNear(sheet);
    }
    packing.survey();
    return true;
  }

  private sheetWithRoom(): Sheet {
    const { sheets } = this.packing;
    const { random } = this.shop;
    const one = sheets[random.below(sheets.length)];
    const other = sheets[random.below(sheets.length)];
    return one.gaps.largest > other.gaps.largest ? one : other;
  }

  /** Under a station limit, only neighbours in the row can trade items. */
  private sheetNear({ step }: Sheet): Sheet {
    const { sheets } = this.packing;
    const { random, problem } = this.shop;
    if (problem.stations === Infinity) return sheets[random.below(sheets.length)];
    return sheets[Math.max(0, Math.min(sheets.length - 1, step + random.below(7) - 3))];
  }

  /** Two sheets trade their stock, or the set of stock changes. */
  private changeStock(): boolean {
    const { packing, restocker } = this;
    const { random } = this.shop;
    const sheet = random.pick(packing.sheets);
    const { bin } = sheet;
    const limit = this.costLimits.get(bin.material);
    if (limit === undefined || !restocker.hasChoice(bin.material)) return true;
    if (random.chance(0.4)) {
      const other = random.pick(packing.sheets);
      if (other.bin === bin || other.bin.material !== bin.material) return true;
      restocker.move(packing, sheet, other.bin);
      restocker.move(packing, other, bin);
      return true;
    }
    const bins = restocker.binsIn(packing, bin.material);
    const varied = restocker.vary(bins, bin.material, limit);
    return (
      restocker.worthOf(varied) < restocker.worthOf(bins) - this.spareArea ||
      restocker.apply(packing, bin.material, varied)
    );
  }

  /** Moves one sheet along the row, or turns a stretch of the row round. */
  private changeOrder(): boolean {
    const { random } = this.shop;
    const sheets = [...this.packing.sheets];
    const from = random.below(sheets.length);
    const to = random.chance(0.5) ? random.below(sheets.length) : this.sheetNear(sheets[from]).step;
    if (random.chance(0.5)) sheets.splice(to, 0, ...sheets.splice(from, 1));
    else sheets.splice(Math.min(from, to), 0, ...sheets.splice(Math.min(from, to), Math.abs(to - from) + 1).reverse());
    return this.packing.reorder(sheets);
  }

  /** Frees a station: takes one stack's items off a few neighbouring sheets. */
  private takeStack(): void {
    const { packing } = this;
    const { random } = this.shop;
    const first = random.below(packing.sheets.length);
    let node = packing.sheets[first].root;
    while (node.kids.length > 0) node = random.pick(node.kids);
    const stack = node.item?.stacks[0] ?? -1;
    for (const sheet of packing.sheets.slice(first, first + 1 + random.below(3))) {
      packing.takeFrom(sheet, (root, absent) => removeWhere(root, (item) => item.stacks.includes(stack), absent));
    }
  }
}
