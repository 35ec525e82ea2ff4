import { area } from '../../../domain/measures/geometry.ts';
import { sum } from '../../../domain/lists.ts';
import type { Budget } from '../../model/budget.ts';
import type { Item } from '../../model/problem.ts';
import type { Pattern } from '../../model/solution.ts';
import type { Packing } from './packing.ts';
import type { Restocker } from './restock.ts';
import { Ruiner } from './ruin.ts';
import type { TreeContext } from '../../layouts/slabs/tree-context.ts';

/** To fit everything, or the greatest area; or, with nothing absent, to gather the free space or save cuts. */
export type Objective = 'everything' | 'area' | 'gathering' | 'cuts';

/** A number of rounds, and the part of the way from hot (0) to cold (1) that they cover. */
export interface Cooling {
  rounds: number;
  from?: number;
  to?: number;
}

export interface Outcome {
  patterns: Pattern[];
  absent: Item[];
  weight: number;
}

export const STEPS_A_ROUND = 200;
const BLINK = 0.03;
// These are in mean items: leaving one out weighs 1.
const HOT = 0.02;
const COLD = 0.003;
const GATHERING_WEIGHT = 0.1;
const CUT_WEIGHT = 0.02;
const MOST_GAIN = 0.1;
// After each round an absent item's weight grows by a share of its base, and all weights drift back.
const PRESSURE = 0.02;
const RELIEF = 0.002;
/** How far an LP's values are trusted over the items' areas. */
const VALUE_SHARE = 0.8;

/**
 * Ruin and recreate (Gardeyn and Wauters, 2022): takes a few subtrees out, puts the absent items back where they do
 * least harm, and keeps the result by the rule of annealing. It seeks to leave little absent, and to gather the free
 * space, since that is where the next item will fit.
 */
export class Repacker {
  readonly ruiner: Ruiner;
  private readonly context: TreeContext;
  private readonly packing: Packing;
  private readonly objective: Objective;
  private readonly meanArea: number;
  /** By item, what its absence costs: at first by its size or value, and more the longer it stays out. */
  private readonly baseWeights: Float64Array;
  private readonly weights: Float64Array;
  private readonly keys: number[] = [];
  private temperature = 0;

  constructor(context: TreeContext, packing: Packing, restocker: Restocker, objective: Objective, values?: number[]) {
    const { items } = context.problem;
    const mean = (measure: (item: Item) => number): number =>
      sum(items, (item) => item.demand * measure(item)) / sum(items, (item) => item.demand);
    const relative = (measure: (item: Item) => number): number[] => {
      const unit = mean(measure) || 1;
      return items.map((item) => measure(item) / unit);
    };
    const bySize = relative(objective === 'area' ? (item) => item.size : area);
    const byValue = values ? relative((item) => values[item.index]) : bySize;
    this.context = context;
    this.packing = packing;
    this.objective = objective;
    this.meanArea = mean(area);
    this.ruiner = new Ruiner(context, packing, restocker, this.meanArea);
    this.baseWeights = Float64Array.from(bySize, (size, item) => size + VALUE_SHARE * (byValue[item] - size));
    this.weights = this.baseWeights.slice();
  }

  /** It ends sooner if `isDone` says so, which is asked after each step that is kept. */
  anneal({ rounds, from = 0, to = 1 }: Cooling, budget: Budget, isDone: () => boolean): void {
    const { packing } = this;
    for (let round = 0; round < rounds && !budget.isOver() && !isDone(); round++) {
      this.temperature = HOT * (COLD / HOT) ** (from + ((to - from) * round) / rounds);
      for (let step = 0; step < STEPS_A_ROUND; step++) if (this.step() && isDone()) break;
      budget.spend(
        STEPS_A_ROUND * ((packing.open ? 20 : 7) + ((packing.absent.length + 8) * packing.slabs.length) / 100),
      );
      if (this.objective === 'everything') this.pressAbsent();
    }
  }

  /** What the absent items weigh, without the pressure that has built up on them. */
  absentWeight(): number {
    const { absent, open } = this.packing;
    return sum(absent, (item) => this.baseWeights[item.index]) + (open?.weightMissing(this.baseWeights) ?? 0);
  }

  /** Anneals until nothing is absent, and returns the state in which the least was; of equals, the one it ends in. */
  annealForLeast(cooling: Cooling, budget: Budget): Outcome {
    const { packing } = this;
    const outcome = (): Outcome => ({
      patterns: packing.patterns(),
      absent: [...packing.absent],
      weight: this.absentWeight(),
    });
    let least = outcome();
    this.anneal(cooling, budget, () => {
      if (this.absentWeight() < least.weight * (1 - 1e-9)) least = outcome();
      return least.weight === 0;
    });
    return this.absentWeight() <= least.weight * (1 + 1e-9) ? outcome() : least;
  }

  private pressAbsent(): void {
    const { weights, baseWeights } = this;
    for (let index = 0; index < weights.length; index++)
      weights[index] += (baseWeights[index] - weights[index]) * RELIEF;
    for (const { index } of this.packing.absent) weights[index] += PRESSURE * baseWeights[index];
    const { open } = this.packing;
    open?.runs.forEach(
      ({ index }, own) => (weights[index] += open.missing[own] > 0 ? PRESSURE * baseWeights[index] : 0),
    );
  }

  private step(): boolean {
    const { packing, weights } = this;
    let allowance = 1e-9 - this.temperature * Math.log(this.context.random.next() + 1e-12);
    for (let index = 0; index < packing.absent.length; index++) allowance += weights[packing.absent[index].index];
    if (packing.open) allowance += packing.open.weightMissing(weights);
    packing.begin();
    const accepted = this.ruiner.ruin() && this.recreate(allowance);
    if (!accepted) packing.undo();
    return accepted;
  }

  /** Says whether what stays absent, less what the touched slabs gained, weighs no more than the allowance. */
  private recreate(allowance: number): boolean {
    const { packing, weights, objective } = this;
    const { absent, touched } = packing;
    this.sortAbsent();
    const hopeless = objective === 'everything' || objective === 'area' ? allowance + MOST_GAIN : 0;
    let weight = 0;
    let kept = 0;
    let failed: Item | null = null;
    for (let index = 0; index < absent.length; index++) {
      const item: Item = absent[index];
      if (item !== failed && packing.place(item, BLINK)) continue;
      absent[kept++] = failed = item;
      weight += weights[item.index];
      if (weight > hopeless) return false;
    }
    while (absent.length > kept) absent.pop();
    if (packing.open) {
      packing.placeLengths(BLINK);
      weight += packing.open.weightMissing(weights);
      if (weight > hopeless) return false;
    }
    if (packing.isReordered) return weight <= allowance;
    for (let index = 0; index < touched.length; index++) {
      const { gaps, gapsBefore } = touched[index];
      if (objective === 'cuts') weight += CUT_WEIGHT * touched[index].sawingAdded;
      else weight -= (GATHERING_WEIGHT * (gaps.gathering - gapsBefore.gathering)) / this.meanArea;
    }
    return weight <= allowance;
  }

  /** Heaviest first, or at times longest or widest first, give or take some chance. */
  private sortAbsent(): void {
    const { keys, weights } = this;
    const { absent } = this.packing;
    const { random } = this.context;
    const noise = random.next();
    const by = random.below(5);
    for (let index = 0; index < absent.length; index++) {
      const item = absent[index];
      const upright = !item.turns || item.length > item.width;
      const measure = by > 1 ? weights[item.index] : (by === 0) === upright ? item.length : item.width;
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
