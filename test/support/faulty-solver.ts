// The solver's process, with a faulty worker in it. The option `fault` names the mishap.
import { Worker } from 'node:worker_threads';
import { answerParent } from '../../src-main/shop/solver/process/answer.ts';
import { solve } from '../../src-main/shop/solver/solve.ts';

answerParent((job, { fault, ...options }) => {
  const faulty = () =>
    new Worker(new URL('faulty-worker.ts', import.meta.url), {
      workerData: fault,
      resourceLimits: { maxOldGenerationSizeMb: 400 },
    });
  return solve(job, { ...options, workerFor: (workerIndex) => (workerIndex === 0 ? faulty() : undefined) });
});
