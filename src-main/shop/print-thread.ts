/** Both ends of the thread that draws a file. Import it dynamically, so that it is built as a file apart. */
import { once } from 'node:events';
import { parentPort, Worker, workerData } from 'node:worker_threads';
import { colourOrder } from '../domain/editing/stored.ts';
import { parseJob } from '../domain/job/job-file.ts';
import { parsePlan } from '../domain/plan/plan-file.ts';
import type { Failure, SavedPlan } from './api.ts';
import type { PlanFileKind } from './api/files.ts';
import { PrintFault, Refusal, refusalOf } from './failure.ts';
import { whyNotCuttable } from './planning/stored-plans.ts';
import { renderOrder, renderPlan, renderStock, type PrintOptions } from './standalone/printouts.ts';

/** Twice what a file at its limit needs. */
const HEAP_MB = 2048;
/** More than one, so that the saw's labels do not wait for a long print, and few, since each takes a core. */
const MOST_THREADS = 2;

/** Checking a large plan is slow too, so that is also done here. */
function renderSaved(what: PlanFileKind, saved: SavedPlan, options: PrintOptions): Promise<Uint8Array> {
  const refusal = whyNotCuttable(saved);
  if (refusal) throw refusal;
  if (what === 'labels' && options.draft) throw new Refusal('labels-need-release', {});
  const [job, plan] = [parseJob(saved.job), parsePlan(saved.plan)];
  return renderPlan(what, job, plan, { ...options, colourOrder: colourOrder(job, saved, plan) });
}

const TASKS = { plan: renderSaved, stock: renderStock, order: renderOrder };

type Tasks = typeof TASKS;
type Outcome = { base64: string } | { refused: Failure };

const running = new Set<Promise<unknown>>();

async function run(printTask: keyof Tasks, input: unknown[], heapMb: number): Promise<Outcome> {
  const resourceLimits = { maxOldGenerationSizeMb: heapMb };
  const worker = new Worker(new URL(import.meta.url), { workerData: { printTask, input }, resourceLimits });
  let outcome: Outcome | undefined;
  worker.once('message', (message: Outcome) => (outcome = message));
  const [status] = await once(worker, 'exit');
  if (!outcome) throw new Error(`The thread ended with status ${status}`);
  return outcome;
}

/** Gives the file in base64. Throws what the task was refused with, or a PrintFault. */
export async function printApart<Name extends keyof Tasks>(
  task: Name,
  input: Parameters<Tasks[Name]>,
  heapMb = HEAP_MB,
): Promise<string> {
  while (running.size >= MOST_THREADS) await Promise.race(running);
  const work = run(task, input, heapMb);
  const ended: Promise<unknown> = Promise.allSettled([work]).then(() => running.delete(ended));
  running.add(ended);
  const outcome = await work.catch((error: unknown) => Promise.reject(new PrintFault(error)));
  if ('refused' in outcome) throw new Refusal(outcome.refused.code, outcome.refused.params);
  return outcome.base64;
}

async function perform(task: keyof Tasks, input: unknown[]): Promise<Outcome> {
  try {
    return { base64: Buffer.from(await Reflect.apply(TASKS[task], undefined, input)).toString('base64') };
  } catch (error) {
    const refused = refusalOf(error);
    if (!refused) throw error;
    return { refused };
  }
}

// A fault is left unhandled, which ends the thread and reaches the other end with its stack.
if (workerData?.printTask) {
  void perform(workerData.printTask, workerData.input).then((outcome) => parentPort?.postMessage(outcome));
}
