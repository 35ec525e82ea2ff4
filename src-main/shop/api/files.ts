import type { ById } from './records.ts';

export interface OutFile {
  fileName: string;
  base64: string;
}

export type PlanFileKind = 'sheets' | 'pick-list' | 'labels' | 'dxf' | 'csv';

/** What goes on paper or into a file. Screens ask for these through Bridge.save. */
export interface FilesApi {
  /** The cut sheets, if the plan can be cut as it stands. */
  'plans.pdf': { input: ById; output: OutFile };
  /** Labels need a released plan, since their codes follow its order. `slab`, from 1, limits them to that slab. */
  'plans.file': { input: ById & { what: PlanFileKind; slab?: number }; output: OutFile };
  /** An order's shop drawing. Refused while any of its rows has a problem. */
  'orders.drawing': { input: ById; output: OutFile };
  /** Labels for stock in the yard. */
  'stock.labels': { input: { rows: { materialId: number; rowId: string }[] }; output: OutFile };
}
