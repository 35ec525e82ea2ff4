import { sum } from '../../../domain/lists.ts';
import { boundByWeight } from '../../bounds/by-weight.ts';
import { SlabGenerator } from '../../layouts/slabs/slab-generator.ts';
import { TablePricer } from '../../layouts/slabs/table-pricer.ts';
import { TreeContext } from '../../layouts/slabs/tree-context.ts';
import { generateColumns } from '../../lp/columns.ts';
import { DualBox } from '../../lp/dual-box.ts';
import { withMaster } from '../../lp/master.ts';
import type { Budget } from '../../model/budget.ts';
import type { Problem } from '../../model/problem.ts';
import { buildProblem } from '../../model/build-problem.ts';
import type { SearchContext } from '../../model/search-context.ts';
import { wholeNeed } from '../../model/solution.ts';
import { planGreedily } from '../one-by-one.ts';

/** With more, the LP comes nowhere near its end in the time that a bound is worth. */
const MOST_ITEMS = 300;
/** A guess, which only sets where the duals start. */
const LP_OVER_BOUND = 1.08;

/** The problem as the staged table sees it: no flaws, knives, stations or matches, and a saw that may trim. */
function relaxed({ job, items }: Problem): Problem {
  const stock = job.stock.map((own) => ({ ...own, defects: [], outline: undefined }));
  const saw = { ...job.saw, exact: false, maxPieces: Infinity };
  const singles = items.flatMap(({ members, turns }) =>
    members.map((member) => [{ ...member, x: 0, y: 0, piece: { ...member.piece, rotate: turns, cutouts: undefined } }]),
  );
  return buildProblem({ ...job, stock, saw, matches: [], stations: Infinity }, singles);
}

/**
 * Bounds the cost by the LP over layouts that may hold any number of each piece. That is about 1 % weaker than the LP
 * within the demand, but the staged table prices it with a proof, so every round gives a bound. Returns what its
 * last duals make each item worth, if it was solved at all.
 */
export async function proveByTable(
  { problem: given, best, random }: SearchContext,
  budget: Budget,
): Promise<number[] | null> {
  if (!best.isComplete || given.items.length > MOST_ITEMS || given.items.some(({ pin }) => pin)) return null;
  const problem = relaxed(given);
  const table = new TablePricer(new TreeContext(problem, random));
  if (budget.isOver() || !problem.bins.every((bin) => table.canPrice(bin))) return null;
  let duals: number[] | undefined;
  await withMaster(problem, 0, (master) => {
    for (const { pattern } of planGreedily(problem, new SlabGenerator(problem, random))) master.add(pattern);
    duals = generateColumns({
      master,
      generator: table,
      random,
      need: wholeNeed(problem),
      limits: problem.items.map(() => Infinity),
      box: new DualBox(problem, LP_OVER_BOUND * best.bounds.leastCost),
      budget,
      provesEachRound: true,
      onWeighing: (weighing) => best.prove({ leastCost: boundByWeight(problem, weighing) }),
    })?.values;
  });
  // The relaxed items are the given ones' members, in order.
  let member = 0;
  return duals ? given.items.map(({ members }) => sum(members, () => duals?.[member++] ?? 0)) : null;
}
