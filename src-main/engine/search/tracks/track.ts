import { range } from '../../../domain/lists.ts';
import { assignStations } from '../../../domain/plan/stack-timeline.ts';
import type { Random } from '../../model/random.ts';

/** A stack takes a station, and holds it until the next stack takes that station. */
export interface Arrival {
  stack: number;
  station: number;
}

/** Which stack opens and which closes at each step (Arbib, Marinelli and Ventura, 2016). Every stack arrives once. */
export type Track = readonly Arrival[];

/** The track of layouts in cutting order, given the stacks that each feeds. */
export const trackOf = (feeds: number[][]): Track =>
  assignStations(feeds).map(({ stack, station }) => ({ stack, station: station - 1 }));

/** Calls back at each arrival with the stacks that are then open, in rising order. */
export function eachWindow(track: Track, visit: (window: number[], arrived: number) => void): void {
  const holders: number[] = [];
  const window: number[] = [];
  for (const { stack, station } of track) {
    let at = holders[station] === undefined ? window.length : window.indexOf(holders[station]);
    for (; at > 0 && window[at - 1] > stack; at--) window[at] = window[at - 1];
    for (; at < window.length - 1 && window[at + 1] < stack; at++) window[at] = window[at + 1];
    window[at] = holders[station] = stack;
    visit(window, stack);
  }
}

/** The same windows from last to first. */
function reversed(track: Track): Track {
  const leaves = track.map(({ station }, index) => {
    const next = track.findIndex((other, later) => later > index && other.station === station);
    return next < 0 ? track.length : next;
  });
  return range(track.length)
    .sort((a, b) => leaves[b] - leaves[a])
    .map((index) => track[index]);
}

function withStationsSwapped(track: Track, one: number, other: number): Track {
  return track.map(({ stack, station }) => ({
    stack,
    station: station === one ? other : station === other ? one : station,
  }));
}

function withStacksSwapped(track: Track, one: number, other: number): Track {
  return track.map(({ stack, station }) => ({ station, stack: stack === one ? other : stack === other ? one : stack }));
}

/** A small random change. */
export function varied(track: Track, stations: number, random: Random): Track {
  const [from, to] = [random.below(track.length), random.below(track.length + 1)].sort((a, b) => a - b);
  const [head, middle, tail] = [track.slice(0, from), track.slice(from, to), track.slice(to)];
  const station = random.below(stations);
  const { stack } = track[from];
  const kind = random.below(7);
  if (kind === 0) return withStacksSwapped(track, stack, random.pick(track).stack);
  if (kind === 1) return track.with(from, { stack, station });
  if (kind === 2) return [...head, ...withStationsSwapped(track.slice(from), station, track[from].station)];
  if (kind === 3) return [...head, ...withStationsSwapped(reversed(middle), station, random.below(stations)), ...tail];
  if (kind === 4) return [...withStationsSwapped(middle, station, random.below(stations)), ...head, ...tail];
  if (kind === 5) return reversed(track.toSpliced(from, 1).toSpliced(Math.min(from + 1, track.length), 0, track[from]));
  return track.toSpliced(from, 1).toSpliced(random.below(track.length), 0, { stack, station });
}

/** A change after which some stacks are likely to be open together: the others join a window of one of them. */
export function joining(track: Track, stacks: number[], stations: number, random: Random): Track {
  const anchor = random.pick(stacks);
  const start = track.findIndex(({ stack }) => stack === anchor);
  let end = start + 1;
  while (end < track.length && track[end].station !== track[start].station) end++;
  const step = start + random.below(end - start);
  const holders: number[] = [];
  for (const { stack, station } of track.slice(0, step + 1)) holders[station] = stack;
  const spare = random.shuffle(range(stations).filter((station) => !stacks.includes(holders[station])));
  const guests = stacks.filter((stack) => !holders.includes(stack));
  if (random.chance(0.5)) {
    return guests.reduce(
      (changed, guest, index) => withStacksSwapped(changed, guest, holders[spare[index]] ?? guest),
      track,
    );
  }
  const arrivals = guests.map((stack, index) => ({ stack, station: spare[index] }));
  const staying = (part: Track): Track => part.filter(({ stack }) => !guests.includes(stack));
  return [...staying(track.slice(0, step + 1)), ...arrivals, ...staying(track.slice(step + 1))];
}
