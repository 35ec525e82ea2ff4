import { setTimeout } from 'node:timers/promises';
import { parentPort, receiveMessageOnPort, resourceLimits, type MessagePort } from 'node:worker_threads';
import { Budget, realClock, startSearch, type Finding } from '../../engine/index.ts';
import { sharedNow, type WorkerInput, type WorkerReport } from './protocol.ts';

const EXCHANGE_MS = 20;
/** Reporting a large plan is slow; it gets no more than this share of the time. */
const REPORTING_SHARE = 0.1;

/** At the limit itself V8 may end the whole process, and not only this thread. */
const MOST_HEAP_BYTES = 0.85 * (resourceLimits.maxOldGenerationSizeMb ?? Infinity) * 2 ** 20;

async function work(port: MessagePort, { job, method, deadline, heartbeat, ...options }: WorkerInput): Promise<void> {
  const changed = new Set<number>();
  const search = startSearch(job, method, { ...options, onChange: (part) => changed.add(part) });

  const report = (state: WorkerReport['state']): void => {
    const findings = options.workerCount > 1 ? [...changed].map((part) => search.finding(part)) : [];
    changed.clear();
    port.postMessage({ plan: search.plan(), findings, state } satisfies WorkerReport);
  };
  // A search never yields to the event loop, so mail is exchanged when it looks at the clock.
  let nextExchange = 0;
  const now = (): number => {
    const time = sharedNow();
    if (time >= nextExchange) {
      if (changed.size > 0) report('working');
      if (process.memoryUsage().heapUsed > MOST_HEAP_BYTES) throw new Error('a worker ran out of memory');
      const newest = new Map<number, Finding>();
      for (let mail = receiveMessageOnPort(port); mail; mail = receiveMessageOnPort(port)) {
        for (const finding of mail.message as Finding[]) newest.set(finding.part, finding);
      }
      for (const finding of newest.values()) search.adopt(finding);
      nextExchange = time + Math.max(EXCHANGE_MS, (sharedNow() - time) / REPORTING_SHARE);
    }
    heartbeat[0] = time;
    return time / 1000;
  };

  report('working');
  await search.improve(new Budget(realClock(now), (deadline - sharedNow()) / 1000));
  report(search.isSettled ? 'settled' : 'finished');
}

if (parentPort) {
  // Read as the later mail is, since a listener would also take findings that arrive right behind it.
  let input = receiveMessageOnPort(parentPort);
  for (; !input; input = receiveMessageOnPort(parentPort)) await setTimeout(1);
  await work(parentPort, input.message as WorkerInput);
}
