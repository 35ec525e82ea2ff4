import type { z } from 'zod';
import { validate } from '../domain/faults/input-error.ts';
import type { HandlerName, Input, Output, ShopEvent, Topic } from './api.ts';
import type { DailyBackup } from './backups/daily.ts';
import type { BackupFolder } from './backups/backup-folder.ts';
import { editingHandlers } from './planning/editing.ts';
import { found } from './failure.ts';
import { isShopEmpty, loadExample } from './example/first-start.ts';
import { floorHandlers } from './floor/handlers.ts';
import { planningHandlers } from './planning/handlers.ts';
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
import { drawOrder, labelStock, planFile } from './printing.ts';
import * as schemas from './schemas.ts';
import type { Session } from './session.ts';
import { changeMaterial, createMaterial, deleteMaterial, listMaterials, replaceMaterial } from './records/stock.ts';

/** A handler whose answer is null just returns. */
type Returned<Name extends HandlerName> = [Output<Name>] extends [null] ? undefined : Output<Name>;

export type HandlerTable = {
  [Name in HandlerName]: [
    schema: z.ZodType<Input<Name>>,
    run: (input: Input<Name>) => Returned<Name> | Promise<Returned<Name>>,
    ...writes: Topic[],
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
  const { store } = session;
  const { orders, materials } = store;
  return {
    'shop.status': [nothing, () => ({ empty: isShopEmpty(store) })],
    'shop.dataId': [nothing, () => store.guard.dataId],
    'shop.holdings': [nothing, () => store.guard.holdings()],
    'shop.loadExample': [nothing, () => ({ orderIds: loadExample(store) }), 'orders', 'stock'],

    'orders.list': [nothing, () => searchOrders(store, {}).rows],
    'orders.search': [schemas.orderQuery, (query) => searchOrders(store, query)],
    'orders.get': [byId, ({ id }) => found('order', orders.get(id))],
    'orders.progress': [byId, ({ id }) => progressOfOrder(store, id)],
    'orders.create': [nothing, () => createOrder(store), 'orders'],
    'orders.duplicate': [byId, ({ id }) => duplicateOrder(store, id), 'orders'],
    'orders.change': [schemas.orderChange, (input) => void changeOrder(store, input), 'orders'],
    'orders.save': [schemas.order, (input) => saveOrder(store, input), 'orders'],
    'orders.delete': [byId, ({ id }) => void deleteOrder(store, id), 'orders'],
    'orders.restore': [byId, ({ id }) => void found('order', orders.setDeleted(id, false)), 'orders'],

    'materials.list': [nothing, () => listMaterials(store)],
    'materials.create': [schemas.newMaterial, (input) => createMaterial(store, input), 'stock'],
    'materials.change': [schemas.materialChange, (input) => void changeMaterial(store, input), 'stock'],
    'materials.save': [schemas.material, (input) => void replaceMaterial(store, input), 'stock'],
    'materials.delete': [byId, ({ id }) => void deleteMaterial(store, id), 'stock'],
    'materials.restore': [byId, ({ id }) => void found('material', materials.setDeleted(id, false)), 'stock'],

    ...deletedHandlers(store),
    ...photoHandlers(store, push),

    'import.read': [schemas.importFile, readUpload],
    'import.apply': [schemas.importBatch, (input) => applyImport(store, input), 'orders', 'stock'],
    'import.undo': [schemas.importReceipt, (input) => void undoImport(store, input), 'orders', 'stock'],

    'settings.get': [nothing, () => store.settings.get()],
    'settings.save': [schemas.settings, (input) => void store.settings.save(input), 'settings'],

    ...planningHandlers(session),
    ...editingHandlers(session),
    ...floorHandlers(store, push),

    'plans.pdf': [byId, ({ id }) => planFile(store, { id, what: 'sheets' })],
    'plans.file': [schemas.planFile, (input) => planFile(store, input)],
    'orders.drawing': [byId, ({ id }) => drawOrder(store, id)],
    'stock.labels': [schemas.stockRows, (input) => labelStock(store, input)],

    'backups.list': [nothing, () => ({ folder: backups.folder, backups: backups.list(), failure: daily.failure })],
    'backups.create': [
      nothing,
      async () => {
        const backup = await backups.make('manual');
        push({ type: 'backups.made' });
        return backup;
      },
      'backups',
    ],
    'backups.file': [schemas.backupPart, (input) => backups.read(input)],
    'backups.delete': [schemas.backup, ({ name }) => void backups.delete(name), 'backups'],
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
): Promise<{ value: unknown; writes: Topic[] }> {
  found('handler', Object.hasOwn(table, name));
  const [schema, run, ...writes] = table[name];
  return { value: (await run(validate(schema, input ?? null))) ?? null, writes };
}
