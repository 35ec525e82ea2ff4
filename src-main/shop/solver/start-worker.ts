import { availableParallelism, totalmem } from 'node:os';
import { Worker } from 'node:worker_threads';

const WORKER_FILE = new URL(import.meta.url.endsWith('.ts') ? 'worker.ts' : 'solver-worker.js', import.meta.url);
const MOST_DEFAULT_THREADS = 8;
/** The largest jobs need the least of these. */
const HEAP_MB = { least: 1024, most: 4096 };
/** A search makes garbage so fast that V8 would give it twice this. */
const YOUNG_MB = 96;

export const defaultThreads = (): number => Math.min(availableParallelism(), MOST_DEFAULT_THREADS);

/** A share of half the memory, so that a runaway worker is ended before the system ends the whole app. */
function heapMegabytes(): number {
  const share = Math.floor(totalmem() / 2 ** 20 / 2 / defaultThreads());
  return Math.max(HEAP_MB.least, Math.min(HEAP_MB.most, share));
}

/** A solver thread that waits for its input. Until someone listens to it, it does not keep the process alive. */
export function startWorker(): Worker {
  const worker = new Worker(WORKER_FILE, {
    resourceLimits: { maxOldGenerationSizeMb: heapMegabytes(), maxYoungGenerationSizeMb: YOUNG_MB },
  });
  worker.unref();
  return worker;
}
