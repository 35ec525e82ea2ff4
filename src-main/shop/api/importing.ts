import type { TablesReading } from '../../domain/import/table.ts';
import type { OrderLine } from '../../domain/records/order.ts';
import type { Material, StockFields } from '../../domain/records/yard.ts';
import type { ById } from './records.ts';

export type NewMaterial = Pick<Material, 'name' | 'kind' | 'veined' | 'thickness'>;

/** A row names its material by its place in the batch's `materials`, since a new one has no id yet. */
export type BatchLine = Omit<OrderLine, 'id' | 'materialId'> & { material: number };
export type BatchStock = Omit<StockFields, 'id' | 'defects'> & { material: number };

export interface BatchOrder {
  /** The order to add to. Without it one is made, with the next number unless it is given one. */
  id?: number;
  number?: string;
  customer?: string;
  oneLot?: boolean;
  lines: BatchLine[];
}

export interface ImportBatch {
  materials: (ById | NewMaterial)[];
  orders: BatchOrder[];
  stock: BatchStock[];
}

export interface AddedRows extends ById {
  rowIds: string[];
}

/** What an import added. */
export interface ImportReceipt {
  newMaterials: number[];
  newOrders: number[];
  /** By order, of those that were there before. */
  lines: AddedRows[];
  /** By material. */
  stock: AddedRows[];
}

export interface ImportApi {
  /** The cells of a CSV, TSV, xlsx or ods file, or why it has none. It stores nothing. */
  'import.read': { input: { fileName: string; base64: string }; output: TablesReading };
  /** All or nothing. Rows go last in their order or material. */
  'import.apply': { input: ImportBatch; output: ImportReceipt };
  /** All or nothing, and refused once a released plan has taken any of it. A new material stays if it has found other use. */
  'import.undo': { input: ImportReceipt; output: null };
}
