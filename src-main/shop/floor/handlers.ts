import { z } from 'zod';
import { plainSlab } from '../../domain/floor/state.ts';
import { MAX_QUANTITY, MAX_TEXT } from '../../domain/records/cell.ts';
import type { Store } from '../../store/store.ts';
import type { FloorApi, ShopEvent } from '../api.ts';
import type { HandlerTable } from '../handlers.ts';
import { byId, nothing, release } from '../schemas.ts';
import { breakSlab, finishSlabs, setPieceBroken, undoSlabs } from './cutting.ts';
import { findCode, yieldsByMonth } from './lookup.ts';
import { changeOver, keepPlace } from './places.ts';
import { cancelPlan, releasePlan } from './release.ts';
import { floorState, plansOnFloor } from './state.ts';

const { id } = byId.shape;
const index = z.number().int().min(0).max(MAX_QUANTITY);
const place = z.discriminatedUnion('type', [
  z.object({ type: z.enum(['fetch', 'stations', 'trim', 'finish']) }),
  z.object({ type: z.enum(['cut', 'piece', 'remnant']), index }),
]);
const view = z.object({ planId: id.optional(), slab: id.optional() });
const slabIds = z.object({ ids: z.array(id).min(1) });
const slabPlace = z.object({ id, place });
const slabStep = z.object({ id, step: index });
const brokenPiece = z.object({ id, placement: index, broken: z.boolean() });
const brokenSlab = z.object({ id, whole: z.array(index) });
const code = z.object({ code: z.string().max(MAX_TEXT) });

/** All that follows from the ledger. */
const BOOKS = ['floor', 'plans', 'orders', 'stock', 'photos'] as const;

export function floorHandlers(store: Store, push: (event: ShopEvent) => void): Pick<HandlerTable, keyof FloorApi> {
  const onFloor =
    <In>(work: (input: In) => void) =>
    (input: In): undefined => {
      work(input);
      push({ type: 'floor.changed' });
    };
  return {
    'plans.release': [release, onFloor(({ id, stamp }) => releasePlan(store, id, stamp)), ...BOOKS],
    'plans.cancel': [byId, onFloor(({ id }) => cancelPlan(store, id)), ...BOOKS],
    'floor.state': [view, (input) => floorState(store, input)],
    'floor.plans': [nothing, () => plansOnFloor(store)],
    'floor.slabs': [byId, ({ id }) => store.ledger.ofPlan(id).map(plainSlab)],
    'floor.changeOver': [byId, ({ id }) => void changeOver(store, id), 'floor'],
    'floor.goTo': [slabPlace, (input) => void keepPlace(store, input), 'floor'],
    'floor.step': [slabStep, (input) => void (store.ledger.get(input.id) && keepPlace(store, input)), 'floor'],
    'floor.done': [slabIds, onFloor(({ ids }) => finishSlabs(store, ids)), ...BOOKS],
    'floor.takeBack': [slabIds, onFloor(({ ids }) => undoSlabs(store, ids)), ...BOOKS],
    'floor.undo': [byId, onFloor(({ id }) => undoSlabs(store, [id])), ...BOOKS],
    'floor.breakPiece': [brokenPiece, onFloor((input) => setPieceBroken(store, input)), ...BOOKS],
    'floor.breakSlab': [brokenSlab, onFloor((input) => breakSlab(store, input)), ...BOOKS],
    'codes.find': [code, (input) => findCode(store, input.code)],
    'history.yields': [nothing, () => yieldsByMonth(store)],
  };
}
