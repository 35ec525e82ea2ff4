import type { z } from 'zod';
import { validate } from '../domain/faults/input-error.ts';
import type { HandlerName, Input, Output, ShopEvent } from './api.ts';
import type { DailyBackup } from './backups/daily.ts';
import type { BackupFolder } from './backups/backup-folder.ts';
import { editingHandlers } from './planning/editing.ts';
import { found } from './failure.ts';
import { isShopEmpty, loadExample } from './example/first-start.ts';
import { breakSlab, finishSlabs, setPieceBroken, undoSlab } from './floor/cutting.ts';
import { findCode, plansOnFloor, slabsOfPlan, yieldsByMonth } from './floor/lookup.ts';
import { cancelPlan, releasePlan } from './floor/release.ts';
import { deletedHandlers } from './records/deleted.ts';
import { applyImport, readUpload, undoImport } from './records/importing.ts';
import {
  changeOrder,
  createOrder,
  deleteOrder,
  duplicateOrder,
  progressOfOrder,
  saveOrder,
  searchOrders,
} from './records/orders.ts';
import { photoHandlers } from './records/photos.ts';
import { findChanges } from './planning/changes.ts';
import { deletePlan, draftOf, reorderLayouts } from './planning/stored-plans.ts';
import { labelStock, planFile } from './printing.ts';
import * as schemas from './schemas.ts';
import type { Session } from './session.ts';
import { changeMaterial, createMaterial, deleteMaterial, listMaterials, replaceMaterial } from './records/stock.ts';

/** A handler whose answer is null just returns. */
type Answer<Name extends HandlerName> = [Output<Name>] extends [null] ? undefined : Output<Name>;

export type HandlerTable = {
  [Name in HandlerName]: [
    schema: z.ZodType<Input<Name>>,
    run: (input: Input<Name>) => Answer<Name> | Promise<Answer<Name>>,
  ];
};

/** What outlives a restore. */
export interface Keepers {
  backups: BackupFolder;
  daily: DailyBackup;
  restore(copy: string): Promise<string | null>;
  push(event: ShopEvent): void;
}

const { byId, nothing } = schemas;

/** Everything that a screen can ask of the shop. */
export function createHandlers(session: Session, { backups, daily, restore, push }: Keepers): HandlerTable {
  const { store, planner } = session;
  const { orders, materials, plans } = store;
  const onFloor =
    <In>(work: (input: In) => void) =>
    (input: In): undefined => {
      work(input);
      push({ type: 'floor.changed' });
    };
  return {
    'shop.status': [nothing, () => ({ empty: isShopEmpty(store) })],
    'shop.dataId': [nothing, () => store.guard.dataId],
    'shop.holdings': [nothing, () => store.guard.holdings()],
    'shop.loadExample': [nothing, () => ({ orderIds: loadExample(store) })],

    'orders.list': [nothing, () => searchOrders(store, {}).rows],
    'orders.search': [schemas.orderQuery, (query) => searchOrders(store, query)],
    'orders.get': [byId, ({ id }) => found('order', orders.get(id))],
    'orders.progress': [byId, ({ id }) => progressOfOrder(store, id)],
    'orders.create': [nothing, () => createOrder(store)],
    'orders.duplicate': [byId, ({ id }) => duplicateOrder(store, id)],
    'orders.change': [schemas.orderChange, (input) => void changeOrder(store, input)],
    'orders.save': [schemas.order, (input) => saveOrder(store, input)],
    'orders.delete': [byId, ({ id }) => void deleteOrder(store, id)],
    'orders.restore': [byId, ({ id }) => void found('order', orders.setDeleted(id, false))],

    'materials.list': [nothing, () => listMaterials(store)],
    'materials.create': [schemas.newMaterial, (input) => createMaterial(store, input)],
    'materials.change': [schemas.materialChange, (input) => void changeMaterial(store, input)],
    'materials.save': [schemas.material, (input) => void replaceMaterial(store, input)],
    'materials.delete': [byId, ({ id }) => void deleteMaterial(store, id)],
    'materials.restore': [byId, ({ id }) => void found('material', materials.setDeleted(id, false))],

    ...deletedHandlers(store),
    ...photoHandlers(store, push),

    'import.read': [schemas.importFile, readUpload],
    'import.apply': [schemas.importBatch, (input) => applyImport(store, input)],
    'import.undo': [schemas.importReceipt, (input) => void undoImport(store, input)],

    'settings.get': [nothing, () => store.settings.get()],
    'settings.save': [schemas.settings, (input) => void store.settings.save(input)],

    'planning.start': [schemas.planRequest, (input) => planner.start(input)],
    'planning.replan': [byId, ({ id }) => planner.replan(draftOf(store, id))],
    'planning.stop': [nothing, async () => void (await planner.stop())],
    'planning.current': [nothing, () => planner.current()],
    'planning.unstored': [nothing, () => planner.unstored.count],
    'planning.store': [nothing, () => planner.unstored.store()],

    'plans.list': [nothing, () => plans.search({}).rows],
    'plans.search': [schemas.planQuery, (query) => plans.search(query)],
    'plans.get': [byId, ({ id }) => planner.describe(found('plan', plans.get(id)))],
    'plans.changes': [byId, ({ id }) => findChanges(store, found('plan', plans.get(id)))],
    'plans.reorder': [schemas.layoutOrder, (input) => reorderLayouts(store, input)],
    'plans.findLimitCost': [byId, ({ id }) => planner.findLimitCost(found('plan', plans.get(id)))],
    'plans.compare': [byId, ({ id }) => planner.compare(draftOf(store, id))],
    'plans.comparison': [nothing, () => planner.comparer.current()],
    'plans.stopComparing': [nothing, () => void planner.comparer.stop()],
    'plans.adopt': [schemas.choice, ({ id, index }) => planner.comparer.adopt(id, index)],
    'plans.delete': [byId, ({ id }) => void deletePlan(store, id)],
    'plans.restore': [byId, ({ id }) => void found('plan', plans.setDeleted(id, false))],

    ...editingHandlers(session),

    'plans.release': [byId, onFloor(({ id }) => releasePlan(store, id))],
    'plans.cancel': [byId, onFloor(({ id }) => cancelPlan(store, id))],
    'floor.plans': [nothing, () => plansOnFloor(store)],
    'floor.slabs': [byId, ({ id }) => slabsOfPlan(store, id)],
    'floor.step': [schemas.slabStep, ({ id, step }) => void store.ledger.setStep(id, step)],
    'floor.done': [schemas.slabIds, onFloor(({ ids }) => finishSlabs(store, ids))],
    'floor.undo': [byId, onFloor(({ id }) => undoSlab(store, id))],
    'floor.breakPiece': [schemas.brokenPiece, onFloor((input) => setPieceBroken(store, input))],
    'floor.breakSlab': [schemas.brokenSlab, onFloor((input) => breakSlab(store, input))],
    'codes.find': [schemas.code, ({ code }) => findCode(store, code)],
    'history.yields': [nothing, () => yieldsByMonth(store)],

    'plans.pdf': [byId, ({ id }) => planFile(store, { id, what: 'sheets' })],
    'plans.file': [schemas.planFile, (input) => planFile(store, input)],
    'stock.labels': [schemas.stockRows, (input) => labelStock(store, input)],

    'backups.list': [nothing, () => ({ folder: backups.folder, backups: backups.list(), failure: daily.failure })],
    'backups.create': [
      nothing,
      async () => {
        const backup = await backups.make('manual');
        push({ type: 'backups.made' });
        return backup;
      },
    ],
    'backups.file': [schemas.backupPart, (input) => backups.read(input)],
    'backups.delete': [schemas.backup, ({ name }) => void backups.delete(name)],
    'backups.upload': [schemas.upload, (input) => backups.receive(input)],
    'backups.check': [
      schemas.backupSource,
      (input) => ('name' in input ? backups.checkFile(backups.fileOf(input.name)) : backups.checkUpload(input.copy)),
    ],
    'backups.discard': [schemas.backupCopy, ({ copy }) => void backups.discard(copy)],
    'backups.restore': [schemas.backupCopy, async ({ copy }) => ({ aside: await restore(copy) })],
  };
}

export async function runHandler<Name extends HandlerName>(
  table: HandlerTable,
  name: Name,
  input: unknown,
): Promise<unknown> {
  found('handler', Object.hasOwn(table, name));
  const [schema, run] = table[name];
  return (await run(validate(schema, input ?? null))) ?? null;
}
