import type { Budget } from '../model/budget.ts';
import { countBits, type StackGraph, type StackSet } from './stack-graph.ts';
import { StateSet } from './state-set.ts';

const STATES_BETWEEN_LOOKS = 64;

interface Trail {
  opened: StackSet;
  /** Ranks trails that have opened equally many: how many of those are still open. */
  after: number;
  stack: number;
  parent: Trail | null;
}

/** Two searches for an order of closing stacks that never has more than a limit open. */
export class ClosingSearch {
  private readonly graph: StackGraph;
  /** States from which the last limit, and so any lower one, cannot be kept. */
  private readonly hopeless: StateSet;
  private states = 0;

  constructor(graph: StackGraph) {
    this.graph = graph;
    this.hopeless = new StateSet(graph.words);
  }

  /** Keeps the best `width` trails for each number of stacks opened. Null if none gets through. */
  beam(limit: number, width: number, budget: Budget): number[] | null {
    const { graph } = this;
    const seen = new StateSet(graph.words);
    const levels: Trail[][] = Array.from({ length: graph.count + 1 }, () => []);
    levels[0].push({ opened: graph.nothingOpened(), after: 0, stack: -1, parent: null });
    for (const level of levels) {
      for (const trail of level
        .splice(0)
        .sort((a, b) => a.after - b.after)
        .slice(0, width)) {
        if (this.mustStop(budget)) return null;
        const moves = graph.moves(trail.opened, limit);
        if (!moves) return stacksOn(trail);
        for (const { stack, after } of moves) {
          const opened = graph.close(trail.opened, stack);
          if (!seen.add(opened)) continue;
          const next = levels[opened.reduce((size, word) => size + countBits(word), 0)];
          if (next.push({ opened, after, stack, parent: trail }) > 4 * width)
            next.sort((a, b) => a.after - b.after).length = width;
        }
      }
    }
    return null;
  }

  /** Depth first. Null is a proof that there is no such order; undefined, that the budget ended. Limits must not rise. */
  exhaust(limit: number, budget: Budget): number[] | null | undefined {
    const { graph, hopeless } = this;
    const path: number[] = [];
    const states = [graph.nothingOpened()];
    const descend = (depth: number): boolean | undefined => {
      if (this.mustStop(budget)) return undefined;
      const moves = graph.moves(states[depth], limit);
      if (!moves) return true;
      const next = (states[depth + 1] ??= graph.nothingOpened());
      for (const { stack } of moves) {
        if (hopeless.has(graph.close(states[depth], stack, next))) continue;
        path.push(stack);
        const found = descend(depth + 1);
        if (found !== false) return found;
        path.pop();
        hopeless.add(next);
      }
      return false;
    };
    const found = descend(0);
    return found === undefined ? undefined : found ? path : null;
  }

  private mustStop(budget: Budget): boolean {
    if (++this.states % STATES_BETWEEN_LOOKS !== 0) return false;
    budget.spend(STATES_BETWEEN_LOOKS * (1 + (this.graph.count * this.graph.words) / 50));
    return budget.isOver();
  }
}

function stacksOn(last: Trail): number[] {
  const stacks: number[] = [];
  for (let trail = last; trail.parent; trail = trail.parent) stacks.push(trail.stack);
  return stacks.reverse();
}
