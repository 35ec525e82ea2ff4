import type { Worker } from 'node:worker_threads';
import { startWorker } from '../../shop/solver/start-worker.ts';

/** A thread's start is the longest step to a first plan, so it begins before the command line is parsed. */
export const earlyWorker: Worker | undefined = process.argv[2] === 'plan' ? startWorker() : undefined;
