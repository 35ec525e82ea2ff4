import { wantedPieces, withPieces } from '../../domain/job/choices.ts';
import { netArea } from '../../domain/job/cutouts.ts';
import { lotOf, pieceOf, stockOf, type Job, type Lot, type Piece, withLots } from '../../domain/job/job.ts';
import { groupBy, sum } from '../../domain/lists.ts';
import { firstPlan } from '../../engine/index.ts';

/** Pieces of one material that must come from one lot, which is settled if some have been cut. A choice is in it whole. */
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

function outlookOf(whole: Job, pieces: Piece[], stock = whole.stock): Outlook {
  const job = { ...withPieces(whole, pieces), stock, minRemnant: null };
  const plan = firstPlan(job);
  return [
    sum(plan.unplaced, ({ piece, quantity }) => quantity * netArea(pieceOf(job, piece))),
    sum(plan.layouts, (layout) => (stockOf(job, layout.stock).buy ? layout.repeat : 0)),
    plan.summary.cost,
  ];
}

/** Each try plans a lot's pieces again, so more groups than this go in batches, which are halved where a lot runs out. */
const MOST_BATCHES = 40;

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
    if (lots.every(({ lot }) => lot === (begunOn ?? lots[0].lot))) return;
    const best = lots
      .filter(({ lot }) => begunOn === undefined || lot === begunOn)
      .map((choice) => {
        const pieces = [...choice.pieces, ...batch.flatMap(piecesOf)];
        const outlook = outlookOf(job, pieces, choice.stock);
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

/** What first fit settles before a search: each group's lot, and then which of the `buyable` materials run short. */
export function chooseSupply(job: Job, groups: LotGroup[], buyable: string[]): Supply {
  const lots = new Map(
    [...groupBy(groups, ({ material }) => material).values()].flatMap((own) => [...chooseLots(job, own)]),
  );
  const pieces = groupBy(withLots(job, lots).pieces, ({ material }) => material);
  return { lots, short: buyable.filter((material) => outlookOf(job, pieces.get(material) ?? [])[0] > 0) };
}
