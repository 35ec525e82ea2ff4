import type { PatternGenerator, Pricing, PricingRequest } from '../../model/pattern-generator.ts';
import { largestFirst, type Bin, type Item, type Problem } from '../../model/problem.ts';
import type { Random } from '../../model/random.ts';
import { clip, worthOf, type Pattern } from '../../model/solution.ts';
import { FullestSlab } from './fullest.ts';
import { Opening, PackedSlab } from './packed-slab.ts';
import { TreeContext } from './tree-context.ts';
import { TablePricer } from './table-pricer.ts';

const QUICK = { steps: 100, heat: 0.001 };
const THOROUGH = { steps: 200, heat: 0.01 };

/** Prices by local search from the patterns in use, and, when asked to be thorough, by a dynamic program too. */
export class SlabGenerator implements PatternGenerator {
  private readonly context: TreeContext;
  private search: FullestSlab | undefined;
  private readonly table: TablePricer;

  constructor(problem: Problem, random: Random) {
    this.context = new TreeContext(problem, random);
    this.table = new TablePricer(this.context);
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
    const table = thorough ? this.table.price(request) : { patterns: [], ceiling: Infinity };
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
}
