import type { Job } from '../job/job.ts';
import { inBestOrder } from '../plan/layout-order.ts';
import { distinct, groupBy } from '../lists.ts';
import type { Layout, Plan } from '../plan/plan.ts';
import { parsePlan, type PlanFile } from '../plan/plan-file.ts';
import type { PlanSummary, SavedPlan } from '../records/saved-plan.ts';
import { stacksFedBy } from '../plan/stack-timeline.ts';
import type { Draft } from './draft.ts';

/** Names a save: the editor that sent it, and how many steps that editor had taken. */
export interface Stamp {
  editor: string;
  step: number;
}

export interface ByHand extends Pick<Draft, 'edited' | 'sequenced'> {
  /** How many layouts cannot be sawn. */
  unsawable: number;
  stamp: Stamp;
}

/** What edits would wipe out, kept from before the first. */
export interface AsPlanned {
  /** In the order that gives them their colours. */
  stacks: string[];
  unplaced: PlanFile['unplaced'];
}

/** These two gain their fields when a person first changes the plan. */
export type EditedSummary = PlanSummary & { byHand?: ByHand };
export type EditedPlan = SavedPlan & { byHand?: ByHand; asPlanned?: AsPlanned };

export function asPlannedOf(job: Job, saved: EditedPlan, { layouts }: Plan): AsPlanned {
  if (saved.asPlanned) return saved.asPlanned;
  const fed = inBestOrder(layouts, saved.layoutOrder).flatMap((layout) => stacksFedBy(job, layout));
  return { stacks: distinct([...fed, ...job.pieces.map(({ stack }) => stack)]), unplaced: saved.plan.unplaced };
}

/** What `planOf` works from: the stored bound, and the solver's reasons for what it left out. */
export const originOf = ({ plan, asPlanned }: EditedPlan): Plan =>
  parsePlan({ ...plan, layouts: [], unplaced: asPlanned?.unplaced ?? plan.unplaced });

/** For `stackTimeline`: stands for the layouts as they were planned, so that no edit changes a stack's colour. */
export function colouredAs(job: Job, saved: EditedPlan, plan: Plan): Layout[] {
  const byStack = groupBy(job.pieces, ({ stack }) => stack);
  const pieces = asPlannedOf(job, saved, plan).stacks.flatMap((stack) => byStack.get(stack)?.[0] ?? []);
  const placements = pieces.map(({ id }) => ({ piece: id, x: 0, y: 0, rotated: false }));
  return [{ stock: '', repeat: 1, placements, cuts: [], remnants: [] }];
}

/** Names an arrangement in a few characters, so that one which is stored need not be sent again. */
export function fingerprint({ stock, placements }: Pick<Layout, 'stock' | 'placements'>): string {
  const text = JSON.stringify([stock, placements.map(({ piece, x, y, rotated }) => [piece, x, y, rotated])]);
  // FNV-1a, beside a second lane that shifts its high bits down.
  let [a, b] = [0x811c9dc5, text.length];
  for (let index = 0; index < text.length; index++) {
    a = Math.imul(a ^ text.charCodeAt(index), 0x01000193);
    b = Math.imul(b ^ (b >>> 15) ^ text.charCodeAt(index), 0x9e3779b1);
  }
  return `${(a >>> 0).toString(36)}-${(b >>> 0).toString(36)}`;
}
