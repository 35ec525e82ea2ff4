import { InputError } from '../../domain/faults/input-error.ts';
import { lossBy, NoSolverProcess, SolverFault } from './fault.ts';
import type { Channel, FromWorker, Hear, Task } from './protocol.ts';

/** What the hang timer waits for, and how long. */
export const PATIENCE_MS = {
  /** A process needs a tenth of a second on an idle machine. */
  hello: 10_000,
  /** Once the time is up: many times what the largest job takes. */
  result: 300_000,
  /** Once the time is up and there is a result. */
  end: 30_000,
};
type Expected = keyof typeof PATIENCE_MS;

export interface Work<Result> {
  workerCount: number;
  open(workerIndex: number, hear: Hear<Result>): Channel;
  taskFor(workerIndex: number): Task;
  /** Gives the best result so far. Throwing rejects this one, and its worker with it. */
  take(result: Result): Result;
  /** After this long, or on the signal, it ends as soon as there is a result. */
  ms: number;
  signal?: AbortSignal;
}

type OnEnd<Result> = (best: Result | undefined, fault: Error | undefined) => void;

/** The workers of one piece of work. It passes findings among them, and lets the others go on when one is lost. */
class WorkerPool<Result> {
  private readonly work: Work<Result>;
  private readonly onEnd: OnEnd<Result>;
  private readonly running = new Map<number, Channel>();
  private readonly dueTimer: NodeJS.Timeout;
  private hangTimer: NodeJS.Timeout | undefined;
  private awaited: Expected | undefined;
  private opened = 0;
  private best: Result | undefined;
  private isDue: boolean;
  /** The first loss. */
  private fault: Error | undefined;

  constructor(work: Work<Result>, onEnd: OnEnd<Result>) {
    this.work = work;
    this.onEnd = onEnd;
    this.isDue = work.signal?.aborted ?? false;
    this.dueTimer = setTimeout(this.callTime, work.ms);
    work.signal?.addEventListener('abort', this.callTime);
    this.openUpTo(1);
    this.review();
  }

  private readonly callTime = (): void => {
    this.isDue = true;
    // The signal may come from within `take`, whose result must count.
    queueMicrotask(() => this.review());
  };

  private openUpTo(count: number): void {
    while (this.opened < count) {
      const index = this.opened++;
      try {
        const channel = this.work.open(index, (message) => this.hear(index, message));
        this.running.set(index, channel);
        if (channel.isUp) channel.send(this.work.taskFor(index));
      } catch (error) {
        const { trouble, detail } = lossBy(error);
        this.dismiss(index, error instanceof NoSolverProcess ? error : new SolverFault(trouble, detail, error));
      }
    }
  }

  private hear(index: number, message: FromWorker<Result>): void {
    const channel = this.running.get(index);
    if (!channel) return;
    try {
      this.obey(index, channel, message);
    } catch (error) {
      this.obey(index, channel, lossBy(error));
    }
    // The first result comes soonest with the cores to itself, so the other workers start after it.
    if (!this.isDue && this.running.size > 0) this.openUpTo(this.work.workerCount);
    this.review();
  }

  private obey(index: number, channel: Channel, message: FromWorker<Result>): void {
    if (message.type === 'hello') {
      channel.isUp = true;
      channel.send(this.work.taskFor(index));
    } else if (message.type === 'result') {
      const { result, findings = [] } = message;
      this.best = this.work.take(result);
      for (const other of this.running.values()) if (other !== channel) other.send({ type: 'findings', findings });
    } else if (message.type === 'done') {
      for (const own of message.isSettled ? this.running.keys() : [index]) this.dismiss(own);
    } else if (message.type === 'refused') this.dismiss(index, new InputError(message.problems));
    else {
      const { trouble, detail, cause } = message;
      this.dismiss(index, channel.isUp ? new SolverFault(trouble, detail, cause) : new NoSolverProcess(detail));
    }
  }

  private dismiss(index: number, fault?: Error): void {
    this.fault ??= fault;
    this.running.get(index)?.close();
    this.running.delete(index);
  }

  /** Ends the work, or sets the hang timer to what it now waits for. */
  private review(): void {
    const channels = [...this.running.values()];
    if (channels.length === 0) return this.end();
    const onceDue = this.best === undefined ? 'result' : 'end';
    const awaited = channels.some(({ isUp }) => !isUp) ? 'hello' : this.isDue ? onceDue : undefined;
    if (awaited === this.awaited) return;
    this.awaited = awaited;
    clearTimeout(this.hangTimer);
    // Timers run ahead of mail, so what came while this thread was busy is given its turn.
    if (awaited) this.hangTimer = setTimeout(() => setImmediate(() => this.giveUp(awaited)), PATIENCE_MS[awaited]);
    if (awaited === 'end') for (const channel of channels) channel.send({ type: 'stop' });
  }

  private giveUp(awaited: Expected): void {
    if (awaited !== this.awaited) return;
    const detail = `the solver said nothing for ${PATIENCE_MS[awaited] / 1000} s`;
    for (const index of this.running.keys()) this.hear(index, { type: 'lost', trouble: 'hung', detail });
  }

  private end(): void {
    clearTimeout(this.dueTimer);
    clearTimeout(this.hangTimer);
    this.work.signal?.removeEventListener('abort', this.callTime);
    this.onEnd(this.best, this.fault);
  }
}

/** Gives the best result once no worker is left. If one was lost, it rejects with that fault, whose `plan` is the best. */
export function runWorkers<Result>(work: Work<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    new WorkerPool(work, (best, fault) => {
      if (fault || best === undefined)
        reject(fault instanceof SolverFault ? Object.assign(fault, { plan: best }) : fault);
      else resolve(best);
    });
  });
}
