import type { DeletedRecord, RecordKind, Taken } from '../../domain/records/deleted.ts';
import type { Page } from '../../domain/records/queries.ts';
import type { ById } from './records.ts';

/** Orders, materials and drafts that have been deleted. */
export interface DeletedApi {
  /**
   * The last deleted first, 100 at most. `text` is looked for as in `orders.search`, in a material's name and stock
   * codes, or in a draft's number, name and orders.
   */
  'deleted.search': {
    input: { what: RecordKind; text?: string; offset?: number; limit?: number };
    output: Page<DeletedRecord>;
  };
  /** `withNeeds` brings back what the record `needs` too. One that is not deleted is left as it is. */
  'deleted.restore': { input: ById & { what: RecordKind; withNeeds?: boolean }; output: { taken: Taken[] } };
}
