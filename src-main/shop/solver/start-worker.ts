import { Worker } from 'node:worker_threads';

const WORKER_FILE = new URL(import.meta.url.endsWith('.ts') ? 'worker.ts' : 'solver-worker.js', import.meta.url);

/** A solver thread that waits for its input. Until someone listens to it, it does not keep the process alive. */
export function startWorker(): Worker {
  const worker = new Worker(WORKER_FILE);
  worker.unref();
  return worker;
}
