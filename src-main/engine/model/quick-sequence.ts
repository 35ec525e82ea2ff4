import { groupBy, range, sum } from '../../domain/lists.ts';
import { maxOpenStacks } from '../../domain/plan/stack-timeline.ts';

export interface Sequence {
  /** Indexes into the given layouts. */
  order: number[];
  maxOpenStacks: number;
}

const GREEDY_WORK = 20_000;

export function layoutsByStack<Stack>(feeds: Stack[][]): Map<Stack, number[]> {
  const links = feeds.flatMap((stacks, layout) => stacks.map((stack) => ({ stack, layout })));
  return new Map(
    [...groupBy(links, (link) => link.stack)].map(([stack, own]) => [stack, own.map((link) => link.layout)]),
  );
}

/** After the first, always cuts the layout that leaves the fewest stacks open, and of those opens the fewest. */
function greedyOrder<Stack>(feeds: Stack[][], fedBy: Map<Stack, number[]>, first: number): number[] {
  const opens = feeds.map((stacks) => stacks.length);
  const closes = feeds.map((stacks) => stacks.filter((stack) => fedBy.get(stack)?.length === 1).length);
  const toCome = new Map([...fedBy].map(([stack, layouts]) => [stack, layouts.length]));
  const waiting = range(feeds.length);
  const order: number[] = [];
  for (let position = first; waiting.length > 0;) {
    const [layout] = waiting.splice(position, 1);
    order.push(layout);
    for (const stack of feeds[layout]) {
      const users = fedBy.get(stack) ?? [];
      const left = (toCome.get(stack) ?? 0) - 1;
      toCome.set(stack, left);
      if (left === users.length - 1) for (const user of users) opens[user]--;
      if (left === 1) for (const user of users) closes[user]++;
    }
    let least = Infinity;
    for (let index = 0; index < waiting.length; index++) {
      const next = waiting[index];
      const alreadyOpen = feeds[next].length - opens[next];
      const rank = opens[next] === 0 ? -Infinity : opens[next] - closes[next] + opens[next] / 64 - alreadyOpen / 4096;
      if (rank < least) [least, position] = [rank, index];
    }
  }
  return order;
}

/**
 * A quick order of layouts that keeps few stacks open, given the stacks that each feeds. It is never worse than the
 * given order, and looks no further once no more than `enough` are open.
 */
export function sequence<Stack>(feeds: Stack[][], enough = 0): Sequence {
  const fedBy = layoutsByStack(feeds);
  const widest = feeds.reduce((most, stacks) => Math.max(most, stacks.length), enough);
  let best = { order: range(feeds.length), maxOpenStacks: maxOpenStacks(feeds) };
  const starts = Math.min(
    feeds.length,
    Math.ceil(GREEDY_WORK / (feeds.length ** 2 + 40 * sum(feeds, (stacks) => stacks.length))),
  );
  for (let start = 0; start < starts && best.maxOpenStacks > widest; start++) {
    const order = greedyOrder(feeds, fedBy, Math.floor((start * feeds.length) / starts));
    const open = maxOpenStacks(order.map((layout) => feeds[layout]));
    if (open < best.maxOpenStacks) best = { order, maxOpenStacks: open };
  }
  return best;
}
