import type { Store } from '../../store/store.ts';
import type { ShopEvent } from '../api.ts';
import type { RunErrand } from '../solver/errands.ts';
import type { Solve } from '../solver/types.ts';
import type { RunQueue } from './run-queue.ts';

/** What planning works with. */
export interface Dependencies {
  store: Store;
  solve: Solve;
  /** In a thread, unless another way is given. */
  runErrand?: RunErrand;
  push: (event: ShopEvent) => void;
  onFault: (error: unknown) => void;
}

/** What every kind of run is given. */
export type RunContext = Required<Dependencies> & { queue: RunQueue };
