import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { countUnsawable, planOf, timesUsed, withPin, workOut } from '../../domain/editing/draft.ts';
import { asPlannedOf, fingerprint, originOf } from '../../domain/editing/stored.ts';
import { badInput } from '../../domain/faults/input-error.ts';
import { findById, type Job } from '../../domain/job/job.ts';
import { parseJob } from '../../domain/job/job-file.ts';
import { fromMm, MAX_LENGTH_MM } from '../../domain/measures/length.ts';
import { inBestOrder, toLayoutOrder, type LayoutOrder } from '../../domain/plan/layout-order.ts';
import { costWithoutSearch } from '../../domain/plan/limit-cost.ts';
import type { Layout } from '../../domain/plan/plan.ts';
import { piecesMade } from '../../domain/plan/tally.ts';
import { parsePlan, toPlanFile } from '../../domain/plan/plan-file.ts';
import { freeQuantity } from '../../domain/records/yard.ts';
import type { Store } from '../../store/store.ts';
import type { Input, Output, PlanSummary } from '../api.ts';
import type { EditingApi, SentDraft, SentLayout } from '../api/editing.ts';
import type { HandlerTable } from '../handlers.ts';
import { isStoneOf } from './stock-changes.ts';
import { draftOf } from './stored-plans.ts';
import { byId, layoutOrder } from '../schemas.ts';
import type { Session } from '../session.ts';
import type { RunErrand } from '../solver/errands.ts';

const position = z.int().min(-fromMm(MAX_LENGTH_MM)).max(fromMm(MAX_LENGTH_MM));
const stamp = z.object({ editor: z.string().min(1).max(64), step: z.int().min(0) });
const marks = z.object({ repeat: z.int().min(1), pinned: z.boolean().optional() });
const placement = z.object({
  piece: z.string(),
  x: position,
  y: position,
  rotated: z.boolean(),
  halfTurn: z.boolean().optional(),
  length: position.min(1).optional(),
});
const sentDraft = layoutOrder.extend({
  layouts: z.array(
    z.union([marks.extend({ same: z.string() }), marks.extend({ stock: z.string(), placements: z.array(placement) })]),
  ),
  edited: z.boolean(),
  sequenced: z.boolean(),
  stamp,
  opened: stamp.nullable(),
});

function refuse(cause: string): never {
  throw badInput('layouts', cause);
}

function readLayout(job: Job, stored: Map<string, Layout>, sent: SentLayout): Layout {
  if ('same' in sent) return stored.get(sent.same) ?? refuse(`the plan has no layout "${sent.same}"`);
  if (!findById(job.stock, sent.stock)) refuse(`the job has no stock "${sent.stock}"`);
  for (const { piece, y, rotated, halfTurn, length } of sent.placements) {
    const { lengths } = findById(job.pieces, piece) ?? refuse(`the job has no piece "${piece}"`);
    if (!lengths !== !length)
      refuse(lengths ? `"${piece}" is by the metre, and needs a length` : `"${piece}" has a length of its own`);
    if (job.kind === 'roll' && (y !== 0 || rotated || halfTurn)) refuse(`"${piece}" can only move along its roll`);
  }
  return stored.get(fingerprint(sent)) ?? workOut(job, sent.stock, sent.placements);
}

/** Moving pieces can make a plan that cannot be sawn, but never more pieces or stock than there are. */
function refuseExcess(job: Job, layouts: Layout[]): void {
  const made = piecesMade(layouts);
  const piece = job.pieces.find(({ id, quantity, lengths }) => !lengths && (made.get(id) ?? 0) > quantity);
  if (piece && !job.overproduce) refuse(`"${piece.id}" is cut more often than it is wanted`);
  const stock = job.stock.find(({ id, quantity }) => timesUsed(layouts, id) > quantity);
  if (stock) refuse(`"${stock.id}" is used more often than the stock holds it`);
}

function checkedOrder(order: LayoutOrder, count: number): LayoutOrder {
  if (order && (order.length !== count || new Set(order.filter((place) => place < count)).size !== count)) {
    throw badInput('order', `must list each of the ${count} layouts once, counting from 0`);
  }
  return order && toLayoutOrder(order);
}

const contentOf = (layouts: Layout[]): string =>
  String(layouts.map((layout) => `${fingerprint(layout)} ${layout.repeat}`).sort());

function saveDraft(store: Store, sent: SentDraft): Output<'editing.save'> {
  const { id, stamp, opened, edited, sequenced } = sent;
  const saved = draftOf(store, id);
  const last = saved.byHand?.stamp;
  const isOwn = last?.editor === stamp.editor;
  const overtaken = !isOwn && (last?.editor !== opened?.editor || last?.step !== opened?.step);
  if (overtaken || (isOwn && last.step >= stamp.step)) return { plan: store.plans.summaryOf(id), overtaken };

  const [job, before] = [parseJob(saved.job), parsePlan(saved.plan)];
  const stored = new Map(before.layouts.map((layout) => [fingerprint(layout), layout]));
  const layouts = sent.layouts.map((own) =>
    withPin({ ...readLayout(job, stored, own), repeat: own.repeat }, own.pinned ?? false),
  );
  refuseExcess(job, layouts);
  const layoutOrder = checkedOrder(sent.order, layouts.length);
  if (contentOf(layouts) !== contentOf(before.layouts)) store.plans.resetLimitCost(id, costWithoutSearch(job));
  store.plans.setLayouts({
    ...saved,
    plan: toPlanFile(job.kind, planOf(job, layouts, originOf(saved))),
    layoutOrder,
    byHand: { edited, sequenced, stamp, unsawable: countUnsawable(job, layouts) },
    asPlanned: asPlannedOf(job, saved, before),
  });
  return { plan: store.plans.summaryOf(id), overtaken };
}

/** Saves a draft as an editor would that opened it and changed only its cutting order. */
export function reorderLayouts(store: Store, { id, order }: Input<'plans.reorder'>): PlanSummary {
  return store.transaction(() => {
    const saved = draftOf(store, id);
    const { edited = false, sequenced = true, stamp: opened = null } = saved.byHand ?? {};
    const best = inBestOrder(parsePlan(saved.plan).layouts, saved.layoutOrder);
    const layouts = (checkedOrder(order, best.length)?.map((place) => best[place]) ?? best).map((layout) => ({
      ...layout,
      same: fingerprint(layout),
    }));
    const stamp = { editor: randomUUID(), step: 1 };
    return saveDraft(store, { id, layouts, order, edited, sequenced, stamp, opened }).plan;
  });
}

function bestOrder(store: Store, runErrand: RunErrand, id: number): Promise<number[]> {
  const saved = draftOf(store, id);
  return runErrand('bestOrder', parseJob(saved.job), parsePlan(saved.plan).layouts);
}

function freeStock(store: Store, id: number): string[] {
  const { kind, job, plan, sources } = draftOf(store, id);
  const { layouts } = parsePlan(plan);
  return parseJob(job).stock.flatMap((entry, index) => {
    const { materialId = 0, rowId = null } = sources?.stock[index] ?? {};
    let free = entry.quantity;
    if (rowId !== null) {
      const record = store.stock.find(materialId, [rowId]).get(rowId);
      if (!record || record.gone || !isStoneOf(kind, record.row, entry)) return [];
      free = Math.min(free, freeQuantity(record.row));
    }
    return free > timesUsed(layouts, entry.id) ? entry.id : [];
  });
}

export const editingHandlers = ({ store, planner }: Session): Pick<HandlerTable, keyof EditingApi> => ({
  'editing.save': [sentDraft, (input) => store.transaction(() => saveDraft(store, input)), 'plans'],
  'editing.bestOrder': [byId, ({ id }) => bestOrder(store, planner.context.runErrand, id)],
  'editing.freeStock': [byId, ({ id }) => freeStock(store, id)],
});
