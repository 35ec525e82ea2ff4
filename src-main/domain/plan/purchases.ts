import { area } from '../measures/geometry.ts';
import { netArea } from '../job/cutouts.ts';
import { pieceOf, stockOf, usableBox, type Job, type Stock } from '../job/job.ts';
import { groupBy, sum } from '../lists.ts';
import { countLeftOut, leftOutOf } from './left-out.ts';
import type { Layout, Plan, Unplaced, UnplacedCode } from './plan.ts';
import { UnusedStock } from './unused-stock.ts';

/** How many whole slabs or rolls some layouts take, and how many remnants. */
export function stockTaken(job: Job, layouts: readonly Layout[]): { whole: number; remnants: number } {
  const count = (remnant: boolean): number =>
    sum(layouts, ({ stock, repeat }) => (stockOf(job, stock).remnant === remnant ? repeat : 0));
  return { whole: count(false), remnants: count(true) };
}

/** The stock in a plan that is not in the yard, with how many to buy. */
export function purchases(job: Job, { layouts }: Plan): { stock: Stock; quantity: number }[] {
  return [...groupBy(layouts, (layout) => stockOf(job, layout.stock))]
    .filter(([stock]) => stock.buy)
    .map(([stock, own]) => ({ stock, quantity: sum(own, (layout) => layout.repeat) }));
}

const WANT_OF_STOCK: readonly UnplacedCode[] = ['no-stock', 'no-room', 'defects'];

/** A plan from another program may give no cause. */
const wantsStock = ({ cause }: Unplaced): boolean => !cause || WANT_OF_STOCK.includes(cause.code);

/** The piece fits no stock even on its own, so more of the same would not help. */
export const isMisfit = (entry: Unplaced): boolean =>
  !wantsStock(entry) && !['set-aside', 'other-part'].includes(entry.cause?.code ?? '');

/** A misfit needs a person's decision, so it must not be lost among the pieces that only wait for stock. */
export const misfitsFirst = (unplaced: readonly Unplaced[]): Unplaced[] =>
  unplaced.toSorted((a, b) => Number(isMisfit(b)) - Number(isMisfit(a)));

/** All parts of a top wait for stock if one does and none is a misfit. */
const unplacedWanting = (job: Job, { unplaced }: Plan): Unplaced[] =>
  leftOutOf(job, unplaced).flatMap(({ entries }) =>
    entries.some(wantsStock) && !entries.some(isMisfit) ? entries : [],
  );

/**
 * By material, the pieces that wait for more stock, and the area (for rolls, length) that is missing, in the job's
 * units. Unused stock that would give some of them is set against it.
 */
export function shortfalls(job: Job, plan: Plan): { material: string; pieces: number; size: number }[] {
  const waiting = unplacedWanting(job, plan).map((entry) => ({ ...entry, piece: pieceOf(job, entry.piece) }));
  const sizeOf = (entries: typeof waiting): number => sum(entries, ({ piece, quantity }) => quantity * netArea(piece));
  const unused = new UnusedStock(job, plan.layouts);
  return [...groupBy(waiting, ({ piece }) => piece.material)].flatMap(([material, own]) => {
    const served = own.filter(({ cause }) => cause?.unused);
    const room = sum(
      unused.of(material).filter((stock) => served.some(({ piece }) => unused.wouldGive(stock, piece))),
      (stock) => unused.quantityOf(stock) * area(usableBox(job, stock)),
    );
    const size = sizeOf(own.filter(({ cause }) => !cause?.unused)) + Math.max(0, sizeOf(served) - room);
    return size > 0
      ? {
          material,
          pieces: countLeftOut(
            job,
            own.map((entry) => ({ ...entry, piece: entry.piece.id })),
          ),
          size,
        }
      : [];
  });
}
