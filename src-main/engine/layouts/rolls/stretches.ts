import type { Bin, Item } from '../../model/problem.ts';
import type { Spot } from '../../model/solution.ts';

export interface Stretch {
  from: number;
  to: number;
}

const MOST_STEPS = 20_000;

/** The parts of a roll between its flaws. They overlap where a flaw is thinner than the kerf. */
export function stretchesOf({ length, flaws }: Bin): Stretch[] {
  const stretches: Stretch[] = [];
  let from = 0;
  for (const { left, right } of flaws.toSorted((a, b) => a.left - b.left)) {
    if (right <= from) continue;
    stretches.push({ from, to: Math.min(left, length) });
    from = right;
  }
  return [...stretches, { from, to: length }].filter((stretch) => stretch.to > stretch.from);
}

/** Shares items out among the stretches, by exhaustive search. Null if they do not fit; undefined if it gave up. */
export function layAlong(stretches: Stretch[], items: Item[], counts: number[]): Spot[] | null | undefined {
  const order = [...items.keys()]
    .filter((index) => counts[index] > 0)
    .sort((a, b) => items[b].length - items[a].length);
  const left = [...counts];
  const spots: Spot[] = [];
  let steps = 0;
  function place(stretch: number, position: number, at: number, length: number): boolean {
    if (length === 0) return true;
    if (stretch === stretches.length || ++steps > MOST_STEPS) return false;
    const { from, to } = stretches[stretch];
    at = Math.max(at, from);
    if (stretches.slice(stretch + 1).reduce((room, next) => room + next.to - next.from, Math.max(0, to - at)) < length)
      return false;
    if (position === order.length) return place(stretch + 1, 0, at, length);
    const index = order[position];
    const item = items[index];
    const most = Math.max(0, Math.min(left[index], Math.floor((to - at) / item.length)));
    for (let copies = most; copies >= 0; copies--) {
      left[index] -= copies;
      if (place(stretch, position + 1, at + copies * item.length, length - copies * item.length)) {
        for (let copy = 0; copy < copies; copy++)
          spots.push({ item: item.index, x: at + copy * item.length, y: 0, turned: false });
        return true;
      }
      left[index] += copies;
    }
    return false;
  }
  const total = order.reduce((length, index) => length + counts[index] * items[index].length, 0);
  return place(0, 0, 0, total) ? spots : steps > MOST_STEPS ? undefined : null;
}
