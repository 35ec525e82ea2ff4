import { distinct } from '../lists.ts';
import type { SawMove } from '../records/floor.ts';
import { hasEnded, openStacks, stackedFrom, type CountedStack, type PlanProgress } from './stations.ts';

/** What to do at the stations when the saw turns from other plans to this one. */
export interface Changeover {
  /** `goesOn` is set where this plan has more pieces for the same stack. */
  clear: (CountedStack & { planId: number; goesOn: boolean })[];
  putBack: CountedStack[];
}

/** A slab that was only fetched has put nothing on the stations. */
const isHalfCut = ({ plan, slabs }: PlanProgress): boolean =>
  slabs.some((slab) => !hasEnded(slab) && stackedFrom(plan, slab).length > 0);

/** The plans whose stacks are at the stations: the last that ended a slab or was changed over to, and any sawn since. */
function atStations(moves: readonly SawMove[], progressOf: (planId: number) => PlanProgress): PlanProgress[] {
  const turn = moves.findLastIndex(({ what }) => what === 'ended' || what === 'changeover');
  const since = moves.filter(({ what }, index) => index === turn || (index > turn && what === 'stepped'));
  return distinct(since.map(({ planId }) => planId))
    .map(progressOf)
    .filter((progress, index) => (index === 0 && turn >= 0) || isHalfCut(progress));
}

/** Null if the stations are as this plan needs them. `moves` are its saw's, from the last slab that ended on. */
export function changeoverTo(
  own: PlanProgress,
  moves: readonly SawMove[],
  progressOf: (planId: number) => PlanProgress,
): Changeover | null {
  const next = own.slabs.find(({ state }) => state === 'waiting');
  if (!next) return null;
  const standing = atStations(moves, (id) => (id === own.plan.saved.id ? own : progressOf(id)));
  const toCome = new Set(
    own.plan.stays.filter(({ closes }) => closes >= next.layout).flatMap(({ stack }) => own.plan.ownersOf(stack)),
  );
  const clear = standing
    .filter((other) => other !== own)
    .flatMap((other) =>
      openStacks(other).map((open) => ({
        ...open,
        planId: other.plan.saved.id,
        goesOn: other.plan.ownersOf(open.stay.stack).some((owner) => toCome.has(owner)),
      })),
    );
  const putBack = clear.length > 0 || !standing.includes(own) ? openStacks(own) : [];
  return clear.length + putBack.length > 0 ? { clear, putBack } : null;
}
