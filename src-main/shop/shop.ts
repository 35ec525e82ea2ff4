import { InputError } from '../domain/input-error.ts';
import { isStorageFault, type Folders } from '../store/database.ts';
import { openStore } from '../store/store.ts';
import type { Bridge, Failure, HandlerName, Output, Result, ShopEvent } from './api.ts';
import { detailOf, failure, Refusal } from './failure.ts';
import { createHandlers, runHandler } from './handlers.ts';
import { Planner, type Solve } from './planning/planner.ts';

export interface Shop extends Pick<Bridge, 'subscribe'> {
  /** Takes a name and input straight off the wire, checks both, and never rejects. */
  call<Name extends HandlerName>(name: Name, input: unknown): Promise<Result<Output<Name>>>;
  /** Stops a running search, stores its best plan, and closes the database. */
  close(): Promise<void>;
}

export interface ShopOptions {
  folders: Folders;
  solve: Solve;
  /** Hears of our own faults, with their stack. */
  onFault: (error: unknown) => void;
}

/** Throws an InputError when the data folder or its database cannot be used. */
export function openShop({ folders, solve, onFault }: ShopOptions): Shop {
  const store = openStore(folders);
  const listeners = new Set<(event: ShopEvent) => void>();
  const planner = new Planner({ store, solve, push, onFault });
  const handlers = createHandlers(store, planner, push);
  let closed: Promise<void> | undefined;

  function push(event: ShopEvent): void {
    for (const listener of listeners) {
      try {
        listener(event);
      } catch (error) {
        onFault(error);
      }
    }
  }

  function explain(error: unknown): Failure {
    if (error instanceof Refusal) return error.failure;
    if (error instanceof InputError) return failure('invalid-input', { problems: error.problems });
    if (isStorageFault(error)) return failure('storage', { detail: error.message });
    onFault(error);
    return failure('internal', { detail: detailOf(error) });
  }

  return {
    async call(name, input) {
      if (closed) return { ok: false, error: failure('unreachable', {}) };
      try {
        return { ok: true, value: (await runHandler(handlers, name, input)) as Output<typeof name> };
      } catch (error) {
        return { ok: false, error: explain(error) };
      }
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    close: () => (closed ??= planner.close().then(() => store.close())),
  };
}
