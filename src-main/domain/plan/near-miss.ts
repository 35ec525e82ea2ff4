// Whether a plan for a changed job does better than a draft, and whether it owes that to the change.
import { optionOf, withPieces } from '../job/choices.ts';
import { netArea } from '../job/cutouts.ts';
import { pieceOf, stockOf, usableBox, type Job, type Option, type Piece } from '../job/job.ts';
import { greatest, groupBy, leastBy, sum } from '../lists.ts';
import { area } from '../measures/geometry.ts';
import { checkLayout } from './check-layout.ts';
import type { FurtherSeam } from './further-seams.ts';
import type { Gain } from './insight.ts';
import { layOut } from './lay-out.ts';
import type { Layout, Placement } from './plan.ts';
import { measure } from './plan-figures.ts';
import { stockTaken } from './purchases.ts';
import { piecesLeft } from './tally.ts';
import { meetsBound } from './tolerance.ts';

/** What a draft does with one material. */
export interface Share {
  job: Job;
  layouts: Layout[];
  /** Some of its orders wait whole, so that placing a part of what is left out is no gain. */
  waits: boolean;
}

/** Their jobs keep no remnants, which decide no gain and take long to work out. */
export function sharesOf(job: Job, layouts: readonly Layout[], waiting: ReadonlySet<string>): Share[] {
  const stock = job.stock.map((own) => ({ ...own, minRemnant: undefined }));
  return [...groupBy(job.pieces, ({ material }) => material)].map(([material, pieces]) => ({
    job: { ...withPieces(job, pieces), minRemnant: null, stock: stock.filter((own) => own.material === material) },
    layouts: layouts.filter((own) => stockOf(job, own.stock).material === material),
    waits: pieces.some(({ id }) => waiting.has(id)),
  }));
}

/** How many are left out of each thing that is wanted, under an id that the job and a changed one share. */
function leftOut(job: Job, layouts: readonly Layout[]): Map<string, number> {
  const subjectOf = (id: string): string => optionOf(job, id)?.choice.options[0].pieces[0] ?? id;
  return new Map([...piecesLeft(job, layouts)].map(([id, count]) => [subjectOf(id), count]));
}

/** What layouts for a changed job gain over a share, or null. Fewer slabs count only if they also cost less. */
export function gainOf(share: Share, changed: Job, layouts: readonly Layout[]): Gain | null {
  const [before, after] = [leftOut(share.job, share.layouts), leftOut(changed, layouts)];
  if ([...after].some(([id, count]) => count > (before.get(id) ?? 0))) return null;
  const placed = sum(before.values(), Number) - sum(after.values(), Number);
  if (placed > 0) return share.waits && after.size > 0 ? null : { placed };
  const slabs = stockTaken(share.job, share.layouts).whole - stockTaken(changed, layouts).whole;
  return slabs > 0 && !meetsBound(measure(share.job, share.layouts).cost, measure(changed, layouts).cost)
    ? { slabs }
    : null;
}

const sizeOf = (gain: Gain | null): number[] =>
  !gain ? [0, 0] : 'placed' in gain ? [gain.placed, 0] : [0, gain.slabs];

export function isAsMuch(gain: Gain | null, other: Gain): boolean {
  const [own, others] = [sizeOf(gain), sizeOf(other)];
  return (own[0] - others[0] || own[1] - others[1]) >= 0;
}

/** False where the pieces' area alone proves that a changed job can gain nothing. */
export function mayGain({ job, layouts, waits }: Share, changed: Job): boolean {
  const areaOf = (piece: Piece): number => piece.quantity * netArea(piece);
  const ofOption = ({ pieces }: Option): number => sum(pieces, (id) => areaOf(pieceOf(changed, id)));
  const needed =
    sum(changed.pieces, (piece) => (optionOf(changed, piece.id) ? 0 : areaOf(piece))) +
    sum(changed.choices, ({ options }) => Math.min(...options.map(ofOption)));
  const stock = changed.stock.filter(({ quantity }) => quantity > 0);
  const roomOf = (own: (typeof stock)[number]): number => Math.max(1, area(usableBox(changed, own)));
  if (piecesLeft(job, layouts).size > 0)
    return stock.length > 0 && (!waits || needed <= sum(stock, (own) => own.quantity * roomOf(own)));
  const fewer = stockTaken(job, layouts).whole - 1;
  const inRemnants = sum(stock, (own) => (own.remnant ? own.quantity * roomOf(own) : 0));
  return fewer >= 0 && needed <= inRemnants + fewer * greatest(stock, (own) => (own.remnant ? 0 : roomOf(own)));
}

/** Each layout in the first of its arrangements that can be sawn, or null if one has none. */
function relaid(
  job: Job,
  layouts: readonly Layout[],
  arrangements: (layout: Layout) => Placement[][],
): Layout[] | null {
  const found: Layout[] = [];
  for (const layout of layouts) {
    const tried = arrangements(layout);
    if (tried[0].length === 0) continue;
    const sound = tried
      .map((placements) => layOut(job, layout.stock, placements))
      .find((own) => own && !checkLayout(job, own));
    if (!sound) return null;
    found.push({ ...sound, repeat: layout.repeat });
  }
  return found;
}

/** The same layouts under another trim, where they lie or moved into the corner. Null if one does not fit. */
export const underTrim = (job: Job, layouts: readonly Layout[]): Layout[] | null =>
  relaid(job, layouts, ({ stock, placements }) => {
    const { x, y } = usableBox(job, stockOf(job, stock));
    const [left, top] = [Math.min(...placements.map((own) => own.x)), Math.min(...placements.map((own) => own.y))];
    return [placements, placements.map((own) => ({ ...own, x: own.x + x - left, y: own.y + y - top }))];
  });

/** The same layouts without a seam, each whole piece in the place of one of its parts. Null if they do not fit so. */
export function rejoined(job: Job, layouts: readonly Layout[], { instead, pieces }: FurtherSeam): Layout[] | null {
  const parts = new Map(pieces.map((piece) => [piece.id, piece]));
  const free = new Set(layouts.flatMap(({ placements }) => placements.filter(({ piece }) => parts.has(piece))));
  const wholes = new Map<Placement, string>();
  for (const id of instead) {
    const { length, width } = pieceOf(job, id);
    const alike = [...free].filter(({ piece }) => parts.get(piece)?.width === width);
    const place = alike.find(({ piece }) => parts.get(piece)?.length === length) ?? leastBy(alike, ({ x, y }) => x + y);
    if (!place) return null;
    free.delete(place);
    wholes.set(place, id);
  }
  return relaid(job, layouts, ({ placements }) => [
    placements.filter((own) => !free.has(own)).map((own) => ({ ...own, piece: wholes.get(own) ?? own.piece })),
  ]);
}
