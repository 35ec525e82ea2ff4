import type { Job } from '../../domain/job/job.ts';
import { sum } from '../../domain/lists.ts';
import type { Layout, Plan, UnplacedCause } from '../../domain/plan/plan.ts';
import { makePlan, type CauseOf } from '../../domain/plan/make-plan.ts';
import { withAlikeTogether } from '../../domain/plan/same-sawing.ts';
import { areaBounds } from '../bounds/area.ts';
import { boundAtOnce } from '../bounds/at-once.ts';
import { Budget, workClock } from '../model/budget.ts';
import { Incumbent, type Bounds } from '../model/incumbent.ts';
import type { Method } from './method.ts';
import { splitIntoParts } from '../model/parts.ts';
import { jobAround, owedTo, pinnedBatches } from '../model/pins.ts';
import { planQuickly } from './first-plan.ts';
import { planAroundPins } from './one-by-one.ts';
import { startFrom, type Precedent } from './precedents.ts';
import type { Problem } from '../model/problem.ts';
import { Random } from '../model/random.ts';
import { stacksOf, type Solution } from '../model/solution.ts';
import { bestSequence } from '../stacks/best-sequence.ts';
import { cuttingOrder, hasTies } from '../stacks/cutting-order.ts';
import { setAsideMisfits, whyLeftOut } from './unplaced.ts';

export interface JobSearchOptions {
  method: Method;
  seed: number;
  workerIndex?: number;
  workerCount?: number;
  /** Earlier plans to start from. */
  precedents?: Precedent[];
  /** Layouts marked `pinned`, to keep as they are, in an order that is within the stations. A precedent may hold them. */
  pins?: Layout[];
  /** Called whenever a part's solution or bounds improve. */
  onChange?: (part: number) => void;
}

/** What one thread tells the others. */
export interface Finding {
  part: number;
  solution: Solution;
  bounds: Bounds;
}

interface Part {
  problem: Problem;
  best: Incumbent;
}

const FIRST_PASS_SHARE = 0.15;
/** A search that used less of its time than this had nothing left to do. */
const NEARLY_ALL = 0.8;
/** Kept back from the search for a closer look at the order of its layouts. */
const SEQUENCING_SECONDS = 0.02;
/** For the order of the whole plan: of each one reported on the way, kept back for the last, and its most. */
const TIDYING_SECONDS = { passing: 0.002, reserved: 0.02, most: 0.1 };

const hasChoice = ({ problem }: Part): boolean => problem.items.some(({ pin }) => !pin);

function reorder({ problem, best }: Part, budget: Budget): void {
  if (budget.isOver()) return;
  const { solution } = best;
  const { order } = bestSequence(
    solution.map(({ pattern }) => stacksOf(problem, pattern)),
    budget,
  );
  best.offer(order.map((index) => solution[index]));
}

/** Plans a job on one thread. It holds a complete plan from the moment it is made. */
export class JobSearch {
  private readonly job: Job;
  private readonly options: JobSearchOptions;
  private readonly random: Random;
  private readonly misfits: Map<string, UnplacedCause>;
  private readonly parts: Part[];
  /** What the parts prove holds for the whole job up to this. */
  private readonly mostBound: number;
  /** The last cutting order, and the parts' layouts that it was made from. */
  private ordered: { from: Layout[][]; layouts: Layout[]; searched: boolean } | undefined;

  constructor(job: Job, options: JobSearchOptions) {
    this.job = job;
    this.options = options;
    this.random = new Random(options.seed * 1024 + (options.workerIndex ?? 0));
    const { pins = [], precedents = [] } = options;
    const { placeable, misfits, isDoubtful } = setAsideMisfits(jobAround(job, pins));
    this.misfits = misfits;
    // What is proven around pins says nothing of plans without them.
    this.mostBound = pins.length > 0 ? 0 : isDoubtful ? boundAtOnce(job) : Infinity;
    const isOwed = owedTo(job, pins);
    this.parts = splitIntoParts(job, placeable, pins).map((problem, part) => {
      const owed = problem.items.filter(({ pin, members }) => !pin && isOwed(members[0].piece));
      const best = new Incumbent(problem, () => options.onChange?.(part), owed);
      best.offer(options.method.start(problem, this.random));
      for (const precedent of precedents) best.offer(startFrom(problem, precedent, pins));
      if (pins.length > 0 && !best.isComplete) {
        best.offer(pinnedBatches(problem));
        best.offer(planQuickly(problem, planAroundPins));
      }
      best.prove(areaBounds(problem));
      return { problem, best };
    });
  }

  get isSettled(): boolean {
    return this.parts.filter(hasChoice).every(({ best }) => best.isSettled);
  }

  /** The first plan is wanted at once, so its order is only sorted. Any later one may be the last, and is searched. */
  plan(): Plan {
    const budget = this.ordered && new Budget(workClock(), TIDYING_SECONDS.passing);
    const layouts = (this.ordered?.searched && this.currentOrder()) || this.order(budget);
    const { job, parts, misfits } = this;
    const bound = Math.min(
      this.mostBound,
      sum(parts, ({ best }) => best.bounds.leastCost),
    );
    const causeOf: CauseOf = (piece, open) => misfits.get(piece.id) ?? whyLeftOut(job, piece, open);
    return makePlan(job, withAlikeTogether(job, layouts), bound, causeOf);
  }

  finding(part: number): Finding {
    const { solution, bounds } = this.parts[part].best;
    return { part, solution, bounds };
  }

  adopt({ part, solution, bounds }: Finding): void {
    this.parts[part].best.offer(solution);
    this.parts[part].best.prove(bounds);
  }

  /** Shares the budget among the parts, smallest first, so that what they leave goes to the hard ones. */
  async improve(budget: Budget): Promise<void> {
    const { method, workerIndex = 0, workerCount = 1 } = this.options;
    const weight = ({ problem }: Part): number => sum(problem.items, (item) => Math.min(item.demand, 10));
    const reserve = SEQUENCING_SECONDS + (hasTies(this.job) ? TIDYING_SECONDS.reserved : 0);
    let queue = this.parts.filter(hasChoice).sort((a, b) => weight(a) - weight(b));
    // A short first pass leaves no material unimproved if the run is stopped early.
    for (const share of queue.length > 1 ? [FIRST_PASS_SHARE, 1] : [1]) {
      const pass = budget.share(share, Math.max(0, budget.secondsLeft() - reserve));
      const unfinished: Part[] = [];
      for (const [position, part] of queue.entries()) {
        const own = pass.share(weight(part) / sum(queue.slice(position), weight));
        await method.improve({ ...part, budget: own, random: this.random, workerIndex, workerCount });
        if (own.progress() > NEARLY_ALL) unfinished.push(part);
        reorder(part, budget.share(1, SEQUENCING_SECONDS));
      }
      queue = unfinished;
    }
    if (!budget.isOver()) this.order(budget.share(1, TIDYING_SECONDS.most));
  }

  /** The last cutting order, unless a part has improved since. */
  private currentOrder(): Layout[] | undefined {
    const { ordered, parts } = this;
    return parts.every(({ best }, part) => best.layouts === ordered?.from[part]) ? ordered?.layouts : undefined;
  }

  private order(budget: Budget | undefined): Layout[] {
    const from = this.parts.map(({ best }) => best.layouts);
    const layouts = cuttingOrder(this.job, this.currentOrder() ?? from.flat(), budget);
    this.ordered = { from, layouts, searched: budget !== undefined };
    return layouts;
  }
}
