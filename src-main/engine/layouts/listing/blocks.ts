import { distinct } from '../../../domain/lists.ts';
import type { Pose } from '../../model/problem.ts';
import { turn, type Direction } from '../slabs/tree.ts';
import type { Spot } from '../../model/solution.ts';

/** One item, or two blocks side by side, in the least rectangle that holds them. */
export interface Block {
  /** How many of each item it holds, packed by a Tally. */
  load: bigint;
  stacks: number[];
  pieces: number;
  sides: [number, number];
  content: { item: number; turned: boolean } | { first: Block; second: Block; direction: Direction };
}

/** Packs the items' counts into one number, so that loads add, compare and serve as keys in one step. */
export class Tally {
  /** By item, the load of one of it. */
  readonly units: bigint[] = [];
  private readonly slack: bigint = 0n;
  private readonly guards: bigint = 0n;

  /** Each field is biased so that a count past its limit carries into a guard bit. */
  constructor(limits: number[]) {
    let shift = 0n;
    for (const limit of limits) {
      const bits = BigInt(limit.toString(2).length);
      this.units.push(1n << shift);
      this.slack += ((1n << bits) - 1n - BigInt(limit)) << shift;
      this.guards += 1n << (bits + shift);
      shift += bits + 1n;
    }
  }

  /** For the sum of two loads that are each within the limits. */
  allows(load: bigint): boolean {
    return ((load + this.slack) & this.guards) === 0n;
  }
}

export function blockOf({ item, turned, sides }: Pose, tally: Tally): Block {
  return {
    load: tally.units[item.index],
    stacks: item.stacks,
    pieces: 1,
    sides,
    content: { item: item.index, turned },
  };
}

export function stacksOfBoth(first: Block, second: Block): number {
  let count = first.stacks.length;
  for (const stack of second.stacks) if (!first.stacks.includes(stack)) count++;
  return count;
}

export function join(first: Block, second: Block, direction: Direction, load: bigint): Block {
  const across = turn(direction);
  const sides: [number, number] = [0, 0];
  sides[direction] = first.sides[direction] + second.sides[direction];
  sides[across] = Math.max(first.sides[across], second.sides[across]);
  return {
    load,
    stacks:
      stacksOfBoth(first, second) === first.stacks.length
        ? first.stacks
        : distinct([...first.stacks, ...second.stacks]),
    pieces: first.pieces + second.pieces,
    sides,
    content: { first, second, direction },
  };
}

export function spotsOf(block: Block): Spot[] {
  const spots: Spot[] = [];
  const waiting = [{ block, x: 0, y: 0 }];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const { x, y } = next;
    const { content } = next.block;
    if ('item' in content) spots.push({ ...content, x, y });
    else {
      const [length, width] = content.first.sides;
      const beyond = content.direction === 0 ? { x: x + length, y } : { x, y: y + width };
      waiting.push({ block: content.second, ...beyond }, { block: content.first, x, y });
    }
  }
  return spots;
}
