import { leastBy } from '../../../domain/lists.ts';
import type { Budget } from '../../model/budget.ts';
import type { Random } from '../../model/random.ts';
import { Basis } from '../../lp/basis.ts';
import type { CostTarget } from './cost-target.ts';
import type { Pool } from './pool.ts';

export interface Expedition {
  columns: number[];
  mostNodes: number;
  budget: Budget;
}

/** A node whose LP is solved and leaves hope. */
export interface OpenNode {
  /** Less those that its reduced costs rule out. */
  columns: number[];
  used: number[];
  /** In the LP's unit. */
  bound: number;
  depth: number;
}

const WHOLE = 1e-6;
const MOST_DEPTH = 600;
const NODES_A_LOOK = 32;

/** Depth-first branch and bound on how often each column of a pool is cut. It does not keep to the stations itself. */
export class Branching {
  protected readonly pool: Pool;
  protected readonly target: CostTarget;
  protected readonly random: Random;
  protected budget!: Budget;
  protected nodesLeft = 0;
  /** In the LP's unit: no better plan costs more. */
  protected cutoff = 0;
  private least = 0;
  private readonly bases: Basis[] = [];

  constructor(pool: Pool, target: CostTarget, random: Random) {
    this.pool = pool;
    this.target = target;
    this.random = random;
  }

  /** Offers each better plan that it finds. Returns a stock cost that no plan of these columns is under. */
  search({ columns, mostNodes, budget }: Expedition): number {
    this.budget = budget;
    this.nodesLeft = mostNodes;
    this.least = Infinity;
    this.look();
    this.visit(columns, 0, 0);
    return Math.min(this.target.known, this.target.roundUp(this.least * this.pool.scale));
  }

  /** Catches up with the clock and with the best plan. */
  protected look(): void {
    this.budget.spend(this.pool.lp.takeWork());
    if (this.budget.isOver()) this.nodesLeft = 0;
    this.cutoff = this.target.toBeat / this.pool.scale;
  }

  /** Every part of the tree that is not searched to its end is accounted for here. */
  protected setAside(bound: number): number {
    this.least = Math.min(this.least, bound);
    return bound;
  }

  /** Returns the node's bound. */
  protected visit(given: number[], parentBound: number, depth: number): number {
    const { lp } = this.pool;
    if (this.nodesLeft % NODES_A_LOOK === 0) this.look();
    if (this.nodesLeft <= 0 || depth > MOST_DEPTH || parentBound > this.cutoff) return this.setAside(parentBound);
    this.nodesLeft--;
    if (depth > 0) lp.basis.become(this.bases[depth - 1]);
    else lp.basis.reset();
    const bound = Math.max(0, lp.solve(given, this.cutoff + WHOLE));
    if (bound > this.cutoff || !lp.isSolved) return this.setAside(Math.max(bound, parentBound));

    (this.bases[depth] ??= new Basis(lp.basis.size)).become(lp.basis);
    const isUsed = (column: number): boolean => lp.valueOf(column) > WHOLE;
    const columns = given.filter((column) => {
      const boundIfCut = bound + lp.reducedCost(column);
      if (boundIfCut <= this.cutoff || isUsed(column)) return true;
      this.setAside(boundIfCut);
      return false;
    });
    this.branch({ columns, used: columns.filter(isUsed), bound, depth });
    return bound;
  }

  protected branch({ columns, used, bound, depth }: OpenNode): void {
    const { lp } = this.pool;
    const fraction = (column: number): number => (lp.valueOf(column) + WHOLE) % 1;
    const column = leastBy(
      used.filter((own) => fraction(own) > 2 * WHOLE),
      (own) => Math.abs(fraction(own) - 0.6) + 0.2 * this.random.next(),
    );
    if (column === undefined) {
      this.target.offer(used.map((own) => ({ pattern: this.pool.patterns[own], repeat: Math.round(lp.valueOf(own)) })));
      this.look();
      this.setAside(bound);
      return;
    }
    const [lower, upper] = lp.boundsOf(column);
    const below = Math.floor(lp.valueOf(column));
    lp.setBounds(column, below + 1, upper);
    this.visit(columns, bound, depth + 1);
    lp.setBounds(column, lower, below);
    this.visit(columns, bound, depth + 1);
    lp.setBounds(column, lower, upper);
  }
}
