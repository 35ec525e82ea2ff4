import type { NamedOrder } from '../domain/records/order.ts';
import { titleOf } from '../text/order-names.ts';
import { openDatabase, type Folders } from './database.ts';
import { Guard } from './guard.ts';
import { Ledger } from './ledger.ts';
import { MaterialStore } from './materials.ts';
import { OrderIndex } from './order-index.ts';
import { OrderStore } from './orders.ts';
import { PhotoStore } from './photos.ts';
import { PlanStore } from './plans.ts';
import { SettingStore } from './settings.ts';
import { reuseStatements } from './statements.ts';
import { StockStore } from './stock.ts';

export interface Store {
  orders: OrderStore;
  orderIndex: OrderIndex;
  materials: MaterialStore;
  stock: StockStore;
  photos: PhotoStore;
  plans: PlanStore;
  ledger: Ledger;
  settings: SettingStore;
  guard: Guard;
  /** In the shop's language. */
  titleOf(order: NamedOrder): string;
  /** All of the work is kept, or none of it. */
  transaction<T>(work: () => T): T;
  close(): void;
}

export function openStore(folders: Folders): Store {
  const db = openDatabase(folders);
  reuseStatements(db);
  // Each write in a nested transaction keeps a journal of its own, which would otherwise go to a temporary file.
  db.pragma('temp_store = MEMORY');
  const guard = new Guard(db);
  const settings = new SettingStore(db);
  return {
    orders: new OrderStore(db),
    orderIndex: new OrderIndex(db),
    materials: new MaterialStore(db),
    stock: new StockStore(db),
    photos: new PhotoStore(db),
    plans: new PlanStore(db, settings),
    ledger: new Ledger(db),
    settings,
    guard,
    titleOf: (order) => titleOf(order, settings.get().language ?? 'en'),
    transaction: (work) => db.transaction(work).immediate(),
    close: () => guard.close(),
  };
}
