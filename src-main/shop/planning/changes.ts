import { isDeepStrictEqual } from 'node:util';
import type { Job, Match, Piece } from '../../domain/job/job.ts';
import { parseJob } from '../../domain/job/job-file.ts';
import { groupBy } from '../../domain/lists.ts';
import { orderProblems } from '../../domain/records/order.ts';
import type { PieceSource } from '../../domain/plan/placed-sets.ts';
import type { PlanChange, SavedPlan, Sources } from '../../domain/records/saved-plan.ts';
import { setProblems } from '../../domain/records/set-problems.ts';
import type { Settings } from '../../domain/records/settings.ts';
import type { Store } from '../../store/store.ts';
import { sawOf } from './build-job.ts';
import { corrected } from './corrections.ts';
import { listPieces } from './job-pieces.ts';
import { changedStock, changeOf } from './stock-changes.ts';

type Listed = PieceSource & { entry: Piece };

/** By line, each of its pieces with the neighbours that follow it. Names and labels decide nothing at the saw. */
function shapesOf(pieces: Listed[], following: Map<string, Match[]>): Record<string, unknown> {
  const lineOf = new Map(pieces.map(({ entry, lineId }) => [entry.id, lineId]));
  const shapeOf = ({
    entry: { id, length, width, quantity, rotate, finished, material },
    unmatched,
  }: Listed): unknown => ({
    ...{ length, width, quantity, rotate, material, unmatched },
    edges: finished?.edges.toSorted(),
    next: following
      .get(id)
      ?.map((match) => `${match.along} ${lineOf.get(match.pieces[1])}`)
      .sort(),
  });
  return Object.fromEntries([...groupBy(pieces, ({ lineId }) => lineId)].map(([id, own]) => [id, own.map(shapeOf)]));
}

const byFirstPiece = (matches: Match[]): Map<string, Match[]> => groupBy(matches, ({ pieces }) => pieces[0]);

function changedOrders(store: Store, saved: SavedPlan, job: Job, sources: Sources, settings: Settings): PlanChange[] {
  const heads = store.materials.heads();
  const materials = heads.filter(({ kind }) => kind === saved.kind);
  const progress = store.ledger.progress(saved.orderIds);
  const planned = groupBy(sources.pieces.entries(), ([, { orderId }]) => orderId);
  const following = byFirstPiece(job.matches);
  return store.orders
    .withIds(saved.orderIds)
    .reverse()
    .filter((order) => {
      if (!store.orders.get(order.id) || orderProblems(order, heads).length > 0) return true;
      if (setProblems(order.lines, heads, settings).length > 0) return true;
      const before = (planned.get(order.id) ?? []).map(([index, source]) => ({
        ...source,
        entry: job.pieces[index],
      }));
      const { pieces, matches } = listPieces({ kind: saved.kind, orders: [order], materials, progress }, settings);
      return (
        !isDeepStrictEqual(shapesOf(before, following), shapesOf(pieces, byFirstPiece(matches))) ||
        order.oneLot !== sources.oneLot.includes(order.id)
      );
    })
    .map((order) => changeOf('order', store.titleOf(order), store.ledger.orderTakers(order.id, saved.kind, saved.id)));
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
