import { distinct, sum } from '../../../domain/lists.ts';
import { nearlyEqual } from '../../../domain/plan/tolerance.ts';
import type { Budget } from '../../model/budget.ts';
import type { PatternGenerator } from '../../model/pattern-generator.ts';
import type { Item } from '../../model/problem.ts';
import { clip, countItems, withoutSurplus, type Batch, type Need, type Solution } from '../../model/solution.ts';
import { sequence } from '../../model/quick-sequence.ts';
import type { SearchContext } from '../../model/search-context.ts';
import { FillingComposer, RollComposer } from './composers.ts';
import { FrequencyFirst } from './frequency-first.ts';
import type { Setup } from './setup.ts';
import { withFiller } from './surplus.ts';

const STEPS_A_ROUND = 100;
// In setups.
const HOT = 0.15;
const COLD = 0.02;
/** The chance that a step takes one setup more, and that it takes all of them, up to a limit. */
const ONE_MORE = 0.62;
const ALL = 0.01;
const MOST_TAKEN = 60;

/**
 * Anneals a list of setups: takes a few out and covers their items again, frequency first. Two may come back as one,
 * or four as three. With no setup cost it seeks fewer layouts at no greater cost.
 */
export class SetupSearch {
  private readonly context: SearchContext;
  private readonly generator: PatternGenerator;
  private readonly composer: FillingComposer;
  private readonly builder: FrequencyFirst;
  private setups: Setup[] = [];
  /** By item, how many more than wanted the setups make; by bin, how many they leave. */
  private surplus: number[] = [];
  private spare: number[] = [];
  private readonly need: Need;

  constructor(context: SearchContext, generator: PatternGenerator) {
    const { problem, random } = context;
    this.context = context;
    this.generator = generator;
    this.composer = new (problem.job.kind === 'roll' ? RollComposer : FillingComposer)(problem, generator, random);
    this.builder = new FrequencyFirst(problem, this.composer, random);
    this.need = { demand: problem.items.map(() => 0), supply: [] };
  }

  /** Cools once from the best solution, over some rounds of steps. */
  anneal(rounds: number, budget: Budget): void {
    const { problem, best } = this.context;
    const { setupCost } = problem.job;
    this.load(best.solution);
    let record = { cost: Number.MAX_VALUE, setups: this.setups };
    let offered = record;
    for (let round = 0; round < rounds && this.setups.length > 0 && !budget.isOver(); round++) {
      const temperature = HOT * (COLD / HOT) ** Math.max(round / rounds, budget.progress());
      for (let step = 0; step < STEPS_A_ROUND; step++) {
        if (!this.step(temperature)) continue;
        const cost = sum(this.setups, (setup) => setup.cost + setupCost);
        const isBetter = nearlyEqual(cost, record.cost)
          ? this.setups.length < record.setups.length
          : cost < record.cost;
        if (isBetter) record = { cost, setups: this.setups };
      }
      budget.spend(STEPS_A_ROUND * 3 + this.builder.work);
      this.builder.work = 0;
      if (record !== offered) best.offer(this.solutionOf((offered = record).setups));
    }
  }

  private load(given: Solution): void {
    const { problem } = this.context;
    const solution = problem.job.overproduce ? given : withoutSurplus(problem, given);
    this.surplus = problem.items.map((item) => -item.demand);
    this.spare = problem.bins.map((bin) => bin.supply);
    this.setups = solution.map(({ pattern, repeat }) => {
      const held = countItems(pattern);
      const items = [...held.keys()].map((item) => problem.items[item]);
      return this.builder.setupOf(
        { bin: problem.bins[pattern.bin], items, counts: [...held.values()], pattern },
        repeat,
      );
    });
    for (const setup of this.setups) this.count(setup, 1);
    // What the solution leaves unplaced stays so.
    this.surplus = this.surplus.map((extra) => Math.max(0, extra));
    if (problem.job.overproduce) this.setups = this.trimmed(this.setups);
  }

  private solutionOf(setups: Setup[]): Solution {
    const batches = setups.map((setup): Batch => {
      const limits: number[] = [];
      for (const { item } of setup.pattern?.spots ?? []) limits[item] = 0;
      setup.items.forEach((item, entry) => (limits[item.index] = setup.counts[entry]));
      return {
        pattern: setup.pattern ? clip(setup.pattern, limits) : this.composer.fill(setup, true),
        repeat: setup.repeat,
      };
    });
    return withFiller(this.context.problem, this.generator, batches);
  }

  private count({ bin, items, counts, repeat }: Setup, sign: number): void {
    this.spare[bin.index] -= sign * repeat;
    for (let entry = 0; entry < items.length; entry++)
      this.surplus[items[entry].index] += sign * repeat * counts[entry];
  }

  private step(temperature: number): boolean {
    const { problem, random } = this.context;
    const { setupCost, overproduce } = problem.job;
    const taken = this.chooseSetups();
    for (const setup of taken) this.count(setup, -1);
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
      ...taken.map((setup) => setup.bin),
      ...(other.material === taken[0].bin.material ? [other] : []),
    ]);
    const leeway = -temperature * Math.log(random.next() + 1e-12);
    const cost = sum(taken, (setup) => setup.cost + setupCost) * (1 + 1e-12) + leeway * setupCost;
    const count = setupCost > 0 ? Infinity : taken.length + Math.floor(2 * leeway);
    const made = this.builder.cover(wanted, this.need, bins, { cost, count });
    const setups =
      made &&
      this.inOrder(this.setups.flatMap((setup) => (setup === taken[0] ? made : taken.includes(setup) ? [] : setup)));
    for (const setup of made && setups ? made : taken) this.count(setup, 1);
    if (setups) this.setups = overproduce ? this.trimmed(setups) : setups;
    return setups !== null;
  }

  /** A few setups of one material, often ones that share an item or repeat about as often. */
  private chooseSetups(): Setup[] {
    const { setups } = this;
    const { random } = this.context;
    const taken = [random.pick(setups)];
    const size = random.chance(ALL)
      ? Math.min(setups.length, MOST_TAKEN)
      : 2 + Math.floor(Math.log(1 - random.next()) / Math.log(ONE_MORE));
    for (let tries = 0; taken.length < size && tries < 3 * size; tries++) {
      const anchor = random.pick(taken);
      let next = random.pick(setups);
      if (random.chance(0.5)) {
        const item = random.pick(anchor.items);
        const sharing = setups.filter((setup) => setup !== anchor && setup.items.includes(item));
        if (sharing.length > 0) next = random.pick(sharing);
      } else {
        const rival = random.pick(setups);
        if (Math.abs(rival.repeat - anchor.repeat) < Math.abs(next.repeat - anchor.repeat)) next = rival;
      }
      if (next.bin.material === anchor.bin.material && !taken.includes(next)) taken.push(next);
    }
    return taken;
  }

  /** Null if no order is found that keeps to the stations. */
  private inOrder(setups: Setup[]): Setup[] | null {
    const { stations } = this.context.problem;
    if (stations === Infinity) return setups;
    const { order, maxOpenStacks } = sequence(
      setups.map(({ items }) => distinct(items.flatMap((item) => item.stacks))),
      stations,
    );
    this.builder.work += 20 * setups.length;
    return maxOpenStacks <= stations ? order.map((index) => setups[index]) : null;
  }

  /** Drops the repeats and the copies that only make surplus. */
  private trimmed(setups: Setup[]): Setup[] {
    const { surplus } = this;
    return setups.flatMap((setup) => {
      let idle = setup.repeat;
      let hasIdleCopy = false;
      for (let entry = 0; entry < setup.items.length; entry++) {
        const extra = surplus[setup.items[entry].index];
        idle = Math.min(idle, Math.floor(extra / setup.counts[entry]));
        hasIdleCopy ||= extra >= setup.repeat;
      }
      if (idle === 0 && !hasIdleCopy) return setup;
      this.count(setup, -1);
      const repeat = setup.repeat - idle;
      const counts = setup.items.map((item) =>
        repeat > 0 ? Math.max(0, Math.ceil(-surplus[item.index] / repeat)) : 0,
      );
      const items = setup.items.filter((_, entry) => counts[entry] > 0);
      if (items.length === 0) return [];
      const leaner = this.builder.setupOf({ ...setup, items, counts: counts.filter((count) => count > 0) }, repeat);
      this.count(leaner, 1);
      return leaner;
    });
  }
}
