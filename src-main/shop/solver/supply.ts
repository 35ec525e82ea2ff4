import { wantedPieces, withPieces } from '../../domain/job/choices.ts';
import { netArea } from '../../domain/job/cutouts.ts';
import { lotOf, pieceOf, stockOf, type Job, type Lot, type Piece, type Stock, withLots } from '../../domain/job/job.ts';
import { distinct, groupBy, sum } from '../../domain/lists.ts';
import type { Plan } from '../../domain/plan/plan.ts';
import { piecesMade } from '../../domain/plan/tally.ts';
import { firstPlan } from '../../engine/index.ts';

/**
 * Pieces of one material that must come from one lot, which is settled if some have been cut. A choice is in it whole.
 * The stock holds a lot that it must keep off.
 */
export interface LotGroup {
  material: string;
  pieces: string[];
  begunOn: string | undefined;
}

export interface Supply {
  /** By piece. One that has no choice of lots needs none. */
  lots: Map<string, Lot>;
  /** The materials of which first fit runs out. */
  short: string[];
}

/** How some pieces would go, judged in a moment by their first plan. Less is better, in this order. */
type Outlook = [missing: number, bought: number, cost: number];

const missingIn = (job: Job, { unplaced }: Plan): number =>
  sum(unplaced, ({ piece, quantity }) => quantity * netArea(pieceOf(job, piece)));

/** `pieces` are those of the options that it took, so that the next try need not weigh the others again. */
function tryOut(whole: Job, given: Piece[], stock: Stock[]): { outlook: Outlook; pieces: Piece[] } {
  const job = { ...withPieces(whole, given), stock, minRemnant: null };
  const plan = firstPlan(job);
  const bought = sum(plan.layouts, (layout) => (stockOf(job, layout.stock).buy ? layout.repeat : 0));
  return {
    outlook: [missingIn(job, plan), bought, plan.summary.cost],
    pieces: wantedPieces(job, piecesMade(plan.layouts)),
  };
}

/** Each try plans a lot's pieces again, so more groups than this go in batches, which are halved where a lot runs out. */
const MOST_BATCHES = 40;
/** Each plans all of a material again. */
const MOST_MOVES = 6;

/** Gives one material's groups, begun ones and then the largest first, the cheapest lot beside those already there. */
function* chooseLots(job: Job, groups: LotGroup[]): Iterable<[piece: string, lot: Lot]> {
  const stock = job.stock.filter(({ material }) => material === groups[0].material);
  const lots = [...groupBy(stock, lotOf)].map(([lot, own]) => ({
    ...{ lot, stock: own },
    pieces: [] as Piece[],
    outlook: [0, 0, 0] as Outlook,
  }));
  const wanted = new Set(wantedPieces(job));
  const piecesOf = ({ pieces }: LotGroup): Piece[] => pieces.map((id) => pieceOf(job, id));
  const sizeOf = (group: LotGroup): number =>
    sum(piecesOf(group), (piece) => (wanted.has(piece) ? netArea(piece) * piece.quantity : 0));

  function* give(batch: LotGroup[]): Iterable<[piece: string, lot: Lot]> {
    const [{ begunOn }] = batch;
    const best = lots
      .filter(({ lot }) => begunOn === undefined || lot === begunOn)
      .map((choice) => {
        const { outlook, pieces } = tryOut(job, [...choice.pieces, ...batch.flatMap(piecesOf)], choice.stock);
        return { choice, pieces, outlook, added: outlook.map((value, index) => value - choice.outlook[index]) };
      })
      .sort((a, b) => a.added.map((value, index) => value - b.added[index]).find(Boolean) ?? 0)
      .at(0);
    if (best && batch.length > 1 && best.added[0] + best.added[1] > 0) {
      yield* give(batch.slice(0, batch.length >> 1));
      return yield* give(batch.slice(batch.length >> 1));
    }
    if (best) Object.assign(best.choice, { pieces: best.pieces, outlook: best.outlook });
    for (const id of batch.flatMap(({ pieces }) => pieces)) yield [id, begunOn ?? best?.choice.lot ?? ''];
  }

  const bySize = groups.toSorted((a, b) => sizeOf(b) - sizeOf(a));
  const free = bySize.filter(({ begunOn }) => begunOn === undefined);
  const step = Math.ceil(free.length / MOST_BATCHES);
  for (const group of bySize) if (group.begunOn !== undefined) yield* give([group]);
  for (let from = 0; from < free.length; from += step) yield* give(free.slice(from, from + step));
}

/**
 * Lots are chosen without the pieces that may come from any, which can then take a group's stone. Such a group moves
 * to another lot, if less is left out that way. Gives the area that still is.
 */
function makeRoom(job: Job, material: string, groups: LotGroup[], lots: Map<string, Lot>): number {
  const own = withPieces(
    job,
    job.pieces.filter((piece) => piece.material === material),
  );
  const planWith = (given: Map<string, Lot>): Plan => firstPlan({ ...withLots(own, given), minRemnant: null });
  const choices = distinct(job.stock.filter((stock) => stock.material === material).map(lotOf));
  let [plan, tries] = [planWith(lots), 0];
  for (const { pieces } of groups.filter(({ begunOn }) => begunOn === undefined)) {
    for (const lot of choices) {
      const isOut = plan.unplaced.some(({ piece, cause }) => cause?.unused === 'other-lot' && pieces.includes(piece));
      if (!isOut || lot === lots.get(pieces[0]) || tries++ >= MOST_MOVES) continue;
      const moved = planWith(new Map([...lots, ...pieces.map((id) => [id, lot] as const)]));
      if (missingIn(job, moved) >= missingIn(job, plan)) continue;
      plan = moved;
      for (const id of pieces) lots.set(id, lot);
    }
  }
  return missingIn(job, plan);
}

/** What first fit settles before a search: each group's lot, and then which of the `buyable` materials run short. */
export function chooseSupply(job: Job, groups: LotGroup[], buyable: string[]): Supply {
  const byMaterial = groupBy(groups, ({ material }) => material);
  const lots = new Map([...byMaterial.values()].flatMap((own) => [...chooseLots(job, own)]));
  const short = distinct([...buyable, ...byMaterial.keys()]).filter(
    (material) => makeRoom(job, material, byMaterial.get(material) ?? [], lots) > 0,
  );
  return { lots, short: buyable.filter((material) => short.includes(material)) };
}
