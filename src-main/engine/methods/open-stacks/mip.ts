import { sum } from '../../../domain/lists.ts';
import type { Budget } from '../../model/budget.ts';
import type { Highs } from '../../lp/highs.ts';

export type Variable = number;
export type Term = [coefficient: number, variable: Variable];
/** The whole value of each variable in a solution. */
export type Values = (variable: Variable) => number;

export const times = (coefficient: number, variables: Variable[]): Term[] =>
  variables.map((variable) => [coefficient, variable]);
export const plus = (...variables: Variable[]): Term[] => times(1, variables);
export const minus = (...variables: Variable[]): Term[] => times(-1, variables);

export interface MipListener {
  onSolution(values: Values): void;
  /** No solution costs less. */
  onBound(cost: number): void;
}

const MICROSECONDS_A_NODE = 2000;
/** HiGHS's bounds hold to within this share. */
const TOLERANCE = 1e-6;

/** A minimisation over whole numbers from 0, written a constraint at a time. */
export class Mip {
  private readonly costs: number[] = [];
  private readonly most: number[] = [];
  private readonly rowLower: number[] = [];
  private readonly rowUpper: number[] = [];
  private readonly starts = [0];
  private readonly indices: number[] = [];
  private readonly values: number[] = [];

  /** Variables and constraints together. */
  get size(): number {
    return this.costs.length + this.rowLower.length;
  }

  integer(most: number, cost = 0): Variable {
    this.costs.push(cost);
    return this.most.push(most) - 1;
  }

  binary(cost = 0): Variable {
    return this.integer(1, cost);
  }

  binaries(count: number): Variable[] {
    return Array.from({ length: count }, () => this.binary());
  }

  atMost(limit: number, ...sides: Term[][]): void {
    this.constrain(-Infinity, limit, sides);
  }

  atLeast(limit: number, ...sides: Term[][]): void {
    this.constrain(limit, Infinity, sides);
  }

  exactly(value: number, ...sides: Term[][]): void {
    this.constrain(value, value, sides);
  }

  solve(highs: Highs, budget: Budget, { onSolution, onBound }: MipListener): void {
    const { costs, starts, indices, values } = this;
    const { callbackType, modelStatus, variableType } = highs.constants;
    const prices = new Set(costs.filter((cost) => cost > 0));
    const scale = Math.max(0, ...prices) || 1;
    const shape = { numCols: costs.length, numRows: this.rowLower.length };
    const model = highs.createModel({
      ...shape,
      colCost: costs.map((cost) => cost / scale),
      colLower: costs.map(() => 0),
      colUpper: this.most,
      rowLower: this.rowLower.map((limit) => Math.max(limit, -highs.infinity)),
      rowUpper: this.rowUpper.map((limit) => Math.min(limit, highs.infinity)),
      integrality: costs.map(() => variableType.integer),
      matrix: { format: 'csr', ...shape, starts, indices, values },
    });
    const hearBound = (scaled = 0): void => {
      const safe = scaled * (1 - TOLERANCE) - TOLERANCE;
      if (Number.isFinite(safe)) onBound(scale * (prices.size === 1 ? Math.ceil(safe) : safe));
    };
    try {
      model.options.set({ output_flag: false, mip_rel_gap: 0, mip_abs_gap: 0, time_limit: budget.wallSecondsLeft() });
      const result = model.run({
        [callbackType.mipImprovingSolution]: ({ data: { mip_solution: found } }) => {
          if (found) onSolution((variable) => Math.round(found[variable]));
          // A look at the clock lets the thread pass the solution on before HiGHS falls silent again.
          budget.isOver();
          return undefined;
        },
        [callbackType.mipInterrupt]: (event) => {
          hearBound(event.data.mip_dual_bound);
          budget.spend(MICROSECONDS_A_NODE);
          if (budget.isOver()) event.interrupt();
          return undefined;
        },
      });
      if (result.modelStatus !== modelStatus.optimal) return;
      const best = model.getSolution().colValue.map(Math.round);
      onSolution((variable) => best[variable]);
      onBound(sum(costs.keys(), (variable) => costs[variable] * best[variable]));
    } finally {
      model.dispose();
    }
  }

  private constrain(least: number, most: number, sides: Term[][]): void {
    for (const terms of sides) {
      for (const [coefficient, variable] of terms) {
        if (coefficient === 0) continue;
        this.indices.push(variable);
        this.values.push(coefficient);
      }
    }
    this.starts.push(this.indices.length);
    this.rowLower.push(least);
    this.rowUpper.push(most);
  }
}
