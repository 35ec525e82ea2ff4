import type { SolverTrouble } from '../../domain/faults/failures.ts';
import type { InputProblem } from '../../domain/faults/input-error.ts';
import type { Job } from '../../domain/job/job.ts';
import type { Finding } from '../../engine/index.ts';
import type { Errands } from './errands.ts';
import type { SearchOptions } from './types.ts';

/** A thread's part in a search. */
export interface Share {
  workerIndex: number;
  workerCount: number;
  /** When to be done, in milliseconds since 1970, the one clock that threads share. */
  deadline: number;
}

/** A worker is a thread or a process, and does one task. A process shares its search out among threads. */
export type Task =
  | { type: 'search'; job: Job; options: SearchOptions; share?: Share }
  | { type: 'errand'; name: keyof Errands; input: unknown[] };

export type ToWorker = Task | { type: 'findings'; findings: Finding[] } | { type: 'stop' };

/** `hello`, any number of `result`, and then one of the others. */
export type FromWorker<Result> =
  | { type: 'hello' }
  /** `findings` are for the other workers. */
  | { type: 'result'; result: Result; findings?: Finding[] }
  /** `isSettled` says that nothing can improve, so the others need not go on. */
  | { type: 'done'; isSettled?: boolean }
  | { type: 'refused'; problems: InputProblem[] }
  | { type: 'lost'; trouble: SolverTrouble; detail: string; cause?: unknown };

/** The line to a worker. Its crash or exit is heard as `lost`. */
export interface Channel {
  /** False while it has yet to say hello. */
  isUp: boolean;
  send(message: ToWorker): void;
  /** Ends the worker, even inside WebAssembly. */
  close(): void;
}

export type Hear<Result> = (message: FromWorker<Result>) => void;

export const sharedNow = (): number => performance.timeOrigin + performance.now();
