import type { Store } from '../../store/store.ts';
import type { FloorApi, ShopEvent } from '../api.ts';
import type { HandlerTable } from '../handlers.ts';
import * as schemas from '../schemas.ts';
import { breakSlab, finishSlabs, setPieceBroken, undoSlab } from './cutting.ts';
import { findCode, plansOnFloor, slabsOfPlan, yieldsByMonth } from './lookup.ts';
import { cancelPlan, releasePlan } from './release.ts';

const { byId, nothing } = schemas;

export function floorHandlers(store: Store, push: (event: ShopEvent) => void): Pick<HandlerTable, keyof FloorApi> {
  const onFloor =
    <In>(work: (input: In) => void) =>
    (input: In): undefined => {
      work(input);
      push({ type: 'floor.changed' });
    };
  return {
    'plans.release': [byId, onFloor(({ id }) => releasePlan(store, id)), 'floor', 'plans', 'orders', 'stock'],
    'plans.cancel': [byId, onFloor(({ id }) => cancelPlan(store, id)), 'floor', 'plans', 'orders', 'stock'],
    'floor.plans': [nothing, () => plansOnFloor(store)],
    'floor.slabs': [byId, ({ id }) => slabsOfPlan(store, id)],
    'floor.step': [schemas.slabStep, ({ id, step }) => void store.ledger.setStep(id, step), 'floor'],
    'floor.done': [schemas.slabIds, onFloor(({ ids }) => finishSlabs(store, ids)), 'floor', 'plans', 'orders', 'stock'],
    'floor.undo': [byId, onFloor(({ id }) => undoSlab(store, id)), 'floor', 'plans', 'orders', 'stock'],
    'floor.breakPiece': [
      schemas.brokenPiece,
      onFloor((input) => setPieceBroken(store, input)),
      'floor',
      'plans',
      'orders',
      'stock',
    ],
    'floor.breakSlab': [
      schemas.brokenSlab,
      onFloor((input) => breakSlab(store, input)),
      'floor',
      'plans',
      'orders',
      'stock',
    ],
    'codes.find': [schemas.code, ({ code }) => findCode(store, code)],
    'history.yields': [nothing, () => yieldsByMonth(store)],
  };
}
