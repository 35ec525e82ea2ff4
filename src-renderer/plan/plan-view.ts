import { replayCuts } from '../../src-main/domain/plan/cut-steps.ts';
import { colourOrder } from '../../src-main/domain/editing/stored.ts';
import { drawnLayout, type DrawnLayout } from '../../src-main/domain/drawing/drawn-layout.ts';
import type { SawWork } from '../../src-main/domain/drawing/scene.ts';
import { obstacleOn, type Obstacle } from '../../src-main/domain/editing/obstacles.ts';
import { unfinishedIn, type Unfinished } from '../../src-main/domain/editing/tray.ts';
import { boxKey } from '../../src-main/domain/measures/geometry.ts';
import type { Job, Stock } from '../../src-main/domain/job/job.ts';
import { reorderPlan, type LayoutOrder } from '../../src-main/domain/plan/layout-order.ts';
import { nestingOf } from '../../src-main/domain/plan/notches.ts';
import { layoutYield } from '../../src-main/domain/plan/plan-figures.ts';
import type { Layout, Plan } from '../../src-main/domain/plan/plan.ts';
import { parsePlan } from '../../src-main/domain/plan/plan-file.ts';
import type { SavedPlan } from '../../src-main/domain/records/saved-plan.ts';
import {
  crowdedLayouts,
  openingOrder,
  stackTimeline,
  type StackStay,
} from '../../src-main/domain/plan/stack-timeline.ts';

export interface LayoutView extends DrawnLayout {
  index: number;
  /** Its place in the best order, which stays the same wherever it is moved. */
  key: number;
  layout: Layout;
  stock: Stock;
  /** How many pieces each stack gets from all the repeats of this layout. */
  feeds: Map<string, number>;
  /** By placement, the index of the one in whose notch it lies. */
  hosts: (number | undefined)[];
  veined: boolean;
  yield: number;
  /** Only a draft that has been edited can have one. */
  obstacle: Obstacle | null;
}

/** A plan with everything looked up that its views share. */
export interface PlanView {
  job: Job;
  plan: Plan;
  layouts: LayoutView[];
  stays: StackStay[];
  /** The layouts at which this order breaks the station limit. */
  crowded: { layout: number; open: number }[];
  /** Tops and totals that a draft cuts only in part. It cannot be printed or released while it has any. */
  unfinished: Unfinished[];
}

/** Shows a plan that is given in its best order as it would be cut in `order`. A draft's layouts are checked. */
export function viewPlan(
  job: Job,
  best: Plan,
  order: LayoutOrder = null,
  coloured = openingOrder(job, best.layouts),
  isDraft = false,
): PlanView {
  const plan = order ? reorderPlan(job, best, null, order) : best;
  const timeline = stackTimeline(job, plan.layouts, coloured);
  const veinedMaterials = new Set(job.pieces.filter(({ rotate }) => !rotate).map(({ material }) => material));

  const layouts = plan.layouts.map((layout, index): LayoutView => {
    const drawn = drawnLayout(job, layout, timeline);
    const feeds = new Map<string, number>();
    for (const { stay } of drawn.pieces) feeds.set(stay.stack, (feeds.get(stay.stack) ?? 0) + layout.repeat);
    return {
      ...drawn,
      index,
      key: order?.[index] ?? index,
      layout,
      feeds,
      hosts: nestingOf(job, layout.placements).hosts,
      veined: job.kind === 'slab' && veinedMaterials.has(drawn.stock.material),
      yield: layoutYield(job, layout),
      obstacle: isDraft ? obstacleOn(job, layout) : null,
    };
  });
  const stays = [...timeline.values()];
  const unfinished = isDraft ? unfinishedIn(job, plan.layouts) : [];
  return { job, plan, layouts, stays, crowded: crowdedLayouts(stays, job.stations), unfinished };
}

/** Worked out only for the layout on show. */
export function viewSawing(job: Job, { layout, pieces, obstacle, usable }: LayoutView): SawWork {
  if (obstacle) return { kerf: job.saw.kerf, steps: [], waste: [usable] };
  const { steps, plates } = replayCuts(job, layout);
  const kept = new Set([...pieces.map(({ box }) => box), ...layout.remnants].map(boxKey));
  return { kerf: job.saw.kerf, steps, waste: plates.filter((plate) => !kept.has(boxKey(plate))) };
}

/** A stored plan in its own order, with the colours that its stacks have on paper. */
export function viewSaved(job: Job, saved: SavedPlan): PlanView {
  const [plan, order] = [parsePlan(saved.plan), saved.layoutOrder];
  return viewPlan(job, reorderPlan(job, plan, order, null), order, colourOrder(job, saved, plan));
}
