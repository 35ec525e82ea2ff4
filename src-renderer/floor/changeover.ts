import type { FloorPlan, FloorSlab } from '../../src-main/domain/records/floor.ts';
import { parseJob } from '../../src-main/domain/job/job-file.ts';
import { distinct } from '../../src-main/domain/lists.ts';
import type { Backend } from '../backend/backend.svelte.ts';
import { viewSaved, type PlanView } from '../plan/plan-view.ts';
import { openStacks, stackedFrom, type OpenStack } from './stacks.ts';

/** What to do at the stations when the saw turns from other plans to this one. */
export interface Changeover {
  /** `goesOn` is set where this plan has more pieces for the same stack. */
  clear: (OpenStack & { planId: number; goesOn: boolean })[];
  putBack: OpenStack[];
}

interface Progress {
  view: PlanView;
  slabs: FloorSlab[];
}

async function progressOf(backend: Backend, id: number): Promise<Progress | undefined> {
  const [saved, slabs] = await Promise.all([backend.ask('plans.get', { id }), backend.ask('floor.slabs', { id })]);
  return saved && slabs && { view: viewSaved(parseJob(saved.job), saved), slabs };
}

/** A slab that was only fetched has put nothing on the stations. */
const isHalfCut = ({ view, slabs }: Progress): boolean =>
  slabs.some((slab) => (slab.state === 'waiting' || slab.state === 'cancelled') && stackedFrom(view, slab).length > 0);

/** Null if the stations are as this plan needs them. */
export async function changeoverTo(
  backend: Backend,
  { id, lastCut, begun }: FloorPlan,
  { view, slabs }: Progress,
): Promise<Changeover | null> {
  const next = slabs.find(({ state }) => state === 'waiting')?.layout ?? Infinity;
  const toCome = new Set(view.stays.filter(({ closes }) => closes >= next).map(({ label }) => label));
  const clear: Changeover['clear'] = [];
  let wasInterrupted = false;
  for (const planId of distinct([lastCut ?? id, ...begun]).filter((other) => other !== id)) {
    const other = await progressOf(backend, planId);
    if (!other || (planId !== lastCut && !isHalfCut(other))) continue;
    wasInterrupted = true;
    for (const stack of openStacks(other.view, other.slabs)) {
      clear.push({ ...stack, planId, goesOn: toCome.has(stack.stay.label) });
    }
  }
  const putBack = wasInterrupted ? openStacks(view, slabs) : [];
  return clear.length + putBack.length > 0 ? { clear, putBack } : null;
}
