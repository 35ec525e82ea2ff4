import { fork, type ChildProcess } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { Job } from '../../../domain/job/job.ts';
import type { Plan } from '../../../domain/plan/plan.ts';
import { lossBy, NoSolverProcess } from '../fault.ts';
import type { Channel, Hear } from '../protocol.ts';
import type { SolveOptions } from '../types.ts';
import { runWorkers } from '../worker-pool.ts';

const ENTRY = new URL(import.meta.url.endsWith('.ts') ? 'main.ts' : 'solver-process.js', import.meta.url);
const MOST_ERROR_TEXT = 8000;

function startProcess(entry: URL): ChildProcess {
  try {
    // Electron runs a fork as Node only if its path is a string. With a URL it starts the whole app again.
    const path = fileURLToPath(entry);
    return fork(path, { execArgv: [], serialization: 'advanced', stdio: ['ignore', 'ignore', 'pipe', 'ipc'] });
  } catch (error) {
    throw new NoSolverProcess((error as Error).message);
  }
}

function processChannel(entry: URL, hear: Hear<Plan>): Channel {
  const child = startProcess(entry);
  let errorText = '';
  child.stderr?.on('data', (text: Buffer) => (errorText = (errorText + text.toString()).slice(0, MOST_ERROR_TEXT)));
  child.on('message', hear);
  child.on('error', (error) => hear(lossBy(error)));
  child.on('close', (code, killedBy) => {
    const why = /^.*(FATAL ERROR|Error\b).*$/m.exec(errorText)?.[0] ?? 'no message';
    hear(lossBy(new Error(`the solver ended with ${killedBy ?? `code ${code}`}: ${why}`)));
  });
  return {
    isUp: false,
    // A message that cannot be sent means that the process has ended, which `close` reports.
    send: (message) => void child.send?.(message, () => {}),
    close: () => void child.kill('SIGKILL'),
  };
}

/**
 * `solve` in a process of its own. A thread that exhausts its heap can take its whole process with it, and so can the
 * system when memory runs out; this way the shop, and the plans that it has heard of, survive that.
 */
export function solveApart(job: Job, options: Omit<SolveOptions, 'workerFor'>, entry = ENTRY): Promise<Plan> {
  const { onPlan, signal, ...rest } = options;
  return runWorkers<Plan>({
    workerCount: 1,
    open: (_, hear) => processChannel(entry, hear),
    taskFor: () => ({ type: 'search', job, options: rest }),
    take(plan) {
      onPlan?.(plan);
      return plan;
    },
    ms: options.seconds * 1000,
    signal,
  });
}
