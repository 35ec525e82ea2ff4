import { area } from '../../domain/geometry.ts';
import { sum } from '../../domain/lists.ts';
import type { Budget } from '../budget.ts';
import type { Item } from '../problem.ts';
import type { Packing } from './packing.ts';
import type { Restocker } from './restock.ts';
import type { Sheet, Workshop } from './sheet.ts';
import { remove, removeWhere, type Node } from './tree.ts';
import { T } from '../tune.ts';

const BLINK = T('BLINK', 0.03),
  GATHER = T('GATHER', 0.3),
  POWER = T('POWER', 1.2),
  REMOVE = T('REMOVE', 4),
  GROW = T('GROW', 0.02),
  RESTOCK = T('RESTOCK', 0.03),
  NOISE = T('NOISE', 0.6),
  SAME = T('SAME', 0.3),
  DECAY = T('DECAY', 0.002),
  TARGET = T('TARGET', 0.3),
  REORDER = T('REORDER', 0.01),
  STACK = T('STACK', 0.02),
  WHOLE = T('WHOLE', 0.02);
const STEPS_A_ROUND = 200;
const HOT = T('HOT', 0.05),
  COLD = T('COLD', 0.01),
  CUT = T('CUT', 0.05);

/** To fit everything, or the greatest area; or, with nothing absent, to gather the free space or save cuts. */
export type Goal = 'everything' | 'area' | 'gathering' | 'cuts';

/**
 * Ruin and recreate (Gardeyn and Wauters, 2022): takes a few subtrees out, puts the absent items back where they do
 * least harm, and keeps the result by the rule of annealing. It seeks to leave little absent, and to gather the free
 * space, since that is where the next item will fit.
 */
export class Repacker {
  /** By material, what the sheets may cost when the stock is changed. Materials with no entry keep their stock. */
  readonly costLimits = new Map<number, number>();
  /** In mean item areas. */
  private temperature = 0;
  private readonly goal: Goal;
  private readonly shop: Workshop;
  private readonly packing: Packing;
  private readonly restocker: Restocker;
  private readonly meanArea: number;
  /** By item, what its absence costs: at first by its size, and more the longer it stays out. */
  private readonly baseWeights: Float64Array;
  private readonly weights: Float64Array;
  private readonly keys: number[] = [];
  private readonly takeSubtree: (root: Node, absent: Item[]) => Node;

  constructor(shop: Workshop, packing: Packing, restocker: Restocker, goal: Goal) {
    this.goal = goal;
    const { items } = shop.problem;
    this.shop = shop;
    this.packing = packing;
    this.restocker = restocker;
    this.meanArea = sum(items, (item) => item.demand * area(item)) / sum(items, (item) => item.demand);
    const meanSize = sum(items, (item) => item.demand * item.size) / sum(items, (item) => item.demand);
    this.baseWeights = Float64Array.from(items, (item) =>
      goal === 'area' ? item.size / meanSize : (area(item) / this.meanArea) ** POWER,
    );
    this.weights = this.baseWeights.slice();
    this.takeSubtree = (root, absent) => remove(root, 1 + shop.random.below(root.nodes - 1), absent);
  }

  /** Cools down over some rounds of steps. It ends sooner if `isDone` says so, which is asked after each kept step. */
  anneal(rounds: number, budget: Budget, isDone: () => boolean): void {
    const { packing } = this;
    for (let round = 0; round < rounds && !budget.isOver() && !isDone(); round++) {
      this.temperature = HOT * (COLD / HOT) ** (round / rounds);
      for (let step = 0; step < STEPS_A_ROUND; step++) if (this.step() && isDone()) break;
      budget.spend(STEPS_A_ROUND * (5 + ((packing.absent.length + 8) * packing.sheets.length) / 100));
      (globalThis as any).STEPS = ((globalThis as any).STEPS ?? 0) + 200;
      if (this.goal === 'everything') this.pressAbsent();
    }
  }

  /** Makes the items that are absent now dearer, so that others get their turn to be left out. */
  private pressAbsent(): void {
    const { weights, baseWeights } = this;
    for (let index = 0; index < weights.length; index++)
      weights[index] += (baseWeights[index] - weights[index]) * DECAY;
    for (const { index } of this.packing.absent) weights[index] += GROW * baseWeights[index];
  }

  private step(): boolean {
    const { packing, weights } = this;
    const { random } = this.shop;
    let allowance = -this.temperature * Math.log(random.next() + 1e-12) + 1e-9;
    for (let index = 0; index < packing.absent.length; index++) allowance += weights[packing.absent[index].index];
    packing.begin();
    const accepted = this.ruin() && this.recreate(allowance);
    if (!accepted) packing.undo();
    return accepted;
  }

  private ruin(): boolean {
    const { packing } = this;
    const { random, problem } = this.shop;
    if (packing.sheets.length === 0) return false;
    if (random.chance(RESTOCK) && !this.changeStock()) return false;
    if (problem.stations < Infinity) {
      if (random.chance(REORDER) && !this.moveSheet()) return false;
      if (random.chance(STACK)) this.takeStack();
    }
    let sheet = this.sheetWithRoom();
    for (let count = 1 + random.below(REMOVE); count > 0; count--) {
      if (sheet.root.nodes > 1) packing.takeFrom(sheet, random.chance(WHOLE) ? takeAll : this.takeSubtree);
      if (!random.chance(SAME)) sheet = random.chance(TARGET) ? this.sheetWithRoom() : this.sheetNear(sheet);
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
    if (restocker.worthOf(varied) < restocker.worthOf(bins) - this.meanArea) return true;
    return restocker.apply(packing, bin.material, varied);
  }

  private moveSheet(): boolean {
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

  /** Says whether what stays absent, less the gain in gathering, weighs no more than the allowance. */
  private recreate(allowance: number): boolean {
    const { packing, weights } = this;
    const { absent, touched } = packing;
    this.sortAbsent();
    const mayLeaveOut = this.goal === 'everything' || this.goal === 'area';
    const hopeless = mayLeaveOut ? allowance + SLACK : 0;
    let weight = 0;
    let kept = 0;
    let failed: Item | null = null;
    for (let index = 0; index < absent.length; index++) {
      const item = absent[index];
      if (item !== failed && packing.place(item, BLINK)) continue;
      absent[kept++] = failed = item;
      weight += weights[item.index];
      if (weight > hopeless) return false;
    }
    while (absent.length > kept) absent.pop();
    if (packing.isReordered) return weight <= allowance;
    for (let index = 0; index < touched.length; index++) {
      const { gaps, gapsBefore } = touched[index];
      if (this.goal === 'cuts') weight += CUT * (gaps.sawing - gapsBefore.sawing);
      else weight -= (GATHER * (gaps.gathering - gapsBefore.gathering)) / this.meanArea;
    }
    return weight <= allowance;
  }

  /** Heaviest first, give or take some chance. */
  private sortAbsent(): void {
    const { keys, weights } = this;
    const { absent } = this.packing;
    const { random } = this.shop;
    const noise = NOISE * 2 * random.next();
    const mode = random.below(MODES);
    for (let index = 0; index < absent.length; index++) {
      const item = absent[index];
      const measure =
        mode === 1
          ? item.turns
            ? Math.max(item.length, item.width)
            : item.length
          : mode === 2
            ? item.turns
              ? Math.min(item.length, item.width)
              : item.width
            : weights[item.index];
      const key = measure * (1 - noise * random.next());
      let place = index;
      for (; place > 0 && keys[place - 1] < key; place--) {
        keys[place] = keys[place - 1];
        absent[place] = absent[place - 1];
      }
      keys[place] = key;
      absent[place] = item;
    }
  }
}
const SLACK = T('SLACK', 0.1),
  MODES = T('MODES', 5);
const takeAll = (root: Node, absent: Item[]): Node => remove(root, 0, absent);
