import type { Worker } from 'node:worker_threads';
import { lossBy } from './fault.ts';
import { sharedNow, type Channel, type Hear, type ToWorker } from './protocol.ts';

/** A thread counts as hung when it has not looked at the clock for this long, and for this share of its life. */
const HUNG = { ms: 5000, share: 0.25 };

/** With shared memory, where the thread writes the time whenever it looks at the clock. */
export type ToThread = ToWorker & { heartbeat: Float64Array };

/** A thread cannot be waited for, since a call to HiGHS may be long. So its heartbeat answers `stop` for it, at once. */
export function threadChannel<Result>(worker: Worker, hear: Hear<Result>): Channel {
  const heartbeat = new Float64Array(new SharedArrayBuffer(Float64Array.BYTES_PER_ELEMENT));
  const startedAt = sharedNow();
  worker.ref();
  worker.on('message', hear);
  worker.on('error', (error) => hear(lossBy(error)));
  worker.on('exit', (code) => hear(lossBy(new Error(`a worker exited with code ${code}`))));
  return {
    isUp: true,
    send(message) {
      if (message.type !== 'stop') return worker.postMessage({ ...message, heartbeat } satisfies ToThread);
      const silence = heartbeat[0] && sharedNow() - heartbeat[0];
      if (silence < Math.max(HUNG.ms, (sharedNow() - startedAt) * HUNG.share)) return hear({ type: 'done' });
      hear({ type: 'lost', trouble: 'hung', detail: `a worker did not answer for ${Math.round(silence / 1000)} s` });
    },
    close: () => void worker.terminate(),
  };
}
