import type { Job } from '../job/job.ts';
import { inBestOrder } from '../plan/layout-order.ts';
import { distinct } from '../lists.ts';
import type { Layout, Plan } from '../plan/plan.ts';
import { parsePlan } from '../plan/plan-file.ts';
import type { AsPlanned, SavedPlan } from '../records/saved-plan.ts';
import { openingOrder } from '../plan/stack-timeline.ts';
import { optionIndexes } from './tray.ts';

export function asPlannedOf(job: Job, saved: SavedPlan, { layouts }: Plan): AsPlanned {
  if (saved.asPlanned) return saved.asPlanned;
  const fed = openingOrder(job, inBestOrder(layouts, saved.layoutOrder));
  return {
    stacks: distinct([...fed, ...job.pieces.map(({ stack }) => stack)]),
    unplaced: saved.plan.unplaced,
    ...(job.choices.length > 0 && { options: optionIndexes(job, layouts) }),
  };
}

/** What `planOf` works from: the stored bound, and the solver's reasons for what it left out. */
export const originOf = ({ plan, asPlanned }: SavedPlan): Plan =>
  parsePlan({ ...plan, layouts: [], unplaced: asPlanned?.unplaced ?? plan.unplaced });

/** For `stackTimeline`: the stacks as they were planned, so that no edit changes a colour. */
export const colourOrder = (job: Job, saved: SavedPlan, plan: Plan): string[] => asPlannedOf(job, saved, plan).stacks;

/** Names an arrangement in a few characters, so that one which is stored need not be sent again. */
export function fingerprint({ stock, placements }: Pick<Layout, 'stock' | 'placements'>): string {
  const lying = placements.map(({ piece, x, y, rotated, halfTurn = false, length = 0 }) =>
    halfTurn || length ? [piece, x, y, rotated, halfTurn, length] : [piece, x, y, rotated],
  );
  const text = JSON.stringify([stock, lying]);
  // FNV-1a, beside a second lane that shifts its high bits down.
  let [a, b] = [0x811c9dc5, text.length];
  for (let index = 0; index < text.length; index++) {
    a = Math.imul(a ^ text.charCodeAt(index), 0x01000193);
    b = Math.imul(b ^ (b >>> 15) ^ text.charCodeAt(index), 0x9e3779b1);
  }
  return `${(a >>> 0).toString(36)}-${(b >>> 0).toString(36)}`;
}
