/** Both ends of a thread for work that reads a whole database. Import it dynamically, so that it is built as a file apart. */
import { once } from 'node:events';
import { parentPort, Worker, workerData } from 'node:worker_threads';
import type { Unfitness } from '../../domain/records/backups.ts';
import { storageFaultOf, type StorageFault } from '../../domain/faults/storage-fault.ts';
import { Unfit } from '../health.ts';
import { backUp } from './make.ts';
import { stage, writeWhole } from './stage.ts';
import { InUse, swapIn } from './swap.ts';

const TASKS = { backUp, stage, swapIn, writeWhole };

export type Tasks = typeof TASKS;
export type Outcome<T> = { value: T } | ({ trouble: Unfitness | 'in-use' | 'storage' } & StorageFault);

export async function inThread<Name extends keyof Tasks>(
  backupTask: Name,
  input: Parameters<Tasks[Name]>,
): Promise<Outcome<Awaited<ReturnType<Tasks[Name]>>>> {
  const worker = new Worker(new URL(import.meta.url), { workerData: { backupTask, input } });
  const [outcome] = await once(worker, 'message');
  return outcome;
}

async function perform(name: keyof Tasks, input: unknown[]): Promise<Outcome<unknown>> {
  try {
    return { value: await Reflect.apply(TASKS[name], undefined, input) };
  } catch (error) {
    const trouble = error instanceof Unfit ? error.reason : error instanceof InUse ? 'in-use' : 'storage';
    return { trouble, ...storageFaultOf(error) };
  }
}

if (workerData?.backupTask) {
  void perform(workerData.backupTask, workerData.input).then((outcome) => parentPort?.postMessage(outcome));
}
