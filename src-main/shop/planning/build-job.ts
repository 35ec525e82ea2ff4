import { withLots, type Job, type Kind, type Saw } from '../../domain/job/job.ts';
import { toJobFile } from '../../domain/job/job-file.ts';
import { distinct, groupBy } from '../../domain/lists.ts';
import { weighted, type Steering } from '../../domain/plan/steering.ts';
import type { CostBasis, Sources } from '../../domain/records/saved-plan.ts';
import type { Settings } from '../../domain/records/settings.ts';
import type { Store } from '../../store/store.ts';
import type { RunErrand } from '../solver/errands.ts';
import type { LotGroup, Supply } from '../solver/supply.ts';
import { jobName } from './job-names.ts';
import { listPieces, type JobPiece } from './job-pieces.ts';
import { listStock, sizeOf, standardOf } from './job-stock.ts';
import type { Selection } from './select.ts';

export interface BuiltJob {
  job: Job;
  costBasis: CostBasis;
  sources: Sources;
  weights: NonNullable<Steering['weights']>;
}

export function sawOf(kind: Kind, { kerf, trim, stages, exact, firstCut, maxPieces }: Settings): Saw {
  const saw = { kerf, trim, maxPieces: maxPieces ?? Infinity };
  return kind === 'slab'
    ? { ...saw, stages: stages ?? Infinity, exact, firstCut }
    : { ...saw, stages: Infinity, exact: false, firstCut: 'any' };
}

function lotGroups({ lots }: Selection, pieces: JobPiece[]): (LotGroup & { materialId: number })[] {
  const kept = pieces.filter(({ materialId, orderId }) => lots.get(materialId)?.has(orderId));
  return [...groupBy(kept, ({ materialId, orderId }) => `${materialId} ${orderId}`).values()].map((own) => {
    const [{ materialId, orderId, entry }] = own;
    const begunOn = lots.get(materialId)?.get(orderId)?.trim();
    return { materialId, material: entry.material, pieces: own.map(({ entry }) => entry.id), begunOn };
  });
}

/**
 * Orders, stock and settings as a job, in which everything goes by the name that the shop gave it. First fit gives an
 * order that is kept within one lot its lot, and a material's standard size is offered only if first fit runs out of it.
 */
export async function buildJob(selection: Selection, settings: Settings, runErrand: RunErrand): Promise<BuiltJob> {
  const { kind, orders, passedOver, materials } = selection;
  const { pieces, stacks, matches } = listPieces(selection, settings);
  const groups = lotGroups(selection, pieces);
  const byLot = new Set(groups.map(({ materialId }) => materialId));
  const unstocked: Omit<Job, 'stock'> = {
    ...{ name: jobName(orders, settings.language ?? 'en'), kind, matches, stacks, orders: [] },
    ...{ veinBreaks: [], choices: [], tops: [] },
    pieces: pieces.map(({ entry }) => entry),
    saw: sawOf(kind, settings),
    stations: settings.stations ?? Infinity,
    minRemnant: settings.minRemnant && sizeOf(kind, settings.minRemnant),
    ...{ setupCost: 0, wasteCost: 0, overproduce: false },
  };
  const sources = {
    pieces: pieces.map(({ orderId, lineId, materialId, unmatched }) => ({
      ...{ orderId, lineId, materialId },
      ...(unmatched && { unmatched }),
    })),
    oneLot: orders.filter(({ oneLot }) => oneLot).map(({ id }) => id),
    ...(passedOver.length > 0 && { passedOver }),
  };

  async function stocked(toBuy: number[], buyable: string[]): Promise<BuiltJob & Pick<Supply, 'short'>> {
    const { stock, basis } = listStock(kind, materials, settings, new Set(toBuy), byLot);
    const job = { ...unstocked, stock: stock.map(({ entry }) => entry) };
    const weights = Object.fromEntries(
      stock.flatMap(({ weight }, index) => (weight === undefined ? [] : [[index, weight]])),
    );
    const from = stock.map(({ materialId, rowId }) => ({ materialId, rowId }));
    const built = { job, costBasis: basis, weights, sources: { ...sources, stock: from }, short: [] };
    if (groups.length + buyable.length === 0) return built;
    // Refuses a job that is over the limits before first fit meets it.
    toJobFile(job);
    const { lots, short } = await runErrand('chooseSupply', weighted(job, { weights }), groups, buyable);
    return { ...built, job: withLots(job, lots), short };
  }

  const fromYard = await stocked(
    [],
    materials.filter(standardOf).map(({ name }) => name.trim()),
  );
  const toBuy = materials.filter(({ name }) => fromYard.short.includes(name.trim())).map(({ id }) => id);
  return toBuy.length > 0 ? stocked(toBuy, []) : fromYard;
}

function photographedIn({ photos }: Store, { sources: { stock } }: BuiltJob): number[] {
  const shown = distinct(stock.map(({ materialId }) => materialId)).flatMap((id) => photos.ofMaterial(id));
  const keys = new Set(shown.map(({ materialId, rowId }) => `${materialId} ${rowId}`));
  return stock.flatMap(({ materialId, rowId }, index) => (keys.has(`${materialId} ${rowId}`) ? index : []));
}

/** What the shop prefers for a job, if anything. */
export function steeringOf(store: Store, built: BuiltJob, setupWeight = 0): Steering | undefined {
  const { job, weights } = built;
  const photographed = job.matches.length > 0 ? photographedIn(store, built) : [];
  const steering = {
    ...(Object.keys(weights).length > 0 && { weights }),
    ...(setupWeight > 0 && { setupWeight }),
    ...(photographed.length > 0 && { photographed }),
  };
  return Object.keys(steering).length > 0 ? steering : undefined;
}
