import { range } from '../../../domain/lists.ts';
import { meetsBound } from '../../../domain/plan/tolerance.ts';
import type { Budget } from '../../model/budget.ts';
import type { PatternGenerator } from '../../model/pattern-generator.ts';
import { allPatterns } from '../../layouts/listing/all-patterns.ts';
import { withColumnGeneration } from '../column-generation.ts';
import { loadHighs } from '../../lp/highs.ts';
import type { TreeSearch } from '../trees/tree-search.ts';
import type { Pattern } from '../../model/solution.ts';
import { isBulk, type SearchContext } from '../../model/search-context.ts';
import { Branching } from './branching.ts';
import { CostTarget } from './cost-target.ts';
import { MOST_STACKS } from './pair-graph.ts';
import { Pool } from './pool.ts';
import { Prover } from './prover.ts';
import { TrackSearch } from './track-search.ts';
import { WindowPricer } from './window-pricer.ts';
import { withinStations } from './within-stations.ts';

/** The small LP's inverse is dense, so its steps grow with the square of this. */
const MOST_ROWS = 150;
/** Pieces in all the listed patterns together. */
const MOST_SPOTS = 300_000;
/** With few of each, more items than this make too many patterns. */
const MOST_SINGLE_ITEMS = 30;
const FIRST_STEPS = 1000;
const NODES_A_STEP = 4;
const EXCERPT_SLABS = 16;
const EXCERPT_ROUNDS = 24;

/** With every pattern at hand: anneals tracks for plans, and by turns branches for a proof. */
async function planOnListed(context: SearchContext, patterns: Pattern[], whole: Budget): Promise<void> {
  const { problem, best, random, workerIndex, workerCount } = context;
  const [pool, target] = [new Pool(problem, random), new CostTarget(context)];
  for (const pattern of patterns) pool.add(pattern);
  const columns = range(pool.patterns.length);
  let proven = 0;
  const budget = whole.until(() => meetsBound(target.known, proven));
  const prove = (leastCost: number): void => best.prove({ leastCost: (proven = Math.max(proven, leastCost)) });
  prove(new Branching(pool, target, random).search({ columns, mostNodes: 1, budget }));
  const tracks = new TrackSearch(context, pool, target);
  let prover: Prover | undefined;
  for (let steps = FIRST_STEPS; !budget.isOver(); steps *= 2) {
    tracks.anneal(steps, budget);
    if (workerIndex < workerCount - 1 || problem.stackCount > MOST_STACKS || budget.isOver()) continue;
    prover ??= new Prover(await loadHighs(), pool, target, random);
    prove(prover.search({ columns, mostNodes: steps * NODES_A_STEP * workerCount, budget }));
  }
}

/** Prices patterns as tracks call for them. Rounding then has few to choose from, so cut trees mend its result. */
async function planOnPriced(
  context: SearchContext,
  generator: PatternGenerator,
  trees: TreeSearch,
  budget: Budget,
): Promise<void> {
  const { problem, best, random, workerIndex, workerCount } = context;
  const pool = new Pool(problem, random);
  const tracks = new TrackSearch(context, pool, new CostTarget(context), new WindowPricer(pool, generator));
  for (let steps = FIRST_STEPS / 64, turn = 0; !budget.isOver(); steps *= 4, turn++) {
    const before = budget.secondsLeft();
    for (const { pattern } of best.solution) pool.add(pattern);
    tracks.anneal(steps, budget.share(0.8));
    trees.reduceCost(EXCERPT_SLABS, budget.share(1, (before - budget.secondsLeft()) / 4), EXCERPT_ROUNDS);
    if (turn > 0 || workerIndex < workerCount - 1) continue;
    // Pricing within the stations may not end in time, so the bound without them comes first.
    for (const pricing of [generator, withinStations(problem, generator)]) {
      await withColumnGeneration(context, pricing, (lp) => {
        lp.relax(budget.share(0.15));
        for (const pattern of lp.master.patterns) pool.add(pattern);
      });
    }
  }
}

/** Plans the layouts and their order together where that suits the job, and leaves the rest of the budget where not. */
export async function planOnTracks(
  context: SearchContext,
  generator: PatternGenerator,
  trees: TreeSearch,
  budget: Budget,
): Promise<void> {
  const { problem, best } = context;
  const rows = problem.items.length + problem.bins.length;
  if (problem.stations === Infinity || rows > MOST_ROWS || !best.isComplete || budget.isOver()) return;
  const isWorthListing = isBulk(context) || problem.items.length <= MOST_SINGLE_ITEMS;
  const patterns = isWorthListing && allPatterns(problem, budget.share(isBulk(context) ? 0.15 : 0.02), MOST_SPOTS);
  if (Array.isArray(patterns)) await planOnListed(context, patterns, budget.share(isBulk(context) ? 1 : 0.5));
  else if (isBulk(context)) await planOnPriced(context, generator, trees, budget);
}
