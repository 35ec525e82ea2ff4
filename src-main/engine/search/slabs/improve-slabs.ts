import { sum } from '../../../domain/lists.ts';
import type { Budget } from '../../model/budget.ts';
import { withColumnGeneration, type ColumnGeneration } from '../column-generation.ts';
import { isStockTheWholeCost, reduceSetups } from '../setups/reduce-setups.ts';
import { wholeNeed } from '../../model/solution.ts';
import { isBulk, type SearchContext } from '../../model/search-context.ts';
import { planOnTracks } from '../tracks/plan-on-tracks.ts';
import { FullestSlab } from '../../layouts/slabs/fullest.ts';
import { BeamSearch, canSweep } from '../beam/beam-search.ts';
import { prove } from './prove.ts';
import { GuidedDive } from './guided-dive.ts';
import { SlabGenerator } from '../../layouts/slabs/slab-generator.ts';
import { TreeSearch } from '../trees/tree-search.ts';
import { TreeContext } from '../../layouts/slabs/tree-context.ts';
import {
  BULK_TURNS,
  GUIDED_DIVES,
  ONE_SLAB,
  SHORT_ROUNDS,
  SLABS_IN_PLAY,
  SWEEP_TURNS,
  TIME,
  type Allowance,
  type Approach,
} from './tuning.ts';

/** The last worker does the proving, so that the others keep searching. */
const isProver = ({ workerIndex, workerCount }: SearchContext): boolean => workerIndex === workerCount - 1;

function chooseApproach(context: SearchContext): Approach {
  const { problem, best, budget } = context;
  const pieces = sum(problem.items, (item) => item.demand);
  const slabs = best.figures.stockUsed;
  if (problem.stations < Infinity) return canSweep(problem, budget) ? 'sweeps' : 'trees';
  if (sum(problem.bins, (bin) => bin.supply) === 1 && !best.isComplete) return 'one slab';
  if (isBulk(context)) return 'bulk';
  const { secondsAPiece, leastPart, fewestSlabs, mostPiecesASlab } = GUIDED_DIVES;
  const hasTime = budget.secondsLeft() >= pieces * secondsAPiece * leastPart;
  return best.isComplete && hasTime && slabs >= fewestSlabs && pieces <= mostPiecesASlab * slabs ? 'guided' : 'trees';
}

function fillOneSlab({ problem, best, random }: SearchContext, budget: Budget): void {
  const treeContext = new TreeContext(problem, random);
  const sizes = problem.items.map((item) => item.size);
  const { demand } = wholeNeed(problem);
  while (!budget.isOver()) {
    const start = random.chance(ONE_SLAB.fromBest) ? best.solution[0]?.pattern : undefined;
    const threshold = best.figures.placed * (1 + ONE_SLAB.leastGain);
    const filling = {
      bin: problem.bins[0],
      start,
      steps: ONE_SLAB.steps,
      heat: ONE_SLAB.mostHeat * random.next(),
      threshold,
    };
    const pattern = new FullestSlab(treeContext, sizes, demand, 'roaming').run(filling, budget);
    if (pattern) best.offer([{ pattern, repeat: 1 }]);
  }
}

function planInBulk({ workerIndex }: SearchContext, lp: ColumnGeneration, trees: TreeSearch, budget: Budget): void {
  lp.relax(budget.share(...TIME.bulkLp));
  const slice = Math.min(budget.seconds / BULK_TURNS.fewest, BULK_TURNS.longestSeconds);
  for (let turn = workerIndex; !budget.isOver(); turn++) {
    const diving = budget.share(1, slice);
    do lp.dive(budget);
    while (!diving.isOver());
    trees.reduceCost(SLABS_IN_PLAY.bulk, budget.share(1, slice), SHORT_ROUNDS);
    if (turn % BULK_TURNS.recombineEvery === 1 && !budget.isOver())
      lp.recombine(budget.share(1, BULK_TURNS.recombineLength * slice));
  }
}

function planByPrices(context: SearchContext, lp: ColumnGeneration, trees: TreeSearch, budget: Budget): void {
  const guided = new GuidedDive(context, lp);
  const secondsADive = GUIDED_DIVES.secondsAPiece * sum(context.problem.items, (item) => item.demand);
  lp.relax(budget.share(TIME.guidingLp, secondsADive), false);
  for (let turn = 0; !budget.isOver(); turn++) {
    const divesLeft = Math.floor(budget.secondsLeft() / (secondsADive * GUIDED_DIVES.growth ** turn));
    const slice = budget.share(1 / Math.max(1, divesLeft));
    if (turn > 0) lp.relax(slice.share(...TIME.repricing), false);
    const sawHope = guided.attempt(slice);
    // If the LP sees nothing cheaper, pricing it exactly may prove that.
    if (!sawHope && isProver(context) && turn < GUIDED_DIVES.provingTurns) lp.relax(slice);
    trees.reduceCost(SLABS_IN_PLAY.everyday, slice);
  }
}

function planBySweeps({ problem, best }: SearchContext, beam: BeamSearch, trees: TreeSearch, budget: Budget): void {
  const isForTrees = !best.isComplete || best.figures.stockUsed <= SWEEP_TURNS.small.mostSlabs;
  const { endingSeconds, treeSeconds, slabsInPlay, rounds } = isForTrees ? SWEEP_TURNS.small : SWEEP_TURNS.large;
  const share = isForTrees ? TIME.shortSweep : problem.bins.length > 1 ? TIME.sweepOfYard : TIME.sweepOfOneSize;
  beam.planAfresh(budget.share(share), budget);
  for (let turn = 0; !budget.isOver(); turn++) {
    beam.planEnding(budget.share(0.5, endingSeconds), budget);
    trees.reduceCost(slabsInPlay[turn % slabsInPlay.length], budget.share(1, treeSeconds), rounds);
  }
}

async function lowerCost(
  context: SearchContext,
  generator: SlabGenerator,
  trees: TreeSearch,
  budget: Budget,
): Promise<void> {
  trees.reduceCost(SLABS_IN_PLAY.everyday, budget.share(...TIME.warmUp), SHORT_ROUNDS);
  await planOnTracks(context, generator, trees, budget);
  let approach = chooseApproach(context);
  // The first sweeps come before the bounds, since they give a good plan at once.
  const beam = approach === 'sweeps' ? new BeamSearch(context) : null;
  if (beam && !beam.learn(budget.share(...TIME.learning), budget)) approach = 'trees';
  const values = isProver(context) && !budget.isOver() && (await prove(context, approach, budget));
  if (values) beam?.heed(values);
  if (beam && approach === 'sweeps') planBySweeps(context, beam, trees, budget);
  else if (approach === 'one slab') fillOneSlab(context, budget);
  else if (approach === 'trees') trees.reduceCost(SLABS_IN_PLAY.everyday, budget);
  else if (!budget.isOver()) {
    const plan = approach === 'bulk' ? planInBulk : planByPrices;
    await withColumnGeneration(context, generator, (lp) => plan(context, lp, trees, budget));
  }
}

/** `auto` for slabs: the least cost first, then the largest remnant and the least sawing. */
export async function improveSlabs(context: SearchContext): Promise<void> {
  const { problem, best, random, budget } = context;
  const trees = new TreeSearch(context);
  const generator = new SlabGenerator(problem, random);
  const allow = (allowance: Allowance): Budget => budget.share(...allowance);
  const isSettled = (): boolean => best.isSettled;
  const setupsCost = !isStockTheWholeCost(problem);

  await lowerCost(context, generator, trees, allow(setupsCost ? TIME.costBesideSetups : TIME.cost).until(isSettled));
  if (setupsCost || isBulk(context))
    await reduceSetups(context, generator, allow(setupsCost ? TIME.costlySetups : TIME.freeSetups));
  trees.polish(allow(best.isSettled ? TIME.settledPolish : [1]));
  trees.reduceCost(SLABS_IN_PLAY.everyday, budget.until(isSettled));
}
