import type { Item } from '../model/problem.ts';

/** How many stacks are open at each step of a row of layouts, as items come and go. */
export class StationLoad {
  private readonly stations: number;
  /** By stack, the step of each of its items, and the first and last of those; first > last when it has none. */
  private readonly steps: number[][];
  private readonly first: Int32Array;
  private readonly last: Int32Array;
  private open = new Int32Array(0);
  /** The steps at which the item last passed to `narrowTo` may go lie within these. */
  from = 0;
  to = 0;

  constructor(stations: number, stackCount: number) {
    this.stations = stations;
    this.steps = Array.from({ length: stackCount }, () => []);
    this.first = new Int32Array(stackCount);
    this.last = new Int32Array(stackCount);
  }

  /** Starts over. Stacks that are fed before or after the row hold their station towards that end. */
  reset(stepCount: number, fedBefore: readonly number[], fedAfter: readonly number[]): void {
    this.open = new Int32Array(stepCount);
    for (const steps of this.steps) steps.length = 0;
    this.first.fill(1);
    this.last.fill(0);
    for (const stack of fedBefore) this.feed(stack, -1);
    for (const stack of fedAfter) this.feed(stack, stepCount);
  }

  get isWithinLimit(): boolean {
    return this.open.every((count) => count <= this.stations);
  }

  add({ stacks }: Item, step: number): void {
    for (let index = 0; index < stacks.length; index++) this.feed(stacks[index], step);
  }

  remove({ stacks }: Item, step: number): void {
    for (let index = 0; index < stacks.length; index++) {
      const stack = stacks[index];
      const steps = this.steps[stack];
      steps[steps.indexOf(step)] = steps[steps.length - 1];
      steps.pop();
      if (step > this.first[stack] && step < this.last[stack]) continue;
      let first = steps.length > 0 ? steps[0] : 1;
      let last = steps.length > 0 ? steps[0] : 0;
      for (let other = 1; other < steps.length; other++) {
        if (steps[other] < first) first = steps[other];
        else if (steps[other] > last) last = steps[other];
      }
      this.respan(stack, first, last);
    }
  }

  narrowTo({ stacks }: Item): void {
    const { open, stations } = this;
    this.from = 0;
    this.to = open.length - 1;
    if (stacks.length !== 1 || this.first[stacks[0]] > this.last[stacks[0]]) return;
    let from = Math.max(0, this.first[stacks[0]]);
    let to = Math.min(open.length - 1, this.last[stacks[0]]);
    while (from > 0 && open[from - 1] < stations) from--;
    while (to < open.length - 1 && open[to + 1] < stations) to++;
    this.from = from;
    this.to = to;
  }

  /** For a step between `from` and `to`. */
  admits(item: Item, step: number): boolean {
    const { stacks } = item;
    if (stacks.length === 1) return this.first[stacks[0]] <= this.last[stacks[0]] || this.open[step] < this.stations;
    this.add(item, step);
    const admitted = this.isWithinLimit;
    this.remove(item, step);
    return admitted;
  }

  private feed(stack: number, step: number): void {
    const isFirst = this.steps[stack].push(step) === 1;
    this.respan(
      stack,
      isFirst ? step : Math.min(this.first[stack], step),
      isFirst ? step : Math.max(this.last[stack], step),
    );
  }

  private respan(stack: number, first: number, last: number): void {
    if (first === this.first[stack] && last === this.last[stack]) return;
    const { open } = this;
    for (let step = Math.max(0, this.first[stack]); step <= this.last[stack] && step < open.length; step++)
      open[step]--;
    for (let step = Math.max(0, first); step <= last && step < open.length; step++) open[step]++;
    this.first[stack] = first;
    this.last[stack] = last;
  }
}
