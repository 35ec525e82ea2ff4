import { fork, type ChildProcess } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { InputError } from '../../../domain/faults/input-error.ts';
import type { Job } from '../../../domain/job/job.ts';
import type { Plan } from '../../../domain/plan/plan.ts';
import { SolverFault } from '../fault.ts';
import type { SolveOptions } from '../types.ts';
import type { FromSolver, ToSolver } from './protocol.ts';

const ENTRY = new URL(import.meta.url.endsWith('.ts') ? 'main.ts' : 'solver-process.js', import.meta.url);
/** How long the process may take to say that it is up. It needs a tenth of a second on an idle machine. */
export const HELLO_MS = 10_000;
/** How long a run that is over, and has a plan, waits for the process to say so. */
const PATIENCE_MS = 30_000;
const MOST_ERROR_TEXT = 8000;

/** The process did not come up. It has read no job, so the message holds nothing of the shop's. */
export class NoSolverProcess extends Error {}

function startProcess(entry: URL): ChildProcess {
  try {
    // Electron runs a fork as Node only if its path is a string. With a URL it starts the whole app again.
    const path = fileURLToPath(entry);
    return fork(path, { execArgv: [], serialization: 'advanced', stdio: ['ignore', 'ignore', 'pipe', 'ipc'] });
  } catch (error) {
    throw new NoSolverProcess((error as Error).message);
  }
}

/**
 * `solve` in a process of its own. A thread that exhausts its heap can take its whole process with it, and so can the
 * system when memory runs out; this way the shop, and the plans that it has heard of, survive that.
 */
export function solveApart(job: Job, options: Omit<SolveOptions, 'workerFor'>, entry = ENTRY): Promise<Plan> {
  const { onPlan, signal, ...rest } = options;
  return new Promise<Plan>((resolve, reject) => {
    const child = startProcess(entry);
    // A message that cannot be sent means that the process has ended, which `close` reports.
    const send = (message: ToSolver): void => void child.send?.(message, () => {});
    // Timers run ahead of mail, so a hello that came while this thread was busy is given its turn.
    const helloTimer = setTimeout(() => setImmediate(requireHello), HELLO_MS);
    const timers = [helloTimer, setTimeout(awaitEnd, options.seconds * 1000)];
    let isUp = false;
    let best: Plan | undefined;
    let errorText = '';

    function requireHello(): void {
      if (!isUp) lose(new Error(`the solver said nothing for ${HELLO_MS / 1000} s`));
    }

    function lose(error: Error): void {
      end(isUp ? SolverFault.from(error) : new NoSolverProcess(error.message));
    }

    function awaitEnd(): void {
      const giveUp = (): void => best && end(new SolverFault('hung', 'the solver did not answer'));
      timers.push(setInterval(giveUp, PATIENCE_MS));
    }

    function stop(): void {
      send('stop');
      awaitEnd();
    }

    function end(error?: unknown): void {
      timers.forEach(clearTimeout);
      signal?.removeEventListener('abort', stop);
      child.removeAllListeners('message').kill('SIGKILL');
      if (error instanceof SolverFault) error.plan ??= best;
      if (error || !best) reject(error);
      else resolve(best);
    }

    function hear(message: FromSolver): void {
      if (message.type === 'hello') {
        isUp = true;
        send({ job, options: rest });
        if (signal?.aborted) stop();
        else signal?.addEventListener('abort', stop);
      } else if (message.type === 'better') {
        best = message.plan;
        onPlan?.(best);
      } else if (message.type === 'refused') end(new InputError(message.problems));
      else if (message.type === 'lost') end(new SolverFault(message.trouble, message.detail, message.cause));
      else end();
    }

    child.stderr?.on('data', (text: Buffer) => (errorText = (errorText + text.toString()).slice(0, MOST_ERROR_TEXT)));
    child.on('error', lose);
    child.on('close', (code, killedBy) => {
      const why = /^.*(FATAL ERROR|Error\b).*$/m.exec(errorText)?.[0] ?? 'no message';
      lose(new Error(`the solver ended with ${killedBy ?? `code ${code}`}: ${why}`));
    });
    child.on('message', (message: FromSolver) => {
      try {
        hear(message);
      } catch (error) {
        end(error);
      }
    });
  });
}
