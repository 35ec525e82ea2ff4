import { badInput } from '../../domain/faults/input-error.ts';
import { SlabSteps } from '../../domain/floor/steps.ts';
import type { Store } from '../../store/store.ts';
import type { Input } from '../api.ts';
import { found } from '../failure.ts';
import { planOf } from './cutting.ts';

/** Keeps the sawyer's place, both as what it is and as its number in the list of version 0.1.0. */
export function keepPlace(store: Store, input: Input<'floor.goTo'> | Input<'floor.step'>): void {
  const { ledger } = store;
  store.transaction(() => {
    const slab = found('slab', ledger.get(input.id));
    const steps = new SlabSteps(planOf(store, slab.planId), slab);
    const place = 'place' in input ? input.place : steps.placeOf({ place: null, step: input.step });
    if (!steps.has(place)) throw badInput('place', 'the slab has no such step');
    ledger.setPlace(slab.id, place, 'step' in input ? input.step : steps.indexIn(steps.numbered, place));
    if (slab.state === 'waiting') ledger.record('stepped', slab.id);
  });
}

export function changeOver({ ledger, transaction }: Store, planId: number): void {
  transaction(() => {
    const next = ledger.next(planId);
    if (next) ledger.record('changeover', next.id);
  });
}
