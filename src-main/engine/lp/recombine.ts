import { greatest, sum } from '../../domain/lists.ts';
import type { Budget } from '../model/budget.ts';
import type { Problem } from '../model/problem.ts';
import { countItems, type Need, type Pattern, type Solution } from '../model/solution.ts';
import type { Highs } from './highs.ts';

export interface Recombination {
  problem: Problem;
  patterns: Pattern[];
  /** By default the cost of its stock. */
  costOf?: (pattern: Pattern) => number;
  need: Need;
  /** Only solutions that cost no more than this are of use. */
  mostCost: number;
  budget: Budget;
  onSolution: (solution: Solution) => void;
}

const SECONDS_A_NODE = 0.002;

/**
 * The cheapest way to cover a need with whole repeats of known patterns, by HiGHS's branch and cut. Returns a cost
 * under which these patterns give no cover, capped at Infinity when they give none within `mostCost`.
 */
export function recombine(
  highs: Highs,
  { problem, patterns, costOf, need, mostCost, budget, onSolution }: Recombination,
): number {
  const { demand, supply } = need;
  const costs = patterns.map((pattern) => costOf?.(pattern) ?? problem.bins[pattern.bin].cost);
  const scale = greatest(costs, (cost) => cost) || 1;
  const columns = patterns.map((pattern) => [...countItems(pattern)].filter(([item]) => demand[item] > 0));
  const starts = [0];
  for (const column of columns) starts.push(starts[starts.length - 1] + column.length + 1);
  const rows = demand.length + supply.length;
  const model = highs.createModel({
    numCols: patterns.length,
    numRows: rows,
    colCost: costs.map((cost) => cost / scale),
    colLower: patterns.map(() => 0),
    colUpper: columns.map((column) => greatest(column, ([item, count]) => Math.ceil(demand[item] / count))),
    rowLower: [...demand, ...supply.map(() => -highs.infinity)],
    rowUpper: [...demand.map(() => highs.infinity), ...supply.map((count) => Math.min(count, highs.infinity))],
    integrality: patterns.map(() => highs.constants.variableType.integer),
    matrix: {
      format: 'csc',
      numRows: rows,
      numCols: patterns.length,
      starts,
      indices: columns.flatMap((column, index) => [
        ...column.map(([item]) => item),
        demand.length + patterns[index].bin,
      ]),
      values: columns.flatMap((column) => [...column.map(([item, count]) => Math.min(count, demand[item])), 1]),
    },
  });
  const hand = (repeats: Float64Array | undefined): undefined => {
    const solution = patterns.map((pattern, index) => ({ pattern, repeat: Math.round(repeats?.[index] ?? 0) }));
    const cost = sum(solution.keys(), (index) => solution[index].repeat * costs[index]);
    if (repeats && cost <= mostCost) onSolution(solution.filter(({ repeat }) => repeat > 0));
  };
  try {
    const { callbackType, modelStatus } = highs.constants;
    model.options.set({
      output_flag: false,
      mip_rel_gap: 0,
      objective_bound: Math.min(mostCost / scale, 1e20),
      time_limit: budget.wallSecondsLeft(),
    });
    const result = model.run({
      [callbackType.mipImprovingSolution]: (event) => hand(event.data.mip_solution),
      [callbackType.mipInterrupt]: (event) => {
        budget.spend(SECONDS_A_NODE * 1e6);
        if (budget.isOver()) event.interrupt();
        return undefined;
      },
    });
    budget.spend(2000 + 20 * patterns.length);
    if (result.modelStatus === modelStatus.infeasible) return Infinity;
    if (result.modelStatus !== modelStatus.optimal) return 0;
    hand(model.getSolution().colValue);
    const least = model.getObjectiveValue() * scale;
    return least > mostCost ? Infinity : least;
  } finally {
    model.dispose();
  }
}
