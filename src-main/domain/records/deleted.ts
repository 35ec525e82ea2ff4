export const RECORD_KINDS = ['order', 'material', 'plan'] as const;
export type RecordKind = (typeof RECORD_KINDS)[number];

export interface RecordName {
  what: RecordKind;
  id: number;
  /** An order's title, or a material's or a draft's name. */
  name: string;
}

export interface DeletedRecord extends RecordName {
  /** ISO 8601. */
  deletedAt: string;
  /** An order's lines or a material's stock rows. A draft has none. */
  rows: number;
  /** What it refers to that is deleted too: a draft's orders, and an order's materials. */
  needs: RecordName[];
}

/** What was taken by another record while this one was deleted. */
export type Taken =
  /** The order keeps its number, which is on the customer's papers. */
  | { what: 'number'; number: string }
  /** Two materials of one name could not be planned, so the one that comes back is called `now`. */
  | { what: 'name'; name: string; now: string }
  /** The slabs may have been entered again, and would then be counted twice. */
  | { what: 'codes'; codes: string[] };
