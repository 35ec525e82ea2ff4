// The seams that a job of one material does not offer, and that might save it a slab.
import { optionOf } from '../job/choices.ts';
import { lotOf, pieceOf, stockOf, usableBox } from '../job/job.ts';
import type { Choice, Job, Lot, Match, Option, Piece } from '../job/job.ts';
import { setsByPiece } from '../job/matched-sets.ts';
import { distinct, greatest, groupBy, leastBy, range, sum } from '../lists.ts';
import { area, type Size } from '../measures/geometry.ts';
import { fromMm } from '../measures/length.ts';
import type { Unit } from '../measures/units.ts';
import { divideTop } from '../tops/parts.ts';
import { allowanceFor, cornerSeam, freeSpan, sidesOf, spanOf } from '../tops/plan-view.ts';
import { isClearFor } from '../tops/problems.ts';
import { legLetter, cornerOf, legsOf, returnsOf } from '../tops/top.ts';
import type { Seam, SizedTop, TopRules, Way } from '../tops/top.ts';
import { seamStepIn } from '../tops/ways.ts';
import { emptySpaces } from './lay-out.ts';
import { finishedBox } from './placed-sets.ts';
import { placedBox, type Layout } from './plan.ts';
import { piecesLeft } from './tally.ts';

/** A plain piece of this depth may be a top. */
const TOP_DEPTH = fromMm(450);
/** A search tries so many tops and pieces, each with so many places on a leg that fill a gap, and so many spread evenly. */
const MOST = { subjects: 12, gaps: 4, spread: 3 };

/** The top and the way that a part of one comes from. */
export type TopOf = (piece: string) => { top: SizedTop; way: Way } | undefined;

export interface SeamRules {
  rules: TopRules;
  unit: Unit;
  topOf: TopOf;
}

/** A way to make some pieces with one seam more. */
export interface FurtherSeam {
  /** The ids of the pieces that it replaces. */
  instead: string[];
  leg: string;
  at: number;
  pieces: Piece[];
  matches: Match[];
}

type Division = Omit<FurtherSeam, 'instead'>;

/** Seams between `from` and `to` that leave a part which fills a gap, and some that are spread evenly. */
function placesIn([from, to]: number[], gaps: number[], step: number, isAllowed: (at: number) => boolean): number[] {
  const places = range(Math.ceil((to - from) / step) + 1)
    .map((count) => (Math.floor(from / step) + count) * step)
    .filter((at) => at > from && at < to && isAllowed(at));
  const filling = gaps.flatMap((gap) => [
    places.findLast((at) => at - from <= gap),
    places.find((at) => to - at <= gap),
  ]);
  const aims = range(MOST.spread).map((index) => from + ((to - from) * (index + 1)) / (MOST.spread + 1));
  const spread = aims.map((aim) => leastBy(places, (at) => Math.abs(at - aim)));
  return distinct([...spread, ...filling, places.at(0), places.at(-1)]).filter((at) => at !== undefined);
}

class Divider {
  private readonly rules: TopRules;
  private readonly step: number;
  /** What the layouts leave empty, and the stock that is too small to be called a slab. */
  private readonly spaces: Size[];

  constructor(job: Job, layouts: readonly Layout[], { rules, unit }: SeamRules) {
    this.rules = rules;
    this.step = seamStepIn(unit);
    const least = { length: Math.max(1, rules.shortestPart), width: 1 };
    const left = layouts.flatMap(({ stock, placements }) => {
      const boxes = placements.map((placement) => placedBox(job, placement));
      return emptySpaces(usableBox(job, stockOf(job, stock)), boxes, job.saw.kerf, least);
    });
    this.spaces = [...left, ...job.stock.filter(({ remnant }) => remnant).map((own) => usableBox(job, own))];
  }

  /** The longest parts of this depth, shorter than the whole, for which there is room. */
  private gapsFor({ length, width }: Size, turns: boolean, margin: number): number[] {
    const sides = this.spaces.flatMap((space) => [
      ...(space.width >= width + margin ? [space.length] : []),
      ...(turns && space.length >= width + margin ? [space.width] : []),
    ]);
    return distinct(sides.map((side) => side - margin))
      .filter((side) => side >= this.rules.shortestPart && side < length)
      .sort((a, b) => b - a)
      .slice(0, MOST.gaps);
  }

  ofPlain(piece: Piece): Division[] {
    const [finished, { shortestPart }] = [finishedBox(piece, 0, 0), this.rules];
    const gaps = this.gapsFor(piece, piece.rotate, 0).map((gap) => gap - (piece.length - finished.length));
    const isAllowed = (at: number): boolean => Math.min(at, finished.length - at) >= shortestPart;
    // The two ends are alike, so a seam and its mirror image are one.
    const places = placesIn([0, finished.length], gaps, this.step, isAllowed);
    return distinct(
      places.map((at) => (places.includes(finished.length - at) ? Math.max(at, finished.length - at) : at)),
    ).map((at) => {
      const lengths = [finished.x + at, piece.length - finished.x - at];
      const pieces = lengths.map((length, index) => ({ ...piece, id: String(index), length, finished: null }));
      return { leg: '', at, pieces, matches: [] };
    });
  }

  /** `like` is any part of it. */
  ofTop(top: SizedTop, way: Way, like: Piece): Division[] {
    const { rules } = this;
    const isClear = (seam: Seam): boolean => isClearFor(top, seam, rules);
    const margin = 2 * greatest(sidesOf(top), ({ finish }) => allowanceFor(finish, rules));
    const atCorners = returnsOf(top)
      .filter((name) => cornerOf(way, name) === 'whole')
      .flatMap((name) =>
        (['main', 'return'] as const).map((through) => ({
          seam: cornerSeam(top, name, through),
          way: { ...way, corners: { ...way.corners, [name]: through } },
        })),
      )
      .filter(({ seam }) => isClear(seam));
    const inLegs = legsOf(top).flatMap((leg) => {
      const [[from, to], free] = [spanOf(top, way, leg), freeSpan(top, leg)];
      const seams = way.seams.flatMap((seam) => (seam.leg === leg ? seam.at : [])).sort((a, b) => a - b);
      const isAllowed = (at: number): boolean =>
        at > free[0] &&
        at < free[1] &&
        [...free, ...seams].every((stop) => Math.abs(at - stop) >= rules.shortestPart) &&
        isClear({ leg, at });
      return [...seams, to].flatMap((end, index) => {
        const start = [from, ...seams][index];
        const gaps = this.gapsFor({ length: end - start, width: top[leg]?.depth ?? 0 }, like.rotate, margin);
        return placesIn([start, end], gaps, this.step, isAllowed).map((at) => ({
          seam: { leg, at },
          way: { ...way, seams: [...way.seams, { leg, at }] },
        }));
      });
    });
    const { label, material, quantity, rotate, stack, lot } = like;
    const broken = divideTop(top, way, rules).veinBreaks.length;
    return [...atCorners, ...inLegs].flatMap(({ seam, way: own }) => {
      const { parts, matches, veinBreaks } = divideTop(top, own, rules);
      if (veinBreaks.length > broken) return [];
      const pieces = parts.map(({ key, shape }) => ({
        id: key,
        label,
        material,
        quantity,
        rotate,
        stack,
        lot,
        ...shape,
      }));
      return { leg: legLetter(top, seam.leg), at: seam.at, pieces, matches };
    });
  }
}

const mayBeTop = (job: Job, piece: Piece): boolean =>
  piece.quantity === 1 &&
  piece.width >= TOP_DEPTH &&
  piece.length >= piece.width &&
  !piece.lengths &&
  !piece.cutouts &&
  !setsByPiece(job).has(piece.id);

/** Whether an option has the very pieces of a division, in which case the planner has weighed that already. */
function isOffered(job: Job, { options }: Choice, { pieces }: Division): boolean {
  const sizesOf = (own: Size[]): string => String(own.map(({ length, width }) => `${length} ${width}`).sort());
  return options.some((option) => sizesOf(option.pieces.map((id) => pieceOf(job, id))) === sizesOf(pieces));
}

/** The seams worth trying: in what is left out, and then in what lies on the emptiest slabs. */
export function furtherSeams(job: Job, layouts: readonly Layout[], seamRules: SeamRules): FurtherSeam[] {
  const divider = new Divider(job, layouts, seamRules);
  const load = ({ placements }: Layout): number => sum(placements, (placement) => area(placedBox(job, placement)));
  const cut = layouts
    .toSorted((a, b) => load(a) - load(b))
    .flatMap(({ stock, placements }) => placements.map(({ piece }) => ({ piece, stock: stockOf(job, stock) })));
  const largest = leastBy(job.stock, (own) => -area(own));
  const left = [...piecesLeft(job, layouts).keys()].map((piece) => ({ piece, stock: largest }));
  const subjects = [...groupBy([...left, ...cut], ({ piece }) => optionOf(job, piece)?.choice ?? piece).values()]
    .map(([{ piece, stock }]) => ({ piece: pieceOf(job, piece), stock, own: optionOf(job, piece) }))
    .filter(({ piece, own }) => (own ? seamRules.topOf(piece.id) : mayBeTop(job, piece)))
    .slice(0, MOST.subjects);
  return subjects.flatMap(({ piece, stock, own }) => {
    // The parts on either side of a seam come from one lot.
    const lot: Lot | null = piece.lot ?? (stock && lotOf(stock)) ?? null;
    const source = own && seamRules.topOf(piece.id);
    const divisions = source
      ? divider.ofTop(source.top, source.way, { ...piece, lot }).filter((one) => !isOffered(job, own.choice, one))
      : divider.ofPlain({ ...piece, lot });
    return divisions.map(({ pieces, matches, ...place }, index) => {
      const idOf = (key: string): string => JSON.stringify([piece.id, index, key]);
      return {
        ...place,
        instead: own?.option.pieces ?? [piece.id],
        pieces: pieces.map((part) => ({ ...part, id: idOf(part.id) })),
        matches: matches.map((match) => ({ ...match, pieces: match.pieces.map(idOf) })),
      };
    });
  });
}

/** The job with these seams among its options, each dearer by `weight` than what it replaces. */
export function withFurtherSeams(job: Job, seams: FurtherSeam[], weight: number): Job {
  const choices = new Map(job.choices.map((choice) => [choice.id, choice]));
  for (const { instead, pieces } of seams) {
    const whole: Option = { label: '', pieces: instead, cost: 0, seams: 0 };
    const { choice, option } = optionOf(job, instead[0]) ?? {
      choice: { id: JSON.stringify(instead), options: [whole] },
      option: whole,
    };
    const further = {
      label: '',
      pieces: pieces.map(({ id }) => id),
      cost: option.cost + weight,
      seams: option.seams + 1,
    };
    choices.set(choice.id, { id: choice.id, options: [...(choices.get(choice.id) ?? choice).options, further] });
  }
  return {
    ...job,
    pieces: [...job.pieces, ...seams.flatMap(({ pieces }) => pieces)],
    matches: [...job.matches, ...seams.flatMap(({ matches }) => matches)],
    choices: [...choices.values()],
  };
}
