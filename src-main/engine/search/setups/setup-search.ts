import { distinct, sum } from '../../../domain/lists.ts';
import { nearlyEqual } from '../../../domain/plan/tolerance.ts';
import type { Budget } from '../../model/budget.ts';
import type { PatternGenerator } from '../../layouts/generator.ts';
import type { Item } from '../../model/problem.ts';
import { clip, countItems, withoutSurplus, type Batch, type Need, type Solution } from '../../model/solution.ts';
import { sequence } from '../../model/quick-sequence.ts';
import type { Task } from '../../model/search-context.ts';
import { FillingComposer, RollComposer } from './composers.ts';
import { FrequencyFirst } from './frequency-first.ts';
import type { Lot } from './setup.ts';
import { withFiller } from './surplus.ts';

const STEPS_A_ROUND = 100;
// In setups.
const HOT = 0.15;
const COLD = 0.02;
/** The chance that a step takes one lot more, and that it takes all of them, up to a limit. */
const ONE_MORE = 0.62;
const ALL = 0.01;
const MOST_TAKEN = 60;

/**
 * Anneals a list of lots: takes a few out and covers their items again, frequency first. Two may come back as one,
 * or four as three. With no setup cost it seeks fewer layouts at no greater cost.
 */
export class LotSearch {
  private readonly task: Task;
  private readonly generator: PatternGenerator;
  private readonly composer: FillingComposer;
  private readonly builder: FrequencyFirst;
  private lots: Lot[] = [];
  /** By item, how many more than wanted the lots make; by bin, how many they leave. */
  private surplus: number[] = [];
  private spare: number[] = [];
  private readonly need: Need;

  constructor(task: Task, generator: PatternGenerator) {
    const { problem, random } = task;
    this.task = task;
    this.generator = generator;
    this.composer = new (problem.job.kind === 'roll' ? RollComposer : FillingComposer)(problem, generator, random);
    this.builder = new FrequencyFirst(problem, this.composer, random);
    this.need = { demand: problem.items.map(() => 0), supply: [] };
  }

  /** Cools once from the best solution, over some rounds of steps. */
  anneal(rounds: number, budget: Budget): void {
    const { problem, best } = this.task;
    const { setupCost } = problem.job;
    this.load(best.solution);
    let record = { cost: Number.MAX_VALUE, lots: this.lots };
    let offered = record;
    for (let round = 0; round < rounds && this.lots.length > 0 && !budget.isOver(); round++) {
      const temperature = HOT * (COLD / HOT) ** Math.max(round / rounds, budget.progress());
      for (let step = 0; step < STEPS_A_ROUND; step++) {
        if (!this.step(temperature)) continue;
        const cost = sum(this.lots, (lot) => lot.cost + setupCost);
        const isBetter = nearlyEqual(cost, record.cost) ? this.lots.length < record.lots.length : cost < record.cost;
        if (isBetter) record = { cost, lots: this.lots };
      }
      budget.spend(STEPS_A_ROUND * 3 + this.builder.work);
      this.builder.work = 0;
      if (record !== offered) best.offer(this.solutionOf((offered = record).lots));
    }
  }

  private load(given: Solution): void {
    const { problem } = this.task;
    const solution = problem.job.overproduce ? given : withoutSurplus(problem, given);
    this.surplus = problem.items.map((item) => -item.demand);
    this.spare = problem.bins.map((bin) => bin.supply);
    this.lots = solution.map(({ pattern, repeat }) => {
      const held = countItems(pattern);
      const items = [...held.keys()].map((item) => problem.items[item]);
      return this.builder.lotOf({ bin: problem.bins[pattern.bin], items, counts: [...held.values()], pattern }, repeat);
    });
    for (const lot of this.lots) this.count(lot, 1);
    // What the solution leaves unplaced stays so.
    this.surplus = this.surplus.map((extra) => Math.max(0, extra));
    if (problem.job.overproduce) this.lots = this.trimmed(this.lots);
  }

  private solutionOf(lots: Lot[]): Solution {
    const batches = lots.map((lot): Batch => {
      const limits: number[] = [];
      for (const { item } of lot.pattern?.spots ?? []) limits[item] = 0;
      lot.items.forEach((item, entry) => (limits[item.index] = lot.counts[entry]));
      return { pattern: lot.pattern ? clip(lot.pattern, limits) : this.composer.fill(lot, true), repeat: lot.repeat };
    });
    return withFiller(this.task.problem, this.generator, batches);
  }

  private count({ bin, items, counts, repeat }: Lot, sign: number): void {
    this.spare[bin.index] -= sign * repeat;
    for (let entry = 0; entry < items.length; entry++)
      this.surplus[items[entry].index] += sign * repeat * counts[entry];
  }

  private step(temperature: number): boolean {
    const { problem, random } = this.task;
    const { setupCost, overproduce } = problem.job;
    const taken = this.chooseLots();
    for (const lot of taken) this.count(lot, -1);
    const wanted: Item[] = [];
    for (const { items } of taken) {
      for (const item of items) {
        if (this.surplus[item.index] >= 0 || wanted.includes(item)) continue;
        wanted.push(item);
        this.need.demand[item.index] = -this.surplus[item.index];
      }
    }
    this.need.supply = [...this.spare];
    const other = random.pick(problem.bins);
    const bins = distinct([
      ...taken.map((lot) => lot.bin),
      ...(other.material === taken[0].bin.material ? [other] : []),
    ]);
    const leeway = -temperature * Math.log(random.next() + 1e-12);
    const cost = sum(taken, (lot) => lot.cost + setupCost) * (1 + 1e-12) + leeway * setupCost;
    const count = setupCost > 0 ? Infinity : taken.length + Math.floor(2 * leeway);
    const made = this.builder.cover(wanted, this.need, bins, { cost, count });
    const lots =
      made && this.inOrder(this.lots.flatMap((lot) => (lot === taken[0] ? made : taken.includes(lot) ? [] : lot)));
    for (const lot of made && lots ? made : taken) this.count(lot, 1);
    if (lots) this.lots = overproduce ? this.trimmed(lots) : lots;
    return lots !== null;
  }

  /** A few lots of one material, often ones that share an item or repeat about as often. */
  private chooseLots(): Lot[] {
    const { lots } = this;
    const { random } = this.task;
    const taken = [random.pick(lots)];
    const size = random.chance(ALL)
      ? Math.min(lots.length, MOST_TAKEN)
      : 2 + Math.floor(Math.log(1 - random.next()) / Math.log(ONE_MORE));
    for (let tries = 0; taken.length < size && tries < 3 * size; tries++) {
      const anchor = random.pick(taken);
      let next = random.pick(lots);
      if (random.chance(0.5)) {
        const item = random.pick(anchor.items);
        const sharing = lots.filter((lot) => lot !== anchor && lot.items.includes(item));
        if (sharing.length > 0) next = random.pick(sharing);
      } else {
        const rival = random.pick(lots);
        if (Math.abs(rival.repeat - anchor.repeat) < Math.abs(next.repeat - anchor.repeat)) next = rival;
      }
      if (next.bin.material === anchor.bin.material && !taken.includes(next)) taken.push(next);
    }
    return taken;
  }

  /** Null if no order is found that keeps to the stations. */
  private inOrder(lots: Lot[]): Lot[] | null {
    const { stations } = this.task.problem;
    if (stations === Infinity) return lots;
    const { order, maxOpenStacks } = sequence(
      lots.map(({ items }) => distinct(items.flatMap((item) => item.stacks))),
      stations,
    );
    this.builder.work += 20 * lots.length;
    return maxOpenStacks <= stations ? order.map((index) => lots[index]) : null;
  }

  /** Drops the repeats and the copies that only make surplus. */
  private trimmed(lots: Lot[]): Lot[] {
    const { surplus } = this;
    return lots.flatMap((lot) => {
      let idle = lot.repeat;
      let hasIdleCopy = false;
      for (let entry = 0; entry < lot.items.length; entry++) {
        const extra = surplus[lot.items[entry].index];
        idle = Math.min(idle, Math.floor(extra / lot.counts[entry]));
        hasIdleCopy ||= extra >= lot.repeat;
      }
      if (idle === 0 && !hasIdleCopy) return lot;
      this.count(lot, -1);
      const repeat = lot.repeat - idle;
      const counts = lot.items.map((item) => (repeat > 0 ? Math.max(0, Math.ceil(-surplus[item.index] / repeat)) : 0));
      const items = lot.items.filter((_, entry) => counts[entry] > 0);
      if (items.length === 0) return [];
      const leaner = this.builder.lotOf({ ...lot, items, counts: counts.filter((count) => count > 0) }, repeat);
      this.count(leaner, 1);
      return leaner;
    });
  }
}
