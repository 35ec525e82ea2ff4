import type { LayoutOrder } from '../../../src-main/domain/layout-order.ts';

/** What can be done to the order of a stored plan's layouts. */
export interface Ordering {
  isBest: boolean;
  /** Shows an order without keeping it. Undefined goes back to the one that is kept. */
  preview: (order: LayoutOrder | undefined) => void;
  keep: (order: LayoutOrder) => void;
  restore: () => void;
}
