import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { checkPlan } from '../../src-main/domain/plan/check-plan.ts';
import { parseJob } from '../../src-main/domain/job/job-file.ts';
import { parsePlan } from '../../src-main/domain/plan/plan-file.ts';
import { Budget, realClock } from '../../src-main/engine/model/budget.ts';

const REPORT_MEMORY = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

export const now = () => performance.now() / 1000;
export const realBudget = (seconds) => new Budget(realClock(), seconds);
export const mean = (values) => values.reduce((a, b) => a + b, 0) / values.length;
export const rounded = (value, digits = 2) => Number(value.toFixed(digits));

export async function inTurn(list, act) {
  const results = [];
  for (const item of list) results.push(await act(item));
  return results;
}

/** Runs the built command on one input, from start to exit. `stopAfter` presses Ctrl+C after so many seconds. */
export async function runOn(command, input, seconds, { flags = [], stopAfter = Infinity } = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'slabline-bench-'));
  try {
    const path = join(folder, 'input.json');
    writeFileSync(path, JSON.stringify(input));
    let start = now();
    const args = ['dist/slabline.js', command, path, '--json', '--time', `${seconds}`, ...flags];
    const child = spawn(process.execPath, ['--import', REPORT_MEMORY, ...args]);
    const stop = () => ((start = now()), child.kill('SIGINT'));
    if (stopAfter < Infinity) setTimeout(stop, stopAfter * 1000);
    const [output, errors, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'exit')]);
    const took = now() - start;
    if (status !== 0 && status !== 3) throw new Error(`slabline exited with ${status}: ${errors}`);
    return { answer: JSON.parse(output), seconds: took, megabytes: Number(errors.trim().split('\n').at(-1)) / 1024 };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Plans a job with the built command, and checks the plan. */
export async function runCommand(job, seconds, options) {
  const { answer, ...usage } = await runOn('plan', job, seconds, options);
  const plan = parsePlan(answer);
  const [fault] = checkPlan(parseJob(job), plan);
  if (fault) throw new Error(`Invalid plan: ${fault.message}`);
  return { ...plan.summary, status: plan.status, ...usage };
}

/** Prints a figure beside its target. A miss makes the run exit with 1. */
export function report(name, value, unit, { most = Infinity, least = -Infinity } = {}) {
  const target = most < Infinity ? `at most ${most}` : least > -Infinity ? `at least ${least}` : '';
  const holds = value <= most && value >= least;
  if (!holds) process.exitCode = 1;
  console.log(`${name.padEnd(62)} ${`${rounded(value)} ${unit}`.padStart(14)}  ${target}${holds ? '' : '  MISSED'}`);
}
