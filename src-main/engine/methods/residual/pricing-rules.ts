import { sum } from '../../../domain/lists.ts';
import type { MethodOptions } from '../../../domain/job/methods.ts';
import type { Budget } from '../../model/budget.ts';
import type { BasisRow, Master } from '../../lp/master.ts';
import { branchAndBound } from '../../layouts/rolls/knapsack.ts';
import type { PlainRoll } from '../../layouts/rolls/plain-roll.ts';

export type PricingRuleName = MethodOptions<'residual-ffd'>['pricing'];

export interface PricingState {
  master: Master;
  roll: PlainRoll;
  /** The duals, where a roll costs 1. */
  values: number[];
  demand: number[];
  limits: number[];
  budget: Budget;
}

/** Finds the counts of a pattern that improves the LP. A rule may fail although there is one. */
export type PricingRule = (state: PricingState) => number[] | undefined;

/** The papers' 1 + ε. */
export const IMPROVING = 1 + 1e-6;
const MOST_FIRST_FOUND_NODES = 100_000;
/** The models are tiny and many, so HiGHS's usual heuristics cost more than they save. */
const MIP_OPTIONS = {
  output_flag: false,
  mip_rel_gap: 0,
  // With many short lengths, proving one column best can take minutes.
  mip_max_nodes: 100,
  mip_allow_restart: false,
  mip_detect_symmetry: false,
  mip_pool_soft_limit: 1,
  mip_pscost_minreliable: 0,
  mip_heuristic_run_feasibility_jump: false,
  mip_heuristic_run_rins: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_root_reduced_cost: false,
};

/** Maximises gains · a − stepWeight · t over improving patterns a, where 1/t is the step that the simplex can take. */
function solveIntegerModel(
  { master: { highs }, roll, values, limits, budget }: PricingState,
  gains: number[],
  basis: BasisRow[],
  stepWeight: number,
): number[] | undefined {
  const { goods, capacity, slots } = roll.knapsack(
    values.map(() => 1),
    limits,
  );
  const indices = [...goods.keys()];
  const model = highs.createModel();
  try {
    model.options.set({ ...MIP_OPTIONS, time_limit: budget.wallSecondsLeft() });
    model.addVars([...goods.map(() => 0), 0], [...goods.map((good) => good.most), highs.infinity]);
    model.changeColsCost({ kind: 'range', from: 0, to: goods.length }, [...gains.map((gain) => -gain), stepWeight]);
    for (const index of indices) model.changeColIntegrality(index, highs.constants.variableType.integer);
    const addRow = (least: number, most: number, row: number[]): void => {
      const used = [...row.keys()].filter((index) => Math.abs(row[index]) > 1e-9);
      model.addRow(least, most, { indices: used, values: used.map((index) => row[index]) });
    };
    addRow(
      0,
      capacity,
      goods.map((good) => good.weight),
    );
    addRow(
      0,
      slots,
      goods.map((good) => good.slots),
    );
    addRow(
      IMPROVING * 1000,
      highs.infinity,
      values.map((value) => value * 1000),
    );
    for (const { inverse, level } of basis) addRow(-highs.infinity, 0, [...inverse, -level]);
    budget.spend(5000);
    model.run();
    if (model.info.get('primal_solution_status') !== highs.constants.solutionStatus.feasible) return undefined;
    return Array.from(model.getSolution().colValue.subarray(0, goods.length), Math.round);
  } finally {
    model.dispose();
  }
}

/** PM.3. The paper leaves λ open; this one makes the sum tangent, at the last column, to the gain times the step. */
function weightedStep(): PricingRule {
  let lambda = 0.5;
  return (state) => {
    const basis = state.master.basisRows(state.demand);
    const counts = solveIntegerModel(
      state,
      state.values.map((value) => lambda * value),
      basis,
      1 - lambda,
    );
    if (!counts) return undefined;
    const times = (row: number[]): number => sum(counts.keys(), (item) => counts[item] * row[item]);
    const gain = times(state.values) - 1;
    const t = Math.max(...basis.map(({ inverse, level }) => (level > 1e-9 ? times(inverse) / level : 0)));
    lambda = Math.min(0.999, Math.max(0.001, t / (t + gain)));
    return counts;
  };
}

const firstFound: PricingRule = ({ roll, values, limits, budget }) => {
  let first: number[] | undefined;
  const { nodes } = branchAndBound(roll.knapsack(values, limits), IMPROVING, MOST_FIRST_FOUND_NODES, ({ counts }) => {
    first = counts;
    return Infinity;
  });
  budget.spend(nodes / 30);
  return first;
};

/** The variants of Marques, Oliveira, Moretti and Martin: PM, PM.2b, PM.3, PM.4 and PM.5. */
export const PRICING_RULES: Record<PricingRuleName, () => PricingRule> = {
  'best-value':
    () =>
    ({ roll, values, limits, budget }) =>
      roll.bestLoad(values, limits, IMPROVING, budget)?.counts,
  'long-step': () => (state) => solveIntegerModel(state, state.values, state.master.basisRows(state.demand), 1),
  'weighted-step': weightedStep,
  'first-found': () => firstFound,
  'most-wanted': () => (state) => solveIntegerModel(state, state.demand, [], 0),
};
