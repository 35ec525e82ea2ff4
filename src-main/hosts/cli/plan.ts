import type { Job } from '../../domain/job/job.ts';
import type { Plan } from '../../domain/plan/plan.ts';
import { toPlanFile } from '../../domain/plan/plan-file.ts';
import { SolverFault } from '../../shop/solver/fault.ts';
import { solve } from '../../shop/solver/solve.ts';
import { earlyWorker } from './early-worker.ts';
import { EXIT } from './exit.ts';
import { readJobOrList } from './job-input.ts';
import type { JobFlags, ListFlags } from './list-flags.ts';
import { methodOf, type MethodFlags } from './method-flags.ts';
import { checkOutputs, outputsOf, writeOutputs, type OutputFlags } from './outputs.ts';
import { describePlan, headline } from './summary.ts';

export type PlanFlags = MethodFlags &
  ListFlags &
  JobFlags &
  OutputFlags & {
    time: number;
    seed: number;
    threads?: number;
  };

const PROGRESS_MS = 200;
const PRINTING_SECONDS = 0.5;
const CLEAR_LINE = '\r\x1b[K';

/** Solves with a progress line on a terminal. Ctrl+C ends the search and keeps its best plan. */
async function solveInView(job: Job, flags: PlanFlags): Promise<Plan> {
  const { time, seed, threads } = flags;
  const { stderr } = process;
  let latest = 'planning';
  const draw = (): void => {
    const line = `${process.uptime().toFixed(1)} of ${time} s · ${latest}`;
    stderr.write(CLEAR_LINE + line.slice(0, (stderr.columns || 80) - 1));
  };
  const timer = stderr.isTTY ? setInterval(draw, PROGRESS_MS) : undefined;
  const stop = new AbortController();
  const onInterrupt = (): void => stop.abort();
  process.once('SIGINT', onInterrupt);
  try {
    const printing = Math.min(PRINTING_SECONDS * outputsOf(flags).length, time / 4);
    const seconds = Math.max(0, time - process.uptime() - printing);
    const onPlan = (plan: Plan): void => void (latest = headline(job, plan));
    return await solve(job, {
      seconds,
      seed,
      threads,
      workerFor: (workerIndex) => (workerIndex === 0 ? earlyWorker : undefined),
      method: methodOf(flags),
      onPlan,
      signal: stop.signal,
    });
  } finally {
    process.off('SIGINT', onInterrupt);
    clearInterval(timer);
    if (timer) stderr.write(CLEAR_LINE);
  }
}

export async function planCommand(jobPath: string, flags: PlanFlags): Promise<void> {
  const job = await readJobOrList(jobPath, flags);
  checkOutputs(jobPath, flags.stock ?? [], flags);
  let status: number | undefined;
  const plan = await solveInView(job, flags).catch((error: unknown) => {
    if (!(error instanceof SolverFault) || !error.plan) throw error;
    console.error(`slabline: the search was cut short (${error.message}); this is the best plan found, and is checked`);
    // A silent worker may only have been in a long call, and the run still ended on time.
    if (error.trouble !== 'hung') status = EXIT.fault;
    return error.plan;
  });
  console.log(flags.json ? JSON.stringify(toPlanFile(job.kind, plan)) : describePlan(job, plan));
  await writeOutputs(job, plan, flags);
  process.exitCode = status ?? (plan.status === 'partial' ? EXIT.partial : EXIT.done);
}
