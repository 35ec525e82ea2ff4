import { keywordsOf } from '../domain/faults/fault-report.ts';
import { openShop, type Shop } from '../shop/shop.ts';
import { apartOrInThreads } from '../shop/solver/process/apart-or-in-threads.ts';
import type { Solve } from '../shop/solver/types.ts';
import { foldersOf } from './folders.ts';
import { TERMINAL_LOG, type Log } from './log.ts';

/** The shop turns a solver's error into a message for the user, which has no stack. */
const logged =
  (solver: Solve, log: Log): Solve =>
  (job, options) =>
    solver(job, options).catch((error: unknown) => {
      if (!options.signal?.aborted) log.fault('Solver', error);
      throw error;
    });

const usualSolver = (log: Log): Solve =>
  apartOrInThreads((why) => log.problem(`Planning in threads, since the solver's process did not come up: ${why}`));

/** The shop as every host runs it. */
export function openShopIn(data: string, log = TERMINAL_LOG, solver = usualSolver(log)): Shop {
  try {
    const shop = openShop({
      folders: foldersOf(data),
      solve: logged(solver, log),
      onFault: (error) => log.fault('Unexpected', error),
      onStorageFault: (error) => log.fault('Storage', error),
      keepWatch: true,
    });
    shop.subscribe((event) => {
      if (event.type !== 'planning.ended' || !event.failure) return;
      log.problem(['Planning failed', ...keywordsOf(event.failure)].join(': '));
    });
    return shop;
  } catch (error) {
    log.fault('The data cannot be opened', error);
    throw error;
  }
}
