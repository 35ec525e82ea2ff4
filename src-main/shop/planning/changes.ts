import { isDeepStrictEqual } from 'node:util';
import { optionOf } from '../../domain/job/choices.ts';
import type { Job, Piece } from '../../domain/job/job.ts';
import { parseJob } from '../../domain/job/job-file.ts';
import { groupBy } from '../../domain/lists.ts';
import type { Order } from '../../domain/records/order.ts';
import { allProblems } from '../../domain/records/order-summary.ts';
import type { PieceSource } from '../../domain/plan/placed-sets.ts';
import type { PlanChange, SavedPlan, Sources } from '../../domain/records/saved-plan.ts';
import type { Settings } from '../../domain/records/settings.ts';
import { SEAM_STEPS, type Room } from '../../domain/tops/ways.ts';
import type { Store } from '../../store/store.ts';
import { costedIn, sawOf } from './build-job.ts';
import { corrected } from './corrections.ts';
import { listPieces, type RoomOf } from './job-pieces.ts';
import { changedStock, changeOf } from './stock-changes.ts';

type Listed = Pick<Job, 'matches' | 'veinBreaks' | 'choices'> & { pieces: (PieceSource & { entry: Piece })[] };

/**
 * By line, each of its pieces with the neighbours that follow it. Names and labels decide nothing at the saw, and where
 * a vein breaks depends on the stock.
 */
function shaperOf({ matches, veinBreaks, choices }: Omit<Listed, 'pieces'>): (pieces: Listed['pieces']) => unknown {
  const following = groupBy([...matches, ...veinBreaks], ({ pieces }) => pieces[0]);
  return (pieces) => {
    const placeOf = new Map(pieces.map(({ entry, lineId, part }) => [entry.id, `${lineId} ${part?.key}`]));
    const shapeOf = ({ entry, unmatched, part }: Listed['pieces'][number]): unknown => {
      const { id, length, width, quantity, rotate, finished, material, lengths, sides } = entry;
      return {
        ...{ length, width, quantity, rotate, material, unmatched, lengths, sides, part },
        edges: finished?.edges.toSorted(),
        cutouts: entry.cutouts?.map((cutout) => ({ ...cutout, label: '' })),
        cost: optionOf({ choices }, id)?.option.cost,
        next: following
          .get(id)
          ?.map((match) => `${match.along} ${placeOf.get(match.pieces[1])}`)
          .sort(),
      };
    };
    const lines = [...groupBy(pieces, ({ lineId }) => lineId)].map(([id, own]) => [id, own.map(shapeOf)]);
    // As it would be stored, where a length is never -0.
    return JSON.parse(JSON.stringify(Object.fromEntries(lines)));
  };
}

/** For a line that has become a top since, and so differs whatever its ways. */
const NO_ROOM: Room = { spaces: [], turns: false, step: SEAM_STEPS.metric };

function changedOrders(store: Store, saved: SavedPlan, job: Job, sources: Sources, settings: Settings): PlanChange[] {
  const heads = store.materials.heads();
  const materials = heads.filter(({ kind }) => kind === saved.kind);
  const progress = store.ledger.progress(saved.orderIds);
  const planned = groupBy(sources.pieces.entries(), ([, { orderId }]) => orderId);
  const shapesInJob = shaperOf(job);
  // The ways are found for the stock of then, since stock that the draft does not cut may come and go.
  const rooms = new Map(sources.tops?.map(({ orderId, lineId, room }) => [`${orderId} ${lineId}`, room]));
  const roomOf: RoomOf = (order, line) => rooms.get(`${order.id} ${line.id}`) ?? NO_ROOM;

  function isAsPlanned(order: Order, rules: Settings): boolean {
    if (!store.orders.get(order.id) || allProblems(order, heads, rules).length > 0) return false;
    const before = (planned.get(order.id) ?? []).map(([index, source]) => ({ ...source, entry: job.pieces[index] }));
    const now = listPieces({ kind: saved.kind, orders: [order], materials, progress }, rules, roomOf);
    const shapes = shaperOf({ ...now, choices: costedIn(saved.costBasis, now.choices) })(now.pieces);
    return (
      now.problems.length === 0 &&
      isDeepStrictEqual(shapesInJob(before), shapes) &&
      order.oneLot === sources.oneLot.includes(order.id)
    );
  }

  const changed = store.orders
    .withIds(saved.orderIds)
    .reverse()
    .filter((order) => !isAsPlanned(order, settings));
  const edited = changed.filter((order) => !sources.rules || !isAsPlanned(order, { ...settings, ...sources.rules }));
  return [
    ...edited.map((order) =>
      changeOf('order', store.titleOf(order), store.ledger.orderTakers(order.id, saved.kind, saved.id)),
    ),
    ...(edited.length < changed.length ? [{ what: 'rules' } as const] : []),
  ];
}

/** How a draft no longer fits its orders, its stock or the saw. A released plan is never out of date. */
export function findChanges(store: Store, stored: SavedPlan): PlanChange[] {
  const saved = corrected(store, stored);
  const { state, sources, kind } = saved;
  if (state !== 'draft') return [];
  if (!sources) return [{ what: 'unlinked' }];
  const [job, settings] = [parseJob(saved.job), store.settings.get()];
  const needed = job.stations < Infinity ? job.stations : saved.summary.maxOpenStacks;
  const suitsSaw = isDeepStrictEqual(sawOf(kind, settings), job.saw) && needed <= (settings.stations ?? Infinity);
  return [
    ...changedOrders(store, saved, job, sources, settings),
    ...changedStock(store, saved, job, sources),
    ...(suitsSaw ? [] : [{ what: 'settings' } as const]),
  ];
}
