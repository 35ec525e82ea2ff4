import { distinct, greatest, range } from '../../domain/lists.ts';
import { maxOpenStacks } from '../../domain/plan/stack-timeline.ts';
import type { Budget } from '../model/budget.ts';
import { ClosingSearch } from './closing-search.ts';
import { layoutsByStack, sequence, type Sequence } from '../model/quick-sequence.ts';
import { StackGraph } from './stack-graph.ts';

export interface BestSequence extends Sequence {
  /** Proven: no order keeps fewer stacks open. */
  optimal: boolean;
}

/** A group with more stacks than this keeps its greedy order. */
const MOST_STACKS = 2000;

/** Layouts that are linked by stacks, with an order for them. Groups can be cut one after another. */
interface Group extends Sequence {
  layouts: number[];
  feeds: number[][];
  stackCount: number;
}

function splitIntoGroups<Stack>(feeds: Stack[][]): Group[] {
  const fedBy = layoutsByStack(feeds);
  const waiting = new Set(feeds.keys());
  const groups: Group[] = [];
  for (const first of waiting) {
    waiting.delete(first);
    const layouts = [first];
    const numbers = new Map<Stack, number>();
    for (const layout of layouts) {
      for (const stack of feeds[layout].filter((own) => !numbers.has(own))) {
        numbers.set(stack, numbers.size);
        for (const other of fedBy.get(stack) ?? []) if (waiting.delete(other)) layouts.push(other);
      }
    }
    layouts.sort((a, b) => a - b);
    const own = layouts.map((layout) => feeds[layout].map((stack) => numbers.get(stack) ?? 0));
    groups.push({ layouts, feeds: own, stackCount: numbers.size, ...sequence(own) });
  }
  return groups;
}

/** Cuts each layout as soon as all its stacks are open, opening them as the closing order asks. */
function follow(group: Group, closing: number[]): void {
  const fedBy = layoutsByStack(group.feeds);
  const unopened = group.feeds.map((stacks) => stacks.length);
  const opened = new Set<number>();
  group.order = [];
  for (const stack of closing.flatMap((closed) => (fedBy.get(closed) ?? []).flatMap((layout) => group.feeds[layout]))) {
    if (opened.has(stack)) continue;
    opened.add(stack);
    for (const layout of fedBy.get(stack) ?? []) if (--unopened[layout] === 0) group.order.push(layout);
  }
  group.maxOpenStacks = maxOpenStacks(group.order.map((layout) => group.feeds[layout]));
}

/** Improves a group's order by ever wider beams and ever longer exhaustive searches. Says whether it is proven. */
function improve(group: Group, enough: number, budget: Budget): boolean {
  if (group.maxOpenStacks <= enough || group.stackCount > MOST_STACKS) return group.maxOpenStacks <= enough;
  const search = new ClosingSearch(new StackGraph(group.stackCount, group.feeds));
  for (let width = 1; group.maxOpenStacks > enough && !budget.isOver();) {
    const [limit, before] = [group.maxOpenStacks - 1, budget.secondsLeft()];
    const closing =
      search.beam(limit, width, budget) ?? search.exhaust(limit, budget.share(1, 4 * (before - budget.secondsLeft())));
    if (closing === null) return true;
    if (closing) follow(group, closing);
    else width *= 3;
  }
  return group.maxOpenStacks <= enough;
}

/** The order of layouts that keeps the fewest stacks open, given the stacks that each feeds, or the best in the time. */
export function bestSequence<Stack>(given: Stack[][], budget: Budget): BestSequence {
  const feeds = given.map((stacks) => distinct(stacks));
  const groups = splitIntoGroups(feeds);
  const hardestFirst = groups.toSorted((a, b) => b.maxOpenStacks - a.maxOpenStacks);
  let proven = greatest(feeds, (stacks) => stacks.length);
  for (const position of range(groups.length)) {
    const group = hardestFirst[position];
    const isLast = (hardestFirst[position + 1]?.maxOpenStacks ?? 0) <= proven;
    if (improve(group, proven, budget.share(isLast ? 1 : 0.8))) proven = Math.max(proven, group.maxOpenStacks);
  }
  const most = greatest(groups, (group) => group.maxOpenStacks);
  return {
    order: groups.flatMap(({ layouts, order }) => order.map((index) => layouts[index])),
    maxOpenStacks: most,
    optimal: most <= proven,
  };
}
