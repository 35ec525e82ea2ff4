import { InputError } from '../../../domain/faults/input-error.ts';
import type { Plan } from '../../../domain/plan/plan.ts';
import { lossBy } from '../fault.ts';
import type { FromWorker, ToWorker } from '../protocol.ts';
import type { Solve } from '../types.ts';

function tell(message: FromWorker<Plan>): void {
  // The parent may be gone, and then this process is about to end.
  process.send?.(message, () => {});
}

const tellOf = (error: unknown): void =>
  tell(error instanceof InputError ? { type: 'refused', problems: error.problems } : lossBy(error));

/** The child's side of `solveApart`: it plans one job, and lives no longer than its parent. */
export function answerParent(solve: Solve): void {
  const stopper = new AbortController();
  // A terminal or a service manager signals every process of the app, and the parent wants the last plan first.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => stopper.abort());
  process.on('disconnect', () => process.exit());
  process.on('message', (message: ToWorker) => {
    if (message.type !== 'search') return stopper.abort();
    solve(message.job, {
      ...message.options,
      seconds: Math.max(0, message.options.seconds - process.uptime()),
      signal: stopper.signal,
      onPlan: (plan) => tell({ type: 'result', result: plan }),
    }).then(() => tell({ type: 'done' }), tellOf);
  });
  // The channel may have closed while the modules were loading.
  if (!process.connected) process.exit();
  tell({ type: 'hello' });
}
