import { range } from '../../../domain/lists.ts';
import { meetsBound } from '../../../domain/plan/tolerance.ts';
import type { Budget } from '../../model/budget.ts';
import type { PatternGenerator } from '../../layouts/generator.ts';
import { allPatterns } from '../../layouts/listing/all-patterns.ts';
import { explore } from '../column-generation.ts';
import { loadHighs } from '../../lp/highs.ts';
import type { TreeSearch } from '../slabs/tree-search.ts';
import type { Pattern } from '../../model/solution.ts';
import { isBulk, type Task } from '../../model/search-context.ts';
import { Branching } from './branching.ts';
import { Goal } from './cost-target.ts';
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
const EXCERPT_SHEETS = 16;
const EXCERPT_ROUNDS = 24;

/** With every pattern at hand: anneals tracks for plans, and by turns branches for a proof. */
async function planOnListed(task: Task, patterns: Pattern[], whole: Budget): Promise<void> {
  const { problem, best, random, lane, lanes } = task;
  const [pool, goal] = [new Pool(problem, random), new Goal(task)];
  for (const pattern of patterns) pool.add(pattern);
  const columns = range(pool.patterns.length);
  let proven = 0;
  const budget = whole.until(() => meetsBound(goal.known, proven));
  const prove = (leastCost: number): void => best.prove({ leastCost: (proven = Math.max(proven, leastCost)) });
  prove(new Branching(pool, goal, random).search({ columns, mostNodes: 1, budget }));
  const tracks = new TrackSearch(task, pool, goal);
  let prover: Prover | undefined;
  for (let steps = FIRST_STEPS; !budget.isOver(); steps *= 2) {
    tracks.anneal(steps, budget);
    if (lane < lanes - 1 || problem.stackCount > MOST_STACKS || budget.isOver()) continue;
    prover ??= new Prover(await loadHighs(), pool, goal, random);
    prove(prover.search({ columns, mostNodes: steps * NODES_A_STEP * lanes, budget }));
  }
}

/** Prices patterns as tracks call for them. Rounding then has few to choose from, so cut trees mend its result. */
async function planOnPriced(task: Task, generator: PatternGenerator, trees: TreeSearch, budget: Budget): Promise<void> {
  const { problem, best, random, lane, lanes } = task;
  const pool = new Pool(problem, random);
  const tracks = new TrackSearch(task, pool, new Goal(task), new WindowPricer(pool, generator));
  for (let steps = FIRST_STEPS / 64, turn = 0; !budget.isOver(); steps *= 4, turn++) {
    const before = budget.secondsLeft();
    for (const { pattern } of best.solution) pool.add(pattern);
    tracks.anneal(steps, budget.share(0.8));
    trees.reduceCost(EXCERPT_SHEETS, budget.share(1, (before - budget.secondsLeft()) / 4), EXCERPT_ROUNDS);
    if (turn > 0 || lane < lanes - 1) continue;
    // Pricing within the stations may not end in time, so the bound without them comes first.
    for (const pricing of [generator, withinStations(problem, generator)]) {
      await explore(task, pricing, (explorer) => {
        explorer.relax(budget.share(0.15));
        for (const pattern of explorer.master.patterns) pool.add(pattern);
      });
    }
  }
}

/** Plans the layouts and their order together where that suits the job, and leaves the rest of the budget where not. */
export async function planOnTracks(
  task: Task,
  generator: PatternGenerator,
  trees: TreeSearch,
  budget: Budget,
): Promise<void> {
  const { problem, best } = task;
  const rows = problem.items.length + problem.bins.length;
  if (problem.stations === Infinity || rows > MOST_ROWS || !best.isComplete || budget.isOver()) return;
  const isWorthListing = isBulk(task) || problem.items.length <= MOST_SINGLE_ITEMS;
  const patterns = isWorthListing && allPatterns(problem, budget.share(isBulk(task) ? 0.15 : 0.02), MOST_SPOTS);
  if (Array.isArray(patterns)) await planOnListed(task, patterns, budget.share(isBulk(task) ? 1 : 0.5));
  else if (isBulk(task)) await planOnPriced(task, generator, trees, budget);
}
