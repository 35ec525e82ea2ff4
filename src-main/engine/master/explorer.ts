import { sum } from '../../domain/lists.ts';
import { boundByWeight, costStep, roundUpTo, type Weighing } from '../bounds/cover.ts';
import type { Budget } from '../budget.ts';
import type { PatternGenerator } from '../generator.ts';
import { planGreedily } from '../one-by-one.ts';
import { costOf, needAfter, wholeNeed, worthOf, type Solution } from '../solution.ts';
import type { Task } from '../task.ts';
import { generateColumns } from './columns.ts';
import { dive } from './dive.ts';
import { loadHighs, type Highs } from './highs.ts';
import { Master, type Relaxation } from './master.ts';
import { recombine } from './recombine.ts';
import { T } from '../tune.ts';

const MOST_RECOMBINED = T('MIPN', 600);

/** The steps that rolls and slabs both take on the LP over layouts. Dispose of it when done. */
export class Explorer {
  readonly master: Master;
  readonly highs: Highs;
  /** The LP for the whole problem, once `relax` has run. */
  root: Relaxation | null = null;
  private readonly task: Task;
  private readonly generator: PatternGenerator;
  private readonly step: number;
  private dives = 0;

  private constructor(highs: Highs, task: Task, generator: PatternGenerator) {
    this.highs = highs;
    this.task = task;
    this.generator = generator;
    this.master = new Master(highs, task.problem);
    this.step = costStep(task.problem.bins.map((bin) => bin.cost));
  }

  static async open(task: Task, generator: PatternGenerator): Promise<Explorer> {
    return new Explorer(await loadHighs(), task, generator);
  }

  dispose(): void {
    this.master.dispose();
  }

  /** Solves the LP, proving its bound on the way. It stops once further columns could not raise the rounded bound. */
  relax(budget: Budget): void {
    const { master, generator } = this;
    const { problem, best } = this.task;
    for (const { pattern } of best.solution) master.add(pattern);
    const onWeighing = (weighing: Weighing): boolean => {
      best.prove({ leastCost: boundByWeight(problem, weighing) });
      return false;
    };
    this.root = generateColumns({ master, generator, need: wholeNeed(problem), budget, onWeighing }) ?? this.root;
  }

  /** Rounds the LP to a solution: the first time as closely as it can, later with more and more chance. */
  dive(budget: Budget): void {
    const { master, generator, root } = this;
    const { problem, best, random, lane } = this.task;
    const isFirst = this.dives++ === 0;
    const finish = (fixed: Solution): void =>
      void best.offer([...fixed, ...planGreedily(problem, generator, needAfter(problem, fixed))]);
    if (isFirst && root)
      finish(root.batches.map(({ pattern, repeat }) => ({ pattern, repeat: Math.floor(repeat + 1e-6) })));
    const noise = isFirst && lane === 0 ? 0 : random.between(0.1, 0.7);
    const onStep = (leastCost: number): boolean =>
      isFirst || roundUpTo(leastCost * (1 - 1e-7), this.step) <= this.costToBeat();
    finish(
      dive({
        master,
        generator,
        need: wholeNeed(problem),
        budget,
        random,
        noise,
        onStep,
        thorough: problem.job.kind === 'roll',
      }),
    );
  }

  /** Looks for a cheaper cover among the patterns seen, taking those that the LP's duals make most promising. */
  recombine(budget: Budget): void {
    const { master, root } = this;
    const { problem, best } = this.task;
    if (!root) return;
    for (const { pattern } of best.solution) master.add(pattern);
    const mostCost = this.costToBeat();
    const patterns = master.patterns
      .map((pattern) => ({
        pattern,
        excess: problem.bins[pattern.bin].cost + root.rents[pattern.bin] - worthOf(pattern, root.values),
      }))
      .filter(({ excess }) => root.cost + excess <= mostCost)
      .sort((a, b) => a.excess - b.excess)
      .slice(0, MOST_RECOMBINED)
      .map(({ pattern }) => pattern);
    if (patterns.length === 0) return;
    recombine(this.highs, {
      problem,
      patterns,
      need: wholeNeed(problem),
      mostCost,
      budget,
      onSolution: (solution) => best.offer(solution),
    });
  }

  /** The most that a better solution's stock can cost. */
  costToBeat(): number {
    const { problem, best } = this.task;
    const cost = sum(best.solution, ({ pattern, repeat }) => repeat * costOf(problem, pattern, 0));
    return best.isComplete ? cost - Math.max(this.step * 0.999, cost * 1e-9) : Infinity;
  }
}
