import { wantedPieces } from '../../src-main/domain/job/choices.ts';
import {
  findById,
  NEW_LOT,
  stackLabel,
  type Job,
  type Lot,
  type Piece,
  type Stock,
} from '../../src-main/domain/job/job.ts';
import { distinct, groupBy } from '../../src-main/domain/lists.ts';
import { t } from '../text/index.ts';

export const isBoundToLots = ({ pieces }: { pieces: { lot?: Lot | null }[] }): boolean =>
  pieces.some(({ lot }) => lot !== undefined && lot !== null);

const lotWords = (lot: Lot): string =>
  lot === NEW_LOT ? t.plan.lots.bought : lot === '' ? t.plan.lots.none : t.plan.lots.named(lot);

/** A line for each lot that pieces are bound to, naming their stacks or tops, or in brief the first few. */
export function describeLots(job: Job, isBrief = false): string[] {
  const wanted = wantedPieces(job);
  const keyOf = ({ stack, material }: Piece): string => JSON.stringify([stack, material]);
  const ofStack = groupBy(wanted, keyOf);
  /** A stack is named only if all that it has of the material is bound alike. */
  function nameOf(piece: Piece): string {
    const stack = stackLabel(job, piece.stack);
    if (ofStack.get(keyOf(piece))?.every(({ lot }) => lot === piece.lot)) return stack;
    return `${findById(job.tops, piece.installed?.top ?? '')?.label ?? piece.label} (${stack})`;
  }
  const bound = wanted.filter(({ lot }) => lot !== null);
  return [...groupBy(bound, ({ material, lot }) => JSON.stringify([material, lot])).values()].map((pieces) => {
    const [{ material, lot }] = pieces;
    const stacks = distinct(pieces.map(nameOf));
    return t.plan.lots.bound(isBrief ? t.plan.lots.few(stacks) : stacks.join(', '), material, lotWords(lot ?? ''));
  });
}

/** Which stone it is and where to find it, as far as the shop has said. */
export const whereabouts = ({ lot, location }: Stock): string =>
  [lot.trim() && t.plan.lot(lot), location].filter(Boolean).join(' · ');
