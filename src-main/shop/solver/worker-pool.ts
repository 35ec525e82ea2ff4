import type { Worker } from 'node:worker_threads';
import { SolverFault } from './fault.ts';
import { sharedNow, type WorkerInput, type WorkerReport } from './protocol.ts';

/** A worker counts as hung when it has not looked at the clock for this long, and for this share of the run. */
const HUNG = { ms: 5000, share: 0.25 };

export interface WorkerPoolListener {
  /** Throwing rejects the report, and its worker with it. */
  onReport: (report: WorkerReport) => void;
  /** A worker has reported or is lost. `isSettled` says that nothing can improve. */
  onNews: (isSettled: boolean) => void;
}

/** The workers of one run. It passes findings among them, and lets the others go on when one is lost. */
export class WorkerPool {
  /** The first loss. */
  fault: SolverFault | undefined;
  private readonly listener: WorkerPoolListener;
  private readonly all: Worker[] = [];
  /** Each running worker, with its heartbeat. */
  private readonly running = new Map<Worker, Float64Array>();
  private readonly startedAt = sharedNow();

  constructor(listener: WorkerPoolListener) {
    this.listener = listener;
  }

  get size(): number {
    return this.all.length;
  }

  get isIdle(): boolean {
    return this.running.size === 0;
  }

  add(worker: Worker, input: Omit<WorkerInput, 'heartbeat'>): void {
    const heartbeat = new Float64Array(new SharedArrayBuffer(Float64Array.BYTES_PER_ELEMENT));
    this.all.push(worker);
    this.running.set(worker, heartbeat);
    worker.ref();
    worker.on('message', (report: WorkerReport) => this.hear(worker, report));
    worker.on('error', (error) => this.lose(worker, error));
    worker.on('exit', (code) => this.lose(worker, new Error(`a worker exited with code ${code}`)));
    worker.postMessage({ ...input, heartbeat } satisfies WorkerInput);
  }

  /** Notes a worker that has begun its search and fallen silent. A long call to HiGHS is let be while the run lasts. */
  noticeHang(): void {
    const now = sharedNow();
    const patience = Math.max(HUNG.ms, (now - this.startedAt) * HUNG.share);
    for (const [lastBeat] of this.running.values()) {
      if (lastBeat === 0 || now - lastBeat < patience) continue;
      this.fault ??= new SolverFault('hung', `a worker did not answer for ${Math.round((now - lastBeat) / 1000)} s`);
    }
  }

  /** Ends every worker, even one that is inside WebAssembly. */
  dismiss(): void {
    this.running.clear();
    for (const worker of this.all) void worker.terminate();
  }

  private hear(worker: Worker, report: WorkerReport): void {
    if (!this.running.has(worker)) return;
    try {
      this.listener.onReport(report);
    } catch (error) {
      return this.lose(worker, error);
    }
    if (report.state !== 'working') this.running.delete(worker);
    for (const other of this.running.keys()) if (other !== worker) other.postMessage(report.findings);
    this.listener.onNews(report.state === 'settled');
  }

  private lose(worker: Worker, error: unknown): void {
    if (!this.running.delete(worker)) return;
    this.fault ??= SolverFault.from(error);
    void worker.terminate();
    this.listener.onNews(false);
  }
}
