import { sum } from '../../../domain/lists.ts';
import type { Excerpt } from '../../model/excerpt.ts';
import { amountsIn, costOfPicks, picksIn } from '../../model/leeway.ts';
import type { Item, Problem } from '../../model/problem.ts';

/** What a packing has decided of its problem's leeway: the option of each choice, and what each run still lacks. */
export class OpenWork {
  readonly picks: Int32Array;
  /** The choices whose pieces all lie in the excerpt, and that have another option. */
  readonly switchable: number[];
  readonly runs: Item[];
  /** By run, without kerf. Below zero once a last length has gone past the total. */
  readonly missing: Float64Array;
  private readonly problem: Problem;
  private readonly amounts: number[];
  private readonly places: Map<number, number>;
  private readonly before: { picks: Int32Array; missing: Float64Array };

  /** A choice or a run that the solution leaves out is not asked for, until `want` does. */
  constructor(problem: Problem, { before, patterns, after }: Excerpt) {
    const outside = [...before, ...after];
    const amounts = amountsIn(problem, [...outside, ...patterns.map((pattern) => ({ pattern, repeat: 1 }))]);
    const fixed = picksIn(problem, amountsIn(problem, outside));
    this.problem = problem;
    this.amounts = amounts;
    this.picks = Int32Array.from(picksIn(problem, amounts));
    this.switchable = [...problem.choices.keys()].filter(
      (choice) => this.picks[choice] >= 0 && fixed[choice] < 0 && problem.choices[choice].length > 1,
    );
    this.runs = problem.items.filter(({ run }) => run);
    this.places = new Map(this.runs.map(({ index }, place) => [index, place]));
    this.missing = Float64Array.from(
      this.runs,
      ({ index, run }) => amounts[index] && (run?.total ?? 0) - amounts[index],
    );
    this.before = { picks: this.picks.slice(), missing: this.missing.slice() };
  }

  get optionCost(): number {
    return costOfPicks(this.problem, this.picks);
  }

  get lacksLength(): boolean {
    return this.missing.some((length) => length > 0);
  }

  /** Whether the solution that it started from has none of an item. */
  isLeftOut({ index }: Item): boolean {
    return this.amounts[index] === 0;
  }

  /** What the missing lengths weigh, where each run's weight is that of its least length. */
  weightMissing(weights: Float64Array): number {
    return sum(this.runs.keys(), (place) => {
      const { index, length } = this.runs[place];
      // However little is missing, it takes a whole length or a longer one elsewhere.
      return this.missing[place] > 0 ? weights[index] * (0.5 + this.missing[place] / length) : 0;
    });
  }

  /** Counts one length of a run as taken out, or with -1 as put in. */
  count({ index, length, run }: Item, sign: 1 | -1): void {
    this.missing[this.places.get(index) ?? -1] += sign * (length - (run?.kerf ?? 0));
  }

  /** Asks for all of a run, of which the packing holds nothing, or for none of it. */
  want({ index, run }: Item, isWanted: boolean): void {
    this.missing[this.places.get(index) ?? -1] = isWanted ? (run?.total ?? 0) : 0;
  }

  save(): void {
    this.before.picks.set(this.picks);
    this.before.missing.set(this.missing);
  }

  restore(): void {
    this.picks.set(this.before.picks);
    this.missing.set(this.before.missing);
  }
}
