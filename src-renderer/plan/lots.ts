import { wantedPieces } from '../../src-main/domain/job/choices.ts';
import { NEW_LOT, stackLabel, type Job, type Lot, type Stock } from '../../src-main/domain/job/job.ts';
import { distinct, groupBy } from '../../src-main/domain/lists.ts';
import { t } from '../text/index.ts';

export const isBoundToLots = ({ pieces }: { pieces: { lot?: Lot | null }[] }): boolean =>
  pieces.some(({ lot }) => lot !== undefined && lot !== null);

const lotWords = (lot: Lot): string =>
  lot === NEW_LOT ? t.plan.lots.bought : lot === '' ? t.plan.lots.none : t.plan.lots.named(lot);

/** A line for each lot that pieces are bound to, naming their stacks, or in brief the first few. */
export function describeLots(job: Job, isBrief = false): string[] {
  const bound = wantedPieces(job).filter(({ lot }) => lot !== null);
  return [...groupBy(bound, ({ material, lot }) => JSON.stringify([material, lot])).values()].map((pieces) => {
    const [{ material, lot }] = pieces;
    const stacks = distinct(pieces.map(({ stack }) => stackLabel(job, stack)));
    return t.plan.lots.bound(isBrief ? t.plan.lots.few(stacks) : stacks.join(', '), material, lotWords(lot ?? ''));
  });
}

/** Which stone it is and where to find it, as far as the shop has said. */
export const whereabouts = ({ lot, location }: Stock): string =>
  [lot.trim() && t.plan.lot(lot), location].filter(Boolean).join(' · ');
