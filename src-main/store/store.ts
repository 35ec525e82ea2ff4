import { openDatabase, type Folders } from './database.ts';
import { MaterialStore } from './materials.ts';
import { OrderStore } from './orders.ts';
import { PlanStore } from './plans.ts';
import { SettingStore } from './settings.ts';

export interface Store {
  orders: OrderStore;
  materials: MaterialStore;
  plans: PlanStore;
  settings: SettingStore;
  /** All of the work is kept, or none of it. */
  transaction<T>(work: () => T): T;
  close(): void;
}

export function openStore(folders: Folders): Store {
  const db = openDatabase(folders);
  return {
    orders: new OrderStore(db),
    materials: new MaterialStore(db),
    plans: new PlanStore(db),
    settings: new SettingStore(db),
    transaction: (work) => db.transaction(work).immediate(),
    close: () => db.close(),
  };
}
