import { InputError } from '../../../domain/faults/input-error.ts';
import { SolverFault } from '../fault.ts';
import type { Solve } from '../types.ts';
import type { FromSolver, ToSolver } from './protocol.ts';

function tell(message: FromSolver): void {
  // The parent may be gone, and then this process is about to end.
  process.send?.(message, () => {});
}

function tellOf(error: unknown): void {
  if (error instanceof InputError) return tell({ type: 'refused', problems: error.problems });
  const { trouble, message, cause } = error instanceof SolverFault ? error : SolverFault.from(error);
  tell({ type: 'lost', trouble, detail: message, cause });
}

/** The child's side of `solveApart`: it plans one job, and lives no longer than its parent. */
export function answerParent(solve: Solve): void {
  const stopper = new AbortController();
  // A terminal or a service manager signals every process of the app, and the parent wants the last plan first.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => stopper.abort());
  process.on('disconnect', () => process.exit());
  process.on('message', (message: ToSolver) => {
    if (message === 'stop') return stopper.abort();
    solve(message.job, {
      ...message.options,
      seconds: Math.max(0, message.options.seconds - process.uptime()),
      signal: stopper.signal,
      onPlan: (plan) => tell({ type: 'better', plan }),
    }).then(() => tell({ type: 'done' }), tellOf);
  });
  // The channel may have closed while the modules were loading.
  if (!process.connected) process.exit();
  tell({ type: 'hello' });
}
