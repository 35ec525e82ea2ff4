import { lotOf, pieceOf, stockOf, type Job, type Lot, type Piece, withLots } from '../../domain/job/job.ts';
import { groupBy, sum } from '../../domain/lists.ts';
import { area } from '../../domain/measures/geometry.ts';
import { firstPlan } from '../../engine/index.ts';

/** The pieces of one order and material that must come from one lot, which is settled if some have been cut. */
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
  const ids = new Set(pieces.map(({ id }) => id));
  const matches = whole.matches.filter((match) => match.pieces.every((id) => ids.has(id)));
  const job = { ...whole, stock, pieces, matches, minRemnant: null };
  const plan = firstPlan(job);
  return [
    sum(plan.unplaced, ({ piece, quantity }) => quantity * area(pieceOf(job, piece))),
    sum(plan.layouts, (layout) => (stockOf(job, layout.stock).buy ? layout.repeat : 0)),
    plan.summary.cost,
  ];
}

/** Gives one material's groups, begun ones and then the largest first, the cheapest lot beside those already there. */
function* chooseLots(job: Job, groups: LotGroup[]): Iterable<[piece: string, lot: Lot]> {
  const stock = job.stock.filter(({ material }) => material === groups[0].material);
  const lots = [...groupBy(stock, lotOf)].map(([lot, own]) => ({
    ...{ lot, stock: own },
    pieces: [] as Piece[],
    outlook: [0, 0, 0] as Outlook,
  }));
  const piecesOf = ({ pieces }: LotGroup): Piece[] => pieces.map((id) => pieceOf(job, id));
  const sizeOf = (group: LotGroup): number => sum(piecesOf(group), (piece) => area(piece) * piece.quantity);
  const isBegun = ({ begunOn }: LotGroup): number => Number(begunOn !== undefined);
  for (const group of groups.toSorted((a, b) => isBegun(b) - isBegun(a) || sizeOf(b) - sizeOf(a))) {
    const { begunOn } = group;
    if (lots.every(({ lot }) => lot === (begunOn ?? lots[0].lot))) continue;
    const [best] = lots
      .filter(({ lot }) => begunOn === undefined || lot === begunOn)
      .map((choice) => {
        const pieces = [...choice.pieces, ...piecesOf(group)];
        const outlook = outlookOf(job, pieces, choice.stock);
        return { choice, pieces, outlook, added: outlook.map((value, index) => value - choice.outlook[index]) };
      })
      .sort((a, b) => a.added.map((value, index) => value - b.added[index]).find(Boolean) ?? 0);
    if (best) Object.assign(best.choice, { pieces: best.pieces, outlook: best.outlook });
    for (const id of group.pieces) yield [id, begunOn ?? best.choice.lot];
  }
}

/** What first fit settles before a search: each group's lot, and then which of the `buyable` materials run short. */
export function chooseSupply(job: Job, groups: LotGroup[], buyable: string[]): Supply {
  const lots = new Map(
    [...groupBy(groups, ({ material }) => material).values()].flatMap((own) => [...chooseLots(job, own)]),
  );
  const pieces = groupBy(withLots(job, lots).pieces, ({ material }) => material);
  return { lots, short: buyable.filter((material) => outlookOf(job, pieces.get(material) ?? [])[0] > 0) };
}
