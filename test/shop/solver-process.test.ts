import childProcess from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it, onTestFinished, vi } from 'vitest';
import { parseJob } from '../../src-main/domain/job/job-file.ts';
import { apartOrInThreads } from '../../src-main/shop/solver/process/apart-or-in-threads.ts';
import { solveApart } from '../../src-main/shop/solver/process/solve-apart.ts';
import { PATIENCE_MS } from '../../src-main/shop/solver/worker-pool.ts';
import { followForkRule } from '../hosts/stand-in/fork.ts';
import { tempFolder } from '../store/folders.ts';
import { rollJob } from '../support/jobs.ts';

const job = parseJob(rollJob([{ length: 1000 }], [{ length: 450, quantity: 4 }]));
const OPTIONS = { seconds: 3600, threads: 1 };

/** A solver whose process runs this script in place of its own. */
function solverWith(script: string) {
  const entry = pathToFileURL(join(tempFolder(), 'solver.mjs'));
  writeFileSync(entry, script);
  const [forks, onRetreat] = [followForkRule({}), vi.fn()];
  return { forks, onRetreat, solver: apartOrInThreads(onRetreat, (own, options) => solveApart(own, options, entry)) };
}

async function expectOneRetreat({ solver, forks, onRetreat }, first, why: RegExp) {
  for (const plan of [await first, await solver(job, OPTIONS)]) expect(plan.status).toBe('optimal');
  expect(onRetreat.mock.calls).toEqual([[expect.stringMatching(why)]]);
  expect(forks).toHaveLength(1);
}

it.each([
  ['quits at once, as a second app does', '', /ended with code 0/],
  ['cannot load', "import './gone.js';", /ended with code 1: .*Cannot find module/],
])('plans in threads from then on when the process %s', async (_, script, why) => {
  const faulty = solverWith(script);
  await expectOneRetreat(faulty, faulty.solver(job, OPTIONS), why);
});

it('does so when the executable has gone', async () => {
  const [faulty, { execPath }] = [solverWith(''), process];
  process.execPath = join(tempFolder(), 'gone');
  const first = faulty.solver(job, OPTIONS);
  process.execPath = execPath;
  await expectOneRetreat(faulty, first, /ENOENT/);
});

it('does so when the process says nothing, and ends it', async () => {
  const faulty = solverWith("process.on('SIGTERM', () => {}); setInterval(() => {}, 1000);");
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  const first = faulty.solver(job, OPTIONS);
  const ended = once(faulty.forks[0].child, 'exit');
  vi.advanceTimersByTime(PATIENCE_MS.hello).useRealTimers();
  await expectOneRetreat(faulty, first, /said nothing for 10 s/);
  await ended;
});

it('does not bring into its own process a job that has just killed another', async () => {
  const { solver, onRetreat } = solverWith(
    "process.send({ type: 'hello' }); process.on('message', () => process.exit(7));",
  );
  await expect(solver(job, OPTIONS)).rejects.toMatchObject({ trouble: 'crashed' });
  expect(onRetreat).not.toHaveBeenCalled();
});

it.each([
  ['result', undefined],
  ['end', 'the plan'],
])('gives up on a process that is up, once it has waited long enough for its %s', async (awaited, plan) => {
  const onJob = plan ? `process.send({ type: 'result', result: '${plan}' })` : '0';
  const { solver, forks } = solverWith(`process.send({ type: 'hello' }); process.on('message', () => ${onJob});`);
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  const solving = solver(job, { ...OPTIONS, signal: AbortSignal.abort() });
  while (forks[0].said.length < (plan ? 2 : 1)) await once(forks[0].child, 'message');
  vi.advanceTimersByTime(PATIENCE_MS[awaited]);
  await expect(solving).rejects.toMatchObject({ trouble: 'hung', plan });
});

it("would get no solver from Electron's fork if it gave a URL", async () => {
  const forks = followForkRule({});
  const entry = new URL('../../src-main/shop/solver/process/main.ts', import.meta.url);
  await once(childProcess.fork(entry), 'close');
  await solveApart(job, OPTIONS);
  expect(forks.map(({ runsAs, said }) => [runsAs, said.at(-1)])).toEqual([
    ['app', undefined],
    ['node', 'done'],
  ]);
});
