import type { Item, Problem } from '../model/problem.ts';
import { stacksOf, type Need, type Pattern } from '../model/solution.ts';
import { layoutsByStack } from '../model/quick-sequence.ts';

/** Keeps a plan that is built one layout after another within the stations. */
export class StackWindow {
  private readonly problem: Problem;
  private readonly need: Need;
  private readonly itemsOf: Map<number, Item[]>;
  private readonly open = new Set<number>();
  private waiting: number[];

  /** `need` is read as it changes. Stacks get a station in the order given. */
  constructor(problem: Problem, need: Need, stackOrder: number[]) {
    this.problem = problem;
    this.need = need;
    this.waiting = stackOrder;
    const owners = layoutsByStack(problem.items.map((item) => item.stacks));
    this.itemsOf = new Map([...owners].map(([stack, own]) => [stack, own.map((item) => problem.items[item])]));
  }

  /** How many of each item the next layout may hold. */
  limits(): number[] {
    const { items, stations } = this.problem;
    const { demand } = this.need;
    if (stations === Infinity) return demand;
    this.waiting = this.waiting.filter((stack) => this.wanted(stack).length > 0);
    for (const stack of this.open) if (this.wanted(stack).length === 0) this.open.delete(stack);

    const admitted = new Set(this.open);
    const admit = (stack: number): void => {
      // A matched set may feed several stacks, and needs them all at once.
      for (const { stacks } of this.wanted(stack).sort((a, b) => b.stacks.length - a.stacks.length)) {
        const added = stacks.filter((other) => !admitted.has(other));
        if (admitted.size + added.length <= stations) for (const other of added) admitted.add(other);
      }
    };
    for (const stack of admitted) admit(stack);
    for (const stack of this.waiting) if (admitted.size < stations) admit(stack);
    const limits = Array<number>(items.length).fill(0);
    for (const { index, stacks } of [...admitted].flatMap((stack) => this.wanted(stack)))
      if (stacks.every((stack) => admitted.has(stack))) limits[index] = demand[index];
    return limits;
  }

  feed(pattern: Pattern): void {
    if (this.problem.stations < Infinity) for (const stack of stacksOf(this.problem, pattern)) this.open.add(stack);
  }

  /** The items to give up when no further layout can be made within these limits. */
  blocking(limits: number[]): Item[] {
    const tried = this.problem.items.filter((item) => limits[item.index] > 0);
    if (tried.length > 0) return tried;
    const [stack] = [...this.open, ...this.waiting];
    return this.wanted(stack);
  }

  private wanted(stack: number): Item[] {
    return (this.itemsOf.get(stack) ?? []).filter((item) => this.need.demand[item.index] > 0);
  }
}
