import type { Kind } from '../job/job.ts';
import type { Order } from './order.ts';
import type { OrderFigures, Progress } from './progress.ts';
import type { PlanState } from './saved-plan.ts';

export interface OrderSummary extends Pick<Order, 'id' | 'number' | 'customer' | 'due'>, OrderFigures {
  /** Cells that keep the order from being planned. */
  problems: number;
  kinds: Kind[];
}

/** Whatever is left out does not narrow the search. Each word of `text` must be found, in any case and without accents. */
interface Query {
  text?: string;
  offset?: number;
  limit?: number;
}

/** `text` is looked for in the number, the customer, the notes and the pieces' labels. */
export interface OrderQuery extends Query {
  ids?: number[];
  progress?: Progress[];
  /** Only orders with pieces that no released plan holds. */
  unplanned?: boolean;
}

/** `text` is looked for in a released plan's number, orders, materials and stock codes. */
export interface PlanQuery extends Query {
  states?: PlanState[];
  orderId?: number;
  /** Released at or after, and before. ISO 8601. */
  from?: string;
  until?: string;
  /** Which comes first: the last made, by default, or the last released. */
  newest?: 'made' | 'released';
}

export interface Page<Row> {
  rows: Row[];
  /** Of all pages. */
  total: number;
}
