import type { Order, OrderLine } from '../../domain/records/order.ts';
import type { OrderProgress } from '../../domain/records/progress.ts';
import type { OrderQuery, OrderSummary, Page } from '../../domain/records/queries.ts';
import type { Settings } from '../../domain/records/settings.ts';
import type { Material, MaterialField, MaterialHead, StockFields } from '../../domain/records/yard.ts';

export interface ById {
  id: number;
}

/** These fields may be left out, and then stay as they are. */
type Sparing<T, Field extends keyof T> = Omit<T, Field> & Partial<Pick<T, Field>>;

export interface OrderChange extends ById {
  head?: Partial<Omit<Order, 'id' | 'lines'>>;
  /** An unknown id adds a line. `continues: null` takes a link away; one to a line that is gone is dropped. */
  lines?: (Pick<OrderLine, 'id'> & Partial<OrderLine>)[];
  remove?: string[];
  /** Line ids. Needed only when lines move, or come in anywhere but last. */
  order?: string[];
  /**
   * The values that the caller saw in the fields that it changes, and in the lines that it removes. With it, the change
   * is refused as `edit-clash` if one of those has since changed to something else, or a line or the order has gone.
   */
  base?: Pick<OrderChange, 'head' | 'lines'>;
}

export interface MaterialChange extends ById {
  head?: Partial<Omit<MaterialHead, 'id'>>;
  /** An unknown id adds a row, and a deleted one comes back. One that has been sawn up is passed over. */
  rows?: (Pick<StockFields, 'id'> & Partial<StockFields>)[];
  remove?: string[];
  /** Row ids. Needed only when rows move, or come in anywhere but last. */
  order?: string[];
  /** As in an `OrderChange`. */
  base?: Pick<MaterialChange, 'head' | 'rows'>;
}

/** Orders, stock and settings. Every delete is undone by the matching restore. */
export interface RecordsApi {
  /** Empty: no order, material or plan. */
  'shop.status': { input: null; output: { empty: boolean } };
  'shop.loadExample': { input: null; output: { orderIds: number[] } };

  /** Both list the newest first. `kinds` are those of the pieces that are left to plan. */
  'orders.list': { input: null; output: OrderSummary[] };
  'orders.search': { input: OrderQuery; output: Page<OrderSummary> };
  'orders.get': { input: ById; output: Order };
  'orders.progress': { input: ById; output: OrderProgress };
  /** A new order with the next number and no lines. */
  'orders.create': { input: null; output: Order };
  /** A copy with the next number and no due date. */
  'orders.duplicate': { input: ById; output: Order };
  /** All or nothing. It reads and writes only the lines that it names, however long the order is. */
  'orders.change': { input: OrderChange; output: null };
  /** Replaces the order as typed, bad cells and blank lines included. A line that leaves `continues` out keeps its link. */
  'orders.save': {
    input: Sparing<Omit<Order, 'lines'>, 'notes' | 'oneLot'> & { lines: Sparing<OrderLine, 'edges'>[] };
    /** `surplus` has the rows, counted from 1, that now ask for fewer pieces, or less length, than is cut or released. */
    output: OrderSummary & { surplus?: { row: number; pieces: number; length?: number }[] };
  };
  /** Refused while a released plan is still to cut it. */
  'orders.delete': { input: ById; output: null };
  'orders.restore': { input: ById; output: null };

  /** Oldest first, each with its stock in the yard. */
  'materials.list': { input: null; output: Material[] };
  'materials.create': { input: Pick<Material, 'name' | 'kind' | 'veined'>; output: Material };
  /** All or nothing. The size, defects and remnant mark of a reserved row cannot change, nor can it go. */
  'materials.change': { input: MaterialChange; output: null };
  /** Replaces the material and its stock rows as typed. It also removes remnants made since they were read. */
  'materials.save': {
    input: Sparing<MaterialHead, MaterialField> & { stock: Sparing<StockFields, 'lot' | 'location' | 'defects'>[] };
    output: null;
  };
  /** Refused while an order uses the material. */
  'materials.delete': { input: ById; output: null };
  'materials.restore': { input: ById; output: null };

  'settings.get': { input: null; output: Settings };
  'settings.save': { input: Partial<Settings>; output: null };
}
