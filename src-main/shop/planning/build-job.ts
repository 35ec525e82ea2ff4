import type { Kind } from '../../domain/job/job.ts';
import { JOB_FORMAT, type JobFile } from '../../domain/job/job-file.ts';
import { toMm } from '../../domain/measures/length.ts';
import type { CostBasis, Sources } from '../../domain/records/saved-plan.ts';
import type { Settings } from '../../domain/records/settings.ts';
import { outlookOf } from './first-fit.ts';
import { jobName } from './job-names.ts';
import { listPieces } from './job-pieces.ts';
import { listStock, sidesInMm, standardOf, weighedEntry, type JobStock } from './job-stock.ts';
import { chooseLots } from './lots.ts';
import type { Selection } from './select.ts';

export interface BuiltJob {
  job: JobFile;
  costBasis: CostBasis;
  sources: Sources;
  stock: JobStock[];
}

export function sawRules(kind: Kind, settings: Settings): Pick<JobFile, 'saw' | 'stations' | 'minRemnant'> {
  const { kerf, trim, stages, exact, firstCut, maxPieces, stations, minRemnant } = settings;
  return {
    saw: {
      kerf: toMm(kerf),
      trim: toMm(trim),
      ...(kind === 'slab' && { exact, firstCut, ...(stages !== null && { stages }) }),
      ...(maxPieces !== null && { maxPieces }),
    },
    ...(stations !== null && { stations }),
    ...(minRemnant && { minRemnant: sidesInMm(kind, minRemnant) }),
  };
}

function jobWith(selection: Selection, settings: Settings, toBuy: ReadonlySet<number>): BuiltJob {
  const { kind, orders, passedOver, materials, lots } = selection;
  const { stock, basis } = listStock(kind, materials, settings.remnantPercent, toBuy);
  const { pieces, stacks, matches } = listPieces(selection, settings);
  const rules = { kind, ...sawRules(kind, settings), ...(matches.length > 0 && { matches }) };
  for (const [id, kept] of lots) {
    const isOwn = ({ materialId }: { materialId: number }): boolean => materialId === id;
    chooseLots(rules, stock.filter(isOwn), pieces.filter(isOwn), kept);
  }
  const lists = { stock: stock.map(({ entry }) => entry), pieces: pieces.map(({ entry }) => entry), stacks };
  return {
    job: { format: JOB_FORMAT, name: jobName(orders, settings.language ?? 'en'), ...rules, ...lists },
    costBasis: basis,
    stock,
    sources: {
      stock: stock.map(({ materialId, rowId }) => ({ materialId, rowId })),
      pieces: pieces.map(({ orderId, lineId, materialId, unmatched }) => ({
        orderId,
        lineId,
        materialId,
        ...(unmatched && { unmatched }),
      })),
      oneLot: orders.filter(({ oneLot }) => oneLot).map(({ id }) => id),
      ...(passedOver.length > 0 && { passedOver }),
    },
  };
}

/**
 * Orders, stock and settings as a job file, in which everything goes by the name that the shop gave it. A material's
 * standard size is offered only if first fit runs out of it.
 */
export function buildJob(selection: Selection, settings: Settings): BuiltJob {
  const fromYard = jobWith(selection, settings, new Set());
  const job = { ...fromYard.job, stock: fromYard.stock.map(weighedEntry) };
  const short = selection.materials.filter((material) => {
    const pieces = job.pieces.filter((piece) => piece.material === material.name.trim());
    return standardOf(material) && outlookOf({ ...job, pieces })[0] > 0;
  });
  return short.length > 0 ? jobWith(selection, settings, new Set(short.map(({ id }) => id))) : fromYard;
}
