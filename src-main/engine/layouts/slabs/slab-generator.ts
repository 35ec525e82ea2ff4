import type { PatternGenerator, Pricing, PricingRequest } from '../../model/pattern-generator.ts';
import { largestFirst, posesIn, type Bin, type Item, type Problem } from '../../model/problem.ts';
import type { Random } from '../../model/random.ts';
import { clip, worthOf, type Pattern } from '../../model/solution.ts';
import { FullestSlab } from './fullest.ts';
import { Opening, PackedSlab } from './packed-slab.ts';
import { TreeContext } from './tree-context.ts';
import { StagedTable } from './staged-table.ts';
import type { Direction } from './tree.ts';

const QUICK = { steps: 100, heat: 0.001 };
const THOROUGH = { steps: 200, heat: 0.01 };
const MOST_TABLE_CELLS = 3e6;
const MOST_TABLE_SIDE = 2e6;
const UNLIMITED_STAGES = 64;
const TABLE_STEPS_A_MICROSECOND = 400;

/** Prices by local search from the patterns in use, and, when asked to be thorough, by a dynamic program too. */
export class SlabGenerator implements PatternGenerator {
  private readonly context: TreeContext;
  private search: FullestSlab | undefined;
  private readonly tables = new Map<Bin, StagedTable | null>();

  constructor(problem: Problem, random: Random) {
    this.context = new TreeContext(problem, random);
  }

  fill(bin: Bin, order: readonly Item[], limits: ArrayLike<number>): Pattern {
    return this.fillSlab(new PackedSlab(this.context, bin), order, limits);
  }

  topUp(bin: Bin, pattern: Pattern, allowed: readonly Item[]): Pattern {
    const single = largestFirst(allowed.filter((item) => item.members.length === 1));
    return this.fillSlab(
      new PackedSlab(this.context, bin, pattern),
      single,
      this.context.problem.items.map(() => Infinity),
    );
  }

  private fillSlab(slab: PackedSlab, order: readonly Item[], limits: ArrayLike<number>): Pattern {
    const opening = new Opening();
    for (const item of order) {
      for (let left = limits[item.index]; left > 0; left -= slab.putRow(item, opening, left)) {
        opening.reset();
        slab.lookFor(item, opening, 0);
        if (!opening.slab) break;
      }
    }
    return slab.toPattern();
  }

  price(request: PricingRequest): Pricing {
    const { bin, values, limits, threshold, thorough, budget } = request;
    const { random } = this.context;
    const table = thorough ? this.priceByTable(request) : { patterns: [], ceiling: Infinity };
    if (table.ceiling <= threshold) return { patterns: [], ceiling: table.ceiling };

    // A round of pricing asks for each bin with the same values, and ranking the items once serves them all.
    if (this.search?.values !== values || this.search.limits !== limits)
      this.search = new FullestSlab(this.context, values, limits);
    const { search } = this;
    const others = random.shuffle([...request.starts]).slice(0, 60);
    const starts = [...table.patterns, ...others].map((pattern) => clip(pattern, limits));
    const found = (starts.length > 0 && !thorough ? starts : [...starts, undefined]).flatMap((start) => {
      const improved = search.run({ bin, start, threshold, ...(thorough ? THOROUGH : QUICK) }, budget);
      return [improved, start].filter(
        (pattern): pattern is Pattern => !!pattern && worthOf(pattern, values) > threshold,
      );
    });
    return { patterns: found.sort((a, b) => worthOf(b, values) - worthOf(a, values)), ceiling: table.ceiling };
  }

  private priceByTable({ bin, values, limits, budget }: PricingRequest): Pricing {
    const { problem, rules } = this.context;
    const table = this.tableFor(bin);
    if (!table) return { patterns: [], ceiling: Infinity };
    const wanted = Array.from(values, (value, item) => (limits[item] > 0 ? value : 0));
    const stages = Math.min(rules.stages, UNLIMITED_STAGES);
    const firsts: Direction[] = rules.first !== null ? [rules.first] : stages === UNLIMITED_STAGES ? [0] : [0, 1];
    const giveUp = (): boolean => {
      budget.spend(table.work / TABLE_STEPS_A_MICROSECOND);
      table.work = 0;
      return budget.isOver();
    };
    const pricing: Pricing = { patterns: [], ceiling: 0 };
    for (const first of firsts) {
      const best = table.solve(wanted, stages, first, giveUp);
      pricing.ceiling = Math.max(pricing.ceiling, best?.value ?? Infinity);
      // The table knows nothing of flaws, knives or an exact saw.
      const root = best && this.context.treeOf({ bin: bin.index, spots: best.spots });
      if (!root || !this.context.fits(root, bin)) continue;
      const slab = new PackedSlab(this.context, bin);
      slab.become(bin, root);
      pricing.patterns.push(slab.toPattern());
    }
    // Pieces could lie in the corners of a matched set, which the table takes for a full rectangle.
    const proves = problem.items.every((item) => item.members.length === 1);
    return proves ? pricing : { ...pricing, ceiling: Infinity };
  }

  private tableFor(bin: Bin): StagedTable | null {
    let table = this.tables.get(bin);
    if (table === undefined) {
      const poses = posesIn(this.context.problem, bin);
      table = Math.max(bin.length, bin.width) <= MOST_TABLE_SIDE ? new StagedTable(bin, poses) : null;
      const manyStages = this.context.rules.stages > 2;
      if (table && manyStages && table.cells > MOST_TABLE_CELLS) table = null;
      this.tables.set(bin, table);
    }
    return table;
  }
}
