import { greatest, groupBy } from '../../../domain/lists.ts';
import type { Pricing, PricingRequest } from '../../model/pattern-generator.ts';
import { mayFit, posesOf, type Bin } from '../../model/problem.ts';
import { PackedSlab } from './packed-slab.ts';
import { StagedTable, type Best } from './staged-table.ts';
import type { TreeContext } from './tree-context.ts';
import type { Direction } from './tree.ts';

/** Up to three stages one table of this many cells is filled, and with more stages one for each further stage. */
const MOST_CELLS = { threeStages: 8e6, more: 3e6 };
const MOST_SHARING = 500;
const MOST_SIDE = 2e6;
const UNLIMITED_STAGES = 64;
const STEPS_A_MICROSECOND = 400;

/** Prices by the staged table, which gives a proof. Bins that take the same items share one. */
export class TablePricer {
  private readonly context: TreeContext;
  private readonly tables = new Map<string | Bin, StagedTable | null>();
  private binsByKey: Map<string, Bin[]> | undefined;
  private lots: Set<number | null> | undefined;
  /** Only this one holds on to its memory. */
  private lastTable: StagedTable | undefined;
  /** A round of pricing asks for each bin with the same values. By the direction of stage 1. */
  private solved: { table: StagedTable; request: PricingRequest; answers: ((bin: Bin) => Best)[] } | undefined;

  constructor(context: TreeContext) {
    this.context = context;
  }

  canPrice(bin: Bin): boolean {
    return this.tableFor(bin) !== null;
  }

  price(request: PricingRequest): Pricing {
    const { context } = this;
    const { bin } = request;
    const bests = this.answersTo(request)?.map((answer) => answer(bin));
    if (!bests) return { patterns: [], ceiling: Infinity };
    const patterns = bests.flatMap((best) => {
      // The table knows nothing of flaws, knives or an exact saw.
      const root = best.value > request.threshold && context.treeOf({ bin: bin.index, spots: best.spots() });
      if (!root || !context.fits(root, bin)) return [];
      const slab = new PackedSlab(context, bin);
      slab.become(bin, root);
      return slab.toPattern();
    });
    // Pieces could lie in the corners of a matched set, which the table takes for a full rectangle.
    const proves = context.problem.items.every((item) => item.members.length === 1);
    return { patterns, ceiling: proves ? greatest(bests, ({ value }) => value) : Infinity };
  }

  private answersTo(request: PricingRequest): ((bin: Bin) => Best)[] | null {
    const { bin, values, limits, budget } = request;
    const { solved } = this;
    const { rules } = this.context;
    const table = this.tableFor(bin);
    if (!table) return null;
    if (solved?.table === table && solved.request.values === values && solved.request.limits === limits)
      return solved.answers;
    const wanted = Array.from(values, (value, item) => (limits[item] > 0 ? value : 0));
    const stages = Math.min(rules.stages, UNLIMITED_STAGES);
    const firsts: Direction[] = rules.first !== null ? [rules.first] : stages === UNLIMITED_STAGES ? [0] : [0, 1];
    const giveUp = (): boolean => {
      budget.spend(table.work / STEPS_A_MICROSECOND);
      table.work = 0;
      return budget.isOver();
    };
    if (this.lastTable !== table) this.lastTable?.release();
    this.lastTable = table;
    this.solved = undefined;
    const answers = firsts.flatMap((first) => table.solve(wanted, stages, first, giveUp) ?? []);
    if (answers.length < firsts.length) return null;
    this.solved = { table, request, answers };
    return answers;
  }

  private tableFor(bin: Bin): StagedTable | null {
    const key = this.keyOf(bin);
    const alike = (this.binsByKey ??= groupBy(this.context.problem.bins, (own) => this.keyOf(own))).get(key) ?? [];
    const made = (name: string | Bin, bins: Bin[]): StagedTable | null => {
      if (!this.tables.has(name)) this.tables.set(name, this.makeTable(bins));
      return this.tables.get(name) ?? null;
    };
    // The points of many sizes may be too many where those of each are not.
    return (alike.length > 1 && alike.length <= MOST_SHARING && made(key, alike)) || made(bin, [bin]);
  }

  private keyOf({ material, lot }: Bin): string {
    this.lots ??= new Set(this.context.problem.items.map((item) => item.lot));
    return `${material} ${this.lots.has(lot) ? lot : ''}`;
  }

  private makeTable(bins: Bin[]): StagedTable | null {
    const { problem, rules } = this.context;
    if (bins.some(({ length, width }) => Math.max(length, width) > MOST_SIDE)) return null;
    const poses = problem.items
      .filter((item) => bins.some((bin) => mayFit(item, bin)))
      .flatMap(posesOf)
      .filter(({ sides }) => bins.some(({ length, width }) => sides[0] <= length && sides[1] <= width));
    const table = new StagedTable(bins, poses);
    return rules.stages <= 2 || table.cells <= MOST_CELLS[rules.stages === 3 ? 'threeStages' : 'more'] ? table : null;
  }
}
