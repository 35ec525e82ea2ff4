import { setTimeout } from 'node:timers/promises';
import { parentPort, receiveMessageOnPort, resourceLimits } from 'node:worker_threads';
import { Budget, realClock, startSearch, type Finding } from '../../engine/index.ts';
import { ERRANDS } from './errands.ts';
import { sharedNow, type FromWorker, type Task } from './protocol.ts';
import type { ToThread } from './thread.ts';

const EXCHANGE_MS = 20;
/** Reporting a large plan is slow; it gets no more than this share of the time. */
const REPORTING_SHARE = 0.1;

/** At the limit itself V8 may end the whole process, and not only this thread. */
const MOST_HEAP_BYTES = 0.85 * (resourceLimits.maxOldGenerationSizeMb ?? Infinity) * 2 ** 20;

const tell = (message: FromWorker<unknown>): void => parentPort?.postMessage(message);
const nextMail = (): ToThread | undefined => (parentPort ? receiveMessageOnPort(parentPort)?.message : undefined);

async function work(
  { job, options, share }: Extract<Task, { type: 'search' }>,
  heartbeat: Float64Array,
): Promise<void> {
  const { method = { name: 'auto' }, seed = 1, seconds, precedents, pins } = options;
  const { deadline = sharedNow() + seconds * 1000, workerIndex = 0, workerCount = 1 } = share ?? {};
  const changed = new Set<number>();
  const onChange = (part: number): void => void changed.add(part);
  const search = startSearch(job, method, { seed, precedents, pins, workerIndex, workerCount, onChange });

  const report = (): void => {
    const findings = workerCount > 1 ? [...changed].map((part) => search.finding(part)) : [];
    changed.clear();
    tell({ type: 'result', result: search.plan(), findings });
  };
  // A search never yields to the event loop, so mail is exchanged when it looks at the clock.
  let nextExchange = 0;
  const now = (): number => {
    const time = sharedNow();
    if (time >= nextExchange) {
      if (changed.size > 0) report();
      if (process.memoryUsage().heapUsed > MOST_HEAP_BYTES) throw new Error('a worker ran out of memory');
      const newest = new Map<number, Finding>();
      for (let mail = nextMail(); mail?.type === 'findings'; mail = nextMail()) {
        for (const finding of mail.findings) newest.set(finding.part, finding);
      }
      for (const finding of newest.values()) search.adopt(finding);
      nextExchange = time + Math.max(EXCHANGE_MS, (sharedNow() - time) / REPORTING_SHARE);
    }
    heartbeat[0] = time;
    return time / 1000;
  };

  report();
  await search.improve(new Budget(realClock(now), (deadline - sharedNow()) / 1000));
  report();
  tell({ type: 'done', isSettled: search.isSettled });
}

if (parentPort) {
  // Read as the later mail is, since a listener would also take findings that arrive right behind it.
  let task = nextMail();
  for (; !task; task = nextMail()) await setTimeout(1);
  if (task.type === 'search') await work(task, task.heartbeat);
  else if (task.type === 'errand') {
    // Wrapped, since an answer may be undefined, which the pool would take for no result.
    tell({ type: 'result', result: { answer: Reflect.apply(ERRANDS[task.name], undefined, task.input) } });
    tell({ type: 'done' });
  }
}
