import { checkPlan } from '../../src-main/domain/plan/check-plan.ts';
import { parseJob } from '../../src-main/domain/job/job-file.ts';
import { parsePlan, toPlanFile } from '../../src-main/domain/plan/plan-file.ts';
import { Budget, workClock } from '../../src-main/engine/model/budget.ts';
import { findMethod } from '../../src-main/engine/methods/by-name.ts';
import { JobSearch } from '../../src-main/engine/search/job-search.ts';
import { buildProblem, groupPieces } from '../../src-main/engine/model/build-problem.ts';

const withIds = (prefix, list) => list.map((entry, index) => ({ id: `${prefix}${index + 1}`, ...entry }));

/** A job file whose stock is s1, s2… and whose pieces are p1, p2… unless they have ids. */
export const jobFile = (kind, stock, pieces, rest = {}) => ({
  format: 'slabline-job/1',
  kind,
  stock: withIds('s', stock),
  pieces: withIds('p', pieces),
  ...rest,
});
export const slabJob = (stock, pieces, rest = {}) => jobFile('slab', stock, pieces, rest);
export const rollJob = (stock, pieces, rest = {}) => jobFile('roll', stock, pieces, rest);

export function problemOf(file) {
  const job = parseJob(file);
  return buildProblem(job, groupPieces(job));
}

export const workBudget = (seconds = 1) => new Budget(workClock(), seconds);

/** Plans on a work budget, with no clock and no threads. Returns the plan file, and throws if it fails the checker. */
export async function planJob(file, { method = 'auto', options = {}, work = 0.3, seed = 1, precedents = [] } = {}) {
  const job = parseJob(file);
  const search = new JobSearch(job, { method: findMethod({ name: method, options }, job), seed, precedents });
  await search.improve(workBudget(work));
  const plan = JSON.parse(JSON.stringify(toPlanFile(job.kind, search.plan())));
  const faults = checkPlan(job, parsePlan(plan));
  if (faults.length > 0) throw new Error(faults.map((fault) => fault.message).join('\n'));
  return plan;
}
