import { badInput } from '../faults/input-error.ts';
import type { Kind } from '../job/job.ts';
import type { JobFile } from '../job/job-file.ts';
import { formatLength, toMm } from '../measures/length.ts';
import { distinct, groupBy, sum } from '../lists.ts';
import { orderTitle } from '../records/order.ts';
import { fold } from '../records/search.ts';
import { listedOrders, stackOf } from './listed-orders.ts';
import { countOf, type PieceRow, type StockListRow } from './reading.ts';

export type StockOffer = Omit<StockListRow, 'sheet' | 'row'>;
type Stone = Pick<PieceRow, 'material' | 'thickness'>;

const sidesOf = ({ length, width }: Pick<PieceRow, 'length' | 'width'>): { length: number; width?: number } => ({
  length: toMm(length),
  ...(width !== null && { width: toMm(width) }),
});
const sizeOf = ({ length, width }: StockOffer): number => length * (width ?? 1);
const keyOf = ({ material, thickness }: Stone): string => `${thickness} ${fold(material)}`;
const nameOf = ({ material, thickness }: Stone): string =>
  [material, thickness === null ? '' : `(${formatLength(thickness)} mm)`].filter(Boolean).join(' ');
const listed = (stones: Stone[]): string =>
  stones
    .map((stone) => `"${nameOf(stone)}"`)
    .slice(0, 10)
    .join(', ');

/** What either side leaves unsaid agrees with anything. */
const suits = (stock: Stone, piece: Stone): boolean =>
  (!stock.material || !piece.material || fold(stock.material) === fold(piece.material)) &&
  (stock.thickness === null || piece.thickness === null || stock.thickness === piece.thickness);

function refuse(cause: string): never {
  throw badInput('', cause);
}

/** The stock that each kind of stone among the pieces is cut from. */
function shareOut(stones: Stone[], offers: StockOffer[]): StockOffer[][] {
  const kinds = [...groupBy(offers, keyOf).values()];
  for (const own of kinds) {
    const takers = stones.filter((stone) => suits(own[0], stone));
    if (takers.length > 1 && own.some((offer) => countOf(offer) < Infinity))
      refuse(`limited stock must say which of these materials it is, with its thickness: ${listed(takers)}`);
  }
  return stones.map((stone) => {
    const suited = kinds.filter(([offer]) => suits(offer, stone));
    const stated = suited.map(([offer]) => offer);
    if (suited.length === 0)
      refuse(`no stock is of ${listed([stone])}; there is ${listed(kinds.map(([offer]) => offer))}`);
    const materials = distinct(stated.map(({ material }) => fold(material)).filter(Boolean));
    const thicknesses = distinct(stated.flatMap(({ thickness }) => thickness ?? []));
    if (materials.length > 1 || thicknesses.length > 1)
      refuse(`the pieces must say which of these materials they are cut from, with its thickness: ${listed(stated)}`);
    return suited.flat();
  });
}

/** An order is a stack, which is labelled with its customer too where the list names both. */
function stacksOf(pieces: PieceRow[]): { ids: Map<PieceRow, string>; labelled: { id: string; label: string }[] } {
  const [ids, labels] = [new Map<PieceRow, string>(), new Map<string, string>()];
  for (const order of listedOrders(pieces)) {
    const name = stackOf(order.rows[0]);
    const id = labels.has(name) ? orderTitle(order) : name;
    if (order.number && order.customer) labels.set(id, orderTitle(order));
    for (const row of order.rows) ids.set(row, id);
  }
  return { ids, labelled: [...labels].map(([id, label]) => ({ id, label })) };
}

/** A job's stock and pieces from lists. Throws an InputError where their materials cannot be paired. */
export function listsAsJob(kind: Kind, pieces: PieceRow[], offers: StockOffer[]): JobFile {
  const stones = [...groupBy(pieces, keyOf).values()].map(([first]) => first);
  const names = new Map(stones.map((stone) => [keyOf(stone), nameOf(stone)]));
  // Stock with no cost is valued at the rate of the rest, since an area and a price cannot be compared.
  const priced = offers.filter(({ cost }) => cost !== null);
  const rate = sum(priced, ({ cost }) => cost ?? 0) / sum(priced, sizeOf);
  const stock = shareOut(stones, offers).flatMap((own, index) =>
    own.map((offer) => ({ ...offer, material: nameOf(stones[index]) })),
  );
  const stacks = stacksOf(pieces);
  return {
    kind,
    ...(stacks.labelled.length > 0 && { stacks: stacks.labelled }),
    stock: stock.map((offer, index) => ({
      id: `S${index + 1}`,
      ...(offer.code && { label: offer.code }),
      ...sidesOf(offer),
      ...{ material: offer.material, lot: offer.lot, location: offer.location },
      quantity: countOf(offer) < Infinity ? countOf(offer) : undefined,
      ...(priced.length > 0 && { cost: (offer.cost ?? Math.round(rate * sizeOf(offer))) / 100 }),
      ...(offer.remnant && { remnant: true, trim: 0 }),
    })),
    pieces: pieces.map((piece, index) => {
      const { label, quantity, rotate, edges, raw, length, width } = piece;
      const stack = stacks.ids.get(piece);
      const isFinished = edges.length > 0 && !raw && width !== null;
      return {
        id: `P${index + 1}`,
        ...{ label, quantity, ...sidesOf(piece), material: names.get(keyOf(piece)) },
        ...(rotate !== null && { rotate }),
        ...(stack && { stack }),
        ...(isFinished && { finished: { length: toMm(length), width: toMm(width), edges } }),
      };
    }),
  };
}
