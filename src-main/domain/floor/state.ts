/** What the Floor shows, as plain JSON. It holds no price, since it is for whoever stands at the saw. */
import { drawnLayout, type DrawnLayout } from '../drawing/drawn-layout.ts';
import type { Stock } from '../job/job.ts';
import type { FloorPlan, FloorSlab, TrackedSlab } from '../records/floor.ts';
import type { Marking } from '../records/photo.ts';
import type { Changeover } from './changeover.ts';
import type { PlanOnFloor } from './plan-on-floor.ts';
import { totalsBefore, type RunningTotal } from './running-totals.ts';
import type { SlabTally } from './slab-tally.ts';
import { closingStacks, type CountedStack, type PlanProgress } from './stations.ts';
import { repeatOf, SlabSteps, type Step } from './steps.ts';

export interface FloorState {
  /** The released plans that have slabs left, in the order of their release. */
  plans: Pick<FloorPlan, 'id' | 'name' | 'kind' | 'releasedAt' | 'slabs' | 'slabsDone'>[];
  /** Of the plan that was asked for. Null if there is no such plan, or it is a draft. */
  cutting: CuttingState | null;
}

export interface CuttingState extends Pick<FloorPlan, 'id' | 'name' | 'kind'> {
  slabs: SlabTally;
  /** Comes before the next step, until the sawyer says that it is done. */
  changeover: Changeover | null;
  /** Null once no slab waits. */
  work: Work | null;
  /** The slab that was asked for by its number. */
  picked: SlabView | null;
  /** What Undo takes back: the last slab that ended, and before it those that ended by the same press. */
  undoable: Pick<FloorSlab, 'id' | 'number'>[];
  /** The orders with a piece that breakage has cost this plan, and that no other plan has taken on. */
  toReplan: number[];
}

export interface SlabView {
  slab: FloorSlab;
  layout: DrawnLayout & { stock: Pick<Stock, 'label' | 'material' | 'lot' | 'remnant' | 'buy'>; veined: boolean };
}

/** The slab on the saw. */
export interface Work extends SlabView {
  kerf: number;
  steps: Step[];
  /** The index of the step at which the sawyer stands. */
  at: number;
  /** Which of its layout's repeats it is, from 1. */
  repeat: number;
  /** Its id, and those of the repeats after it. */
  alike: number[];
  /** The stacks to carry away after the last of those, each with the number of pieces that it lacks. */
  closing: CountedStack[];
  photo: Marking | null;
  /** Of the pieces by the metre on this slab, if it has any: what the other slabs have given. */
  totals?: RunningTotal[];
}

/** Without what the ledger keeps for itself. */
export const plainSlab = ({
  id,
  planId,
  number,
  layout,
  state,
  step,
  broken,
  location,
  endedAt,
}: FloorSlab): FloorSlab => ({
  ...{ id, planId, number, layout, state, step, broken, location, endedAt },
});

export function viewSlab({ job, layouts, timeline }: PlanOnFloor, slab: FloorSlab): SlabView {
  const drawn = drawnLayout(job, layouts[slab.layout], timeline);
  const { length, width, trim, trims, outline, defects, label, material, lot, remnant, buy } = drawn.stock;
  const stock = {
    length,
    width,
    trim,
    defects,
    label,
    material,
    lot,
    remnant,
    buy,
    ...(trims && { trims }),
    ...(outline && { outline }),
  };
  const veined = job.kind === 'slab' && job.pieces.some((piece) => !piece.rotate && piece.material === material);
  return { slab: plainSlab(slab), layout: { ...drawn, stock, veined } };
}

export function workOn(progress: PlanProgress, slab: TrackedSlab, photo: Marking | null): Work {
  const { plan, slabs } = progress;
  const [steps, totals] = [new SlabSteps(plan, slab), totalsBefore(progress, slab)];
  return {
    ...viewSlab(plan, slab),
    kerf: plan.job.saw.kerf,
    steps: steps.numbered,
    at: steps.indexIn(steps.numbered, steps.placeOf(slab)),
    repeat: repeatOf(plan, slab),
    alike: slabs.filter(({ layout, state }) => layout === slab.layout && state === 'waiting').map(({ id }) => id),
    closing: closingStacks(progress, slab.layout),
    photo,
    ...(totals.length > 0 && { totals }),
  };
}
