import { stackLabel, type Job, type Stock } from '../../src-main/domain/job/job.ts';
import { distinct, groupBy } from '../../src-main/domain/lists.ts';
import { t } from '../text/index.ts';

export const isBoundToLots = ({ pieces }: { pieces: { lot?: string | null }[] }): boolean =>
  pieces.some(({ lot }) => typeof lot === 'string');

/** A blank name is the lot of what is still to be bought, and an empty one is that of stock with no lot. */
const lotWords = (lot: string): string =>
  lot === '' ? t.plan.lots.none : lot.trim() === '' ? t.plan.lots.bought : t.plan.lots.named(lot);

/** A line for each lot that pieces are bound to, naming their stacks, or in brief the first few. */
export function describeLots(job: Job, isBrief = false): string[] {
  const bound = job.pieces.filter(({ lot }) => lot !== null);
  return [...groupBy(bound, ({ material, lot }) => JSON.stringify([material, lot])).values()].map((pieces) => {
    const [{ material, lot }] = pieces;
    const stacks = distinct(pieces.map(({ stack }) => stackLabel(job, stack)));
    return t.plan.lots.bound(isBrief ? t.plan.lots.few(stacks) : stacks.join(', '), material, lotWords(lot ?? ''));
  });
}

/** Which stone it is and where to find it, as far as the shop has said. */
export const whereabouts = ({ lot, location }: Stock): string =>
  [lot.trim() && t.plan.lot(lot), location].filter(Boolean).join(' · ');
