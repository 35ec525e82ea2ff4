import { createContext } from 'svelte';
import type { OrderLine } from '../../src-main/domain/records/order.ts';

/** What the dialog of a top or of an amount is given. */
export interface LineEditing {
  line: OrderLine;
  /** Why the row is in production, if it is. */
  lock: string | undefined;
  faults: { problems: string[]; warnings: string[] };
  onedit: (fields: Partial<OrderLine>) => void;
  onclose: () => void;
}

/** Opens that dialog from a cell. */
export const [useLineOpener, provideLineOpener] = createContext<(line: OrderLine) => void>();
