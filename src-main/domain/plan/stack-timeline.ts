import { pieceOf, stackLabel, type Job } from '../job/job.ts';
import { distinct, greatest } from '../lists.ts';
import type { Layout } from './plan.ts';

/** A stack's stay at a station, from the first layout that feeds it to the last, both included. */
export interface Stay<Stack = string> {
  stack: Stack;
  /** Counted from 1. */
  station: number;
  /** Indexes into the sequence of layouts. */
  opens: number;
  closes: number;
}

export interface StackStay extends Stay {
  label: string;
  /** A light fill, the same on screen and on paper, on which black text is legible. */
  colour: string;
}

// Neighbours differ in hue and in lightness, since stacks that open one after another stand side by side.
const COLOURS = [
  '#9cc7ee',
  '#f9d08b',
  '#9fd8b4',
  '#f2b3c4',
  '#c8bbee',
  '#eee98f',
  '#93dbe0',
  '#f4b08f',
  '#c5de96',
  '#e2b5e6',
  '#b9c6d6',
  '#dcc5a4',
];

export function stacksFedBy(job: Job, layout: Layout): string[] {
  return distinct(layout.placements.map(({ piece }) => pieceOf(job, piece).stack));
}

/** Gives each stack the lowest station that is free when it opens, which needs the fewest stations. */
export function assignStations<Stack>(feeds: readonly (readonly Stack[])[]): Stay<Stack>[] {
  const lastFeed = new Map<Stack, number>();
  feeds.forEach((stacks, step) => stacks.forEach((stack) => lastFeed.set(stack, step)));
  const busyUntil: number[] = [];
  const stays: Stay<Stack>[] = [];
  feeds.forEach((stacks, opens) => {
    for (const stack of stacks) {
      const closes = lastFeed.get(stack);
      if (closes === undefined) continue;
      lastFeed.delete(stack);
      const free = busyUntil.findIndex((step) => step < opens);
      const index = free < 0 ? busyUntil.length : free;
      busyUntil[index] = closes;
      stays.push({ stack, station: index + 1, opens, closes });
    }
  });
  return stays;
}

export function maxOpenStacks<Stack>(feeds: readonly (readonly Stack[])[]): number {
  return greatest(assignStations(feeds), (stay) => stay.station);
}

/** The layouts, by index, at which more stacks are open than the stations hold. */
export function crowdedLayouts(stays: readonly Stay[], stations: number): { layout: number; open: number }[] {
  const changes = new Array<number>(greatest(stays, ({ closes }) => closes) + 2).fill(0);
  for (const { opens, closes } of stays) {
    changes[opens]++;
    changes[closes + 1]--;
  }
  let open = 0;
  return changes.flatMap((change, layout) => ((open += change) > stations ? { layout, open } : []));
}

/** The stacks that some layouts feed, in the order in which they open. */
export const openingOrder = (job: Job, layouts: readonly Layout[]): string[] =>
  distinct(layouts.flatMap((layout) => stacksFedBy(job, layout)));

/**
 * Every stack of a plan by id, in opening order: what the canvas, the station panel and paper all draw from. The stacks
 * take their colours in `colourOrder`, so that each can keep its own while the layouts are moved about.
 */
export function stackTimeline(
  job: Job,
  layouts: readonly Layout[],
  colourOrder: readonly string[] = openingOrder(job, layouts),
): Map<string, StackStay> {
  const stays = assignStations(layouts.map((layout) => stacksFedBy(job, layout)));
  const colours = new Map(colourOrder.map((stack, index) => [stack, COLOURS[index % COLOURS.length]]));
  return new Map(
    stays.map((stay) => [
      stay.stack,
      { ...stay, label: stackLabel(job, stay.stack), colour: colours.get(stay.stack) ?? COLOURS[0] },
    ]),
  );
}
