import type { Piece } from '../../domain/job/job.ts';
import { groupBy, leastBy, range, sum } from '../../domain/lists.ts';
import { area } from '../../domain/measures/geometry.ts';
import { cutTo, type Picks } from './leeway.ts';
import type { Item, Problem, Run } from './problem.ts';
import type { Pattern, Solution } from './solution.ts';

/** The decisions that leave a problem with fixed rectangles only. */
export interface Settlement {
  picks: Picks;
  /** The lengths of a run, each with its kerf. */
  lengthsOf(item: Item, run: Run): number[];
  /** Whether notches stay open to other items. Only first fit and ruin and recreate can work with them. */
  keepsNotches: boolean;
}

export interface Settled {
  problem: Problem;
  /** The same solution in the terms of the problem that was settled. */
  lift(solution: Solution): Solution;
}

/** A total in even lengths of about `aim`, each with its kerf. They come to less than one least length more. */
export function divideRun({ least, most, kerf, step }: Run, total: number, aim: number): number[] {
  if (total <= 0) return [];
  const [shortest, longest] = [least - kerf, most - kerf];
  const count = Math.max(
    Math.ceil(total / longest),
    Math.min(Math.round(total / (aim - kerf)), Math.floor(total / shortest)),
  );
  const length = Math.floor(total / count / step) * step;
  return range(count).map(
    (index) => kerf + Math.max(shortest, length + (index * step < total - length * count ? step : 0)),
  );
}

/** By a measure of each option, of which less is better; then by its cost. */
export const picksBy = ({ items, choices }: Problem, measure: (items: Item[], cost: number) => number): Picks =>
  choices.map((options) => {
    const byCost = [...options.keys()].sort((a, b) => options[a].cost - options[b].cost);
    return (
      leastBy(byCost, (own) =>
        measure(
          options[own].items.map((item) => items[item]),
          options[own].cost,
        ),
      ) ?? 0
    );
  });

export const cheapestPicks = (problem: Problem): Picks => picksBy(problem, (_, cost) => cost);

/** Those whose parts are the easiest to pack. */
export const smallestPicks = (problem: Problem): Picks =>
  picksBy(problem, (items) => sum(items, (item) => item.demand * area(item) ** 2));

/** The cheapest of those that leave the least in notches. */
export const rectanglePicks = (problem: Problem): Picks =>
  picksBy(problem, (items) => sum(items, ({ notch, demand }) => (notch ? demand * area(notch) : 0)));

/** Equal lengths of a run as a piece of their own. */
function fixedLengths({ unit }: Problem, item: Item, run: Run, length: number, demand: number): Item {
  const [member] = item.members;
  const real = (length - run.kerf) * unit;
  const piece: Piece = {
    ...member.piece,
    id: `${member.piece.id}\n${real}`,
    length: real,
    quantity: demand,
    lengths: undefined,
  };
  return { ...cutTo(item, length), run: undefined, demand, members: [{ ...member, length: real, piece }] };
}

export function settle(open: Problem, { picks, lengthsOf, keepsNotches }: Settlement): Settled {
  const picked = new Set(open.choices.flatMap((options, choice) => options[picks[choice]]?.items ?? []));
  const sources = open.items
    .filter((item) => item.choice === undefined || picked.has(item.index))
    .flatMap((origin): { origin: Item; item: Item }[] => {
      const { run } = origin;
      if (!run) return [{ origin, item: origin }];
      const alike = groupBy(lengthsOf(origin, run), (length) => length);
      return [...alike].map(([length, own]) => ({ origin, item: fixedLengths(open, origin, run, length, own.length) }));
    });
  const items = sources.map(({ item }, index) => ({
    ...item,
    index,
    choice: undefined,
    notch: keepsNotches ? item.notch : undefined,
    plates: keepsNotches ? item.plates : undefined,
  }));
  const lengths = sources.flatMap(({ origin, item }) => (origin.run ? item.members[0].piece : []));
  const job = { ...open.job, pieces: [...open.job.pieces, ...lengths], choices: [], overproduce: false };
  const lifted = new WeakMap<Pattern, Pattern>();
  function liftPattern(pattern: Pattern): Pattern {
    const known = lifted.get(pattern) ?? {
      bin: pattern.bin,
      spots: pattern.spots.map((spot) => {
        const { origin, item } = sources[spot.item];
        return { ...spot, item: origin.index, ...(origin.run && { length: item.length }) };
      }),
    };
    lifted.set(pattern, known);
    return known;
  }
  return {
    problem: { ...open, job, items, choices: [], isPlain: !items.some(({ notch }) => notch) },
    lift: (solution) => solution.map(({ pattern, repeat }) => ({ pattern: liftPattern(pattern), repeat })),
  };
}

/** Each run in even lengths, this far on the way from its least length to its most. */
export const evenLengths =
  (share: number): Settlement['lengthsOf'] =>
  (_, run) =>
    divideRun(run, run.total, run.least + share * (run.most - run.least));
