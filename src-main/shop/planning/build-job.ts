import { withLots, type Choice, type Job, type Kind, type Saw } from '../../domain/job/job.ts';
import { toJobFile } from '../../domain/job/job-file.ts';
import { distinct } from '../../domain/lists.ts';
import { seamSteering, weighted, type Steering } from '../../domain/plan/steering.ts';
import type { CostBasis, Sources } from '../../domain/records/saved-plan.ts';
import type { Settings } from '../../domain/records/settings.ts';
import { roomFor } from '../../domain/tops/ways.ts';
import type { Store } from '../../store/store.ts';
import type { RunErrand } from '../solver/errands.ts';
import type { Supply } from '../solver/supply.ts';
import { groupsToBind, lotGroups, lotOfCopy, spacesIn } from './job-lots.ts';
import { jobName } from './job-names.ts';
import { listPieces } from './job-pieces.ts';
import { listStock, sizeOf, standardOf } from './job-stock.ts';
import { topRulesOf } from './job-tops.ts';
import { refuseProblems, type Selection } from './select.ts';
import { breakSets } from './vein-breaks.ts';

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

/** Money is never added to an area. */
export const costedIn = (basis: CostBasis, choices: Choice[]): Choice[] =>
  basis === 'size'
    ? choices.map(({ id, options }) => ({ id, options: options.map((option) => ({ ...option, cost: 0 })) }))
    : choices;

/**
 * Orders, stock and settings as a job, in which everything goes by the name that the shop gave it. First fit gives each
 * of the `lotGroups` its lot, and a material's standard size is offered only if first fit runs out of it.
 */
export async function buildJob(selection: Selection, settings: Settings, runErrand: RunErrand): Promise<BuiltJob> {
  const { kind, orders, passedOver, materials } = selection;
  const [language, saw, spacesOf] = [settings.language ?? 'en', sawOf(kind, settings), spacesIn(selection, settings)];
  const { pieces, topSources, problems, ...listed } = listPieces(selection, settings, (order, line, top) =>
    roomFor(top, spacesOf(order.id, line.materialId), line.followVein, settings.unit),
  );
  refuseProblems(problems, language);
  const broken = breakSets(pieces, listed.matches, saw.kerf, (piece) =>
    spacesOf(piece.orderId, piece.materialId, lotOfCopy(selection, piece)),
  );
  const breaks = new Set(broken.flatMap((set) => set.breaks));
  const groups = lotGroups(selection, pieces, broken);
  const byLot = new Set(groups.map(({ materialId }) => materialId));
  const unstocked: Omit<Job, 'stock'> = {
    ...{ ...listed, name: jobName(orders, language), kind, saw, orders: [] },
    matches: listed.matches.filter((match) => !breaks.has(match)),
    veinBreaks: [...listed.veinBreaks, ...breaks],
    pieces: pieces.map(({ entry }) => entry),
    stations: settings.stations ?? Infinity,
    minRemnant: settings.minRemnant && sizeOf(kind, settings.minRemnant),
    ...{ setupCost: 0, wasteCost: 0, overproduce: false },
  };
  const sources = {
    pieces: pieces.map(({ orderId, lineId, materialId, unmatched, part }) => ({
      ...{ orderId, lineId, materialId },
      ...(unmatched && { unmatched }),
      ...(part && { part }),
    })),
    ...(topSources.length > 0 && { tops: topSources, rules: topRulesOf(settings) }),
    oneLot: orders.filter(({ oneLot }) => oneLot).map(({ id }) => id),
    ...(passedOver.length > 0 && { passedOver }),
  };

  async function stocked(toBuy: number[], buyable: string[]): Promise<BuiltJob & Pick<Supply, 'short'>> {
    const { stock, basis } = listStock(kind, materials, settings, new Set(toBuy), byLot);
    const job = { ...unstocked, stock: stock.map(({ entry }) => entry), choices: costedIn(basis, listed.choices) };
    const weights = Object.fromEntries(
      stock.flatMap(({ weight }, index) => (weight === undefined ? [] : [[index, weight]])),
    );
    const from = stock.map(({ materialId, rowId }) => ({ materialId, rowId }));
    const built = { job, costBasis: basis, weights, sources: { ...sources, stock: from }, short: [] };
    const bound = groupsToBind(groups, job.stock);
    if (bound.length + buyable.length === 0) return built;
    // Refuses a job that is over the limits before first fit meets it.
    toJobFile(job);
    const asWeighed = weighted(job, { weights, ...seamSteering(job) });
    const { lots, short } = await runErrand('chooseSupply', asWeighed, bound, buyable);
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
    ...seamSteering(job),
    ...(photographed.length > 0 && { photographed }),
  };
  return Object.keys(steering).length > 0 ? steering : undefined;
}
