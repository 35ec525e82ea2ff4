import { distinct } from '../../../domain/lists.ts';
import type { Highs } from '../../lp/highs.ts';
import { recombine } from '../../lp/recombine.ts';
import type { Random } from '../../model/random.ts';
import { stacksOf, wholeNeed, type Solution } from '../../model/solution.ts';
import { Branching, type OpenNode } from './branching.ts';
import type { CostTarget } from './cost-target.ts';
import { PAIR_COUNT, PairGraph, pairsOf, type Pair } from './pair-graph.ts';
import type { Pool } from './pool.ts';

const ROUNDING_NODES = 300;
/** What a call of HiGHS counts as, and the share of the time left that it may take. */
const NODES_A_MIP = 100;
const MIP_SHARE = 0.25;

/**
 * Branch and bound within the stations. Where the LP's layouts cannot be ordered, it takes a few pairs of stacks that
 * cannot all meet, and branches on the first of them to stay apart. The pool must not grow.
 */
export class Prover extends Branching {
  private readonly highs: Highs;
  private readonly graph: PairGraph;
  private readonly rounding: Branching;
  /** By column. */
  private readonly pairs: Pair[][];
  /** The pairs that the branch taken lets meet. */
  private readonly met: Pair[] = [];
  /** By pair, the total rise of the bound that keeping it apart has brought, and how often. */
  private readonly gains = new Float64Array(PAIR_COUNT);
  private readonly tries = new Float64Array(PAIR_COUNT);

  constructor(highs: Highs, pool: Pool, target: CostTarget, random: Random) {
    super(pool, target, random);
    this.highs = highs;
    this.graph = new PairGraph(pool.problem.stackCount, pool.problem.stations);
    this.rounding = new Branching(pool, target, random);
    this.pairs = pool.stacks.map(pairsOf);
  }

  protected override branch(node: OpenNode): void {
    const conflict = this.graph.conflict(this.met, this.dearestFirst(node.used));
    this.budget.spend(this.graph.takeWork());
    if (conflict) this.part(conflict, node);
    else this.makeWhole(node);
  }

  /** The undecided pairs that some columns feed, by what it is likely to cost to keep them apart. */
  private dearestFirst(used: number[]): Pair[] {
    const flows = new Map<Pair, number>();
    for (const column of used) {
      for (const pair of this.pairs[column]) flows.set(pair, (flows.get(pair) ?? 0) + this.pool.lp.valueOf(column));
    }
    for (const pair of this.met) flows.delete(pair);
    const price = ([pair, flow]: [Pair, number]): number =>
      (Math.sqrt(flow) * (this.gains[pair] + flow / 100)) / (this.tries[pair] + 1);
    return [...flows].sort((a, b) => price(b) - price(a)).map(([pair]) => pair);
  }

  private part(conflict: Pair[], { columns, bound, depth }: OpenNode): void {
    this.met.push(...conflict);
    for (const apart of conflict.toReversed()) {
      this.met.pop();
      const rest = columns.filter((column) => !this.pairs[column].includes(apart));
      const raised = this.visit(rest, bound, depth + 1);
      this.gains[apart] += Math.max(0, Math.min(raised, this.cutoff + 1) - bound);
      this.tries[apart]++;
    }
  }

  /**
   * Branching on repeats finds whole plans fast, but among many equal layouts it never proves that there is none.
   * HiGHS's cuts do. It ignores the stations, so its plan may be one more conflict to branch on.
   */
  private makeWhole(node: OpenNode): void {
    const { problem, patterns, scale } = this.pool;
    const { columns } = node;
    const rounded = this.rounding.search({ columns, mostNodes: ROUNDING_NODES, budget: this.budget }) / scale;
    this.look();
    if (rounded > this.cutoff || this.nodesLeft <= 0) return void this.setAside(Math.max(node.bound, rounded));

    let cheapest: Solution = [];
    const { known, toBeat } = this.target;
    const least = recombine(this.highs, {
      problem,
      patterns: columns.map((column) => patterns[column]),
      need: wholeNeed(problem),
      mostCost: toBeat,
      budget: this.budget.share(MIP_SHARE),
      onSolution: (solution) => this.target.offer((cheapest = solution)),
    });
    this.nodesLeft -= NODES_A_MIP;
    this.look();
    const bound = Math.max(node.bound, Math.min(least, known) / scale);
    const pairs = distinct(cheapest.flatMap(({ pattern }) => pairsOf(stacksOf(problem, pattern))));
    const conflict = bound > this.cutoff ? null : this.graph.conflict(this.met, pairs);
    if (conflict) this.part(conflict, { ...node, bound });
    else this.setAside(bound);
  }
}
